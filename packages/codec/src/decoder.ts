import type { Hertz } from "@syntagm/utterance";
import {
  AMPLITUDES_AT,
  BAND_ENDS_AT,
  CUMULATIVE_AT,
  MAX_BANDS,
  MAX_PACKET_BYTES,
  NEIGHBOURHOODS_AT,
  OPENS_FRAGMENT,
  PACKET_AT,
  RANGES_AT,
  SAMPLES_AT,
  SPLITS,
  STEP_OFFSETS_AT,
} from "./constants.ts";
import {
  amplitudeTable,
  bandEnds,
  EXTRA_BITS,
  LEAST_MAGNITUDES,
  neighbourhoodTable,
  packetSamplesAt,
  SAMPLE_RATES,
} from "./format.ts";
import type { Kernels } from "./kernels/kernels.ts";
import { plainKernels } from "./kernels/plain.ts";
import { simdKernels } from "./kernels/simd.ts";
import { MODEL_BYTES, readModel } from "./model.ts";
import { type Plan, writePlans } from "./plans.ts";

/** Whether a `Decoder` can be made from what a file says. */
export function canDecode(tables: unknown, sampleRate: Hertz, packetSamples: number): tables is Uint8Array {
  const fits = SAMPLE_RATES.includes(sampleRate) && packetSamples === packetSamplesAt(sampleRate);
  return fits && tables instanceof Uint8Array && tables.length === MODEL_BYTES;
}

/** Decodes any run of packets. The result never depends on what was decoded before. */
export class Decoder {
  /** How many samples each packet gives. */
  readonly packetSamples: number;
  private readonly bandWeight: number;
  private readonly peakWeight: number;
  private readonly plans: readonly Plan[];
  private readonly packet: Uint8Array;
  /** Two packets of samples, side by side. */
  private readonly previous: Float32Array;
  private readonly current: Float32Array;

  constructor(
    tables: Uint8Array,
    sampleRate: Hertz,
    private readonly kernels: Kernels = simdKernels() ?? plainKernels(),
  ) {
    const { memory } = kernels;
    const model = readModel(tables);
    this.bandWeight = model.bandWeight;
    this.peakWeight = model.peakWeight;
    this.packetSamples = packetSamplesAt(sampleRate);
    this.plans = writePlans(memory, this.packetSamples);
    this.packet = new Uint8Array(memory, PACKET_AT, MAX_PACKET_BYTES);
    this.previous = new Float32Array(memory, SAMPLES_AT, this.packetSamples);
    this.current = new Float32Array(memory, SAMPLES_AT + this.previous.byteLength, this.packetSamples);
    new Int16Array(memory, CUMULATIVE_AT).set(model.cumulative);
    new Float32Array(memory, AMPLITUDES_AT).set(amplitudeTable());
    new Int32Array(memory, STEP_OFFSETS_AT).set(model.stepOffsets);
    new Uint8Array(memory, NEIGHBOURHOODS_AT).set(neighbourhoodTable());
    new Int32Array(memory, RANGES_AT).set([...LEAST_MAGNITUDES, ...EXTRA_BITS]);
    for (let split = 0; split < SPLITS; split++) {
      new Int32Array(memory, BAND_ENDS_AT).set(bandEnds(split, sampleRate), split * MAX_BANDS);
    }
  }

  /**
   * Writes the samples of packets `first` up to `end` to the start of `out`. Packet `i` is the bytes from `offsets[i]`
   * up to `offsets[i + 1]`. Half a packet at each end of the run lacks its overlap and is not to be used, unless a
   * fragment starts or ends there.
   */
  decode(packets: Uint8Array, offsets: ArrayLike<number>, first: number, end: number, out: Float32Array): void {
    const { kernels, plans, packet, previous, current, packetSamples } = this;
    const at = current.byteOffset;
    let splitBefore = 0;
    for (let index = first; index < end; index++) {
      const start = offsets[index]!;
      const bytes = Math.max(0, Math.min(MAX_PACKET_BYTES, offsets[index + 1]! - start)) | 0;
      for (let i = 0; i < bytes; i++) packet[i] = packets[start + i]!;
      const header = kernels.unpack(bytes, packetSamples, at, this.bandWeight, this.peakWeight);
      const split = header & (OPENS_FRAGMENT - 1);
      const { size, weights, window } = plans[split]!;
      for (let block = 0; block < 1 << split; block++) {
        kernels.dct(at + 4 * size * block, size, weights);
        if (block > 0) kernels.unfold(at + 4 * size * block, size >> 1, window);
      }
      if (index > first) {
        const shorter = plans[Math.max(split, splitBefore)]!;
        if (!(header & OPENS_FRAGMENT)) kernels.unfold(at, shorter.size >> 1, shorter.window);
        out.set(previous, (index - 1 - first) * packetSamples);
      }
      previous.set(current);
      splitBefore = split;
    }
    if (end > first) out.set(previous, (end - 1 - first) * packetSamples);
  }
}
