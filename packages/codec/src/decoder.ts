import type { Address, Core } from "@syntagm/simd";
import type { Hertz } from "@syntagm/utterance";
import {
  AMPLITUDES_AT,
  BAND_ENDS_AT,
  CUMULATIVE_AT,
  MAX_BANDS,
  MEMORY_BYTES,
  RANGES_AT,
  SETTINGS_AT,
  SPLITS,
  STEP_OFFSETS_AT,
} from "./constants.ts";
import { amplitudeTable, bandEnds, EXTRA_BITS, LEAST_MAGNITUDES, packetSamplesAt, SAMPLE_RATES } from "./format.ts";
import { MODEL_BYTES, readModel } from "./model.ts";
import { writePlans } from "./plans.ts";

/** What ../assembly exports. */
export interface Stage {
  decodeRuns(runs: Address, count: number): void;
  dct(at: Address, size: number, plan: Address): void;
}

/** Whether a decoder can be started from what a file says. */
export function canDecode(tables: unknown, sampleRate: Hertz, packetSamples: number): tables is Uint8Array {
  const fits = SAMPLE_RATES.includes(sampleRate) && packetSamples === packetSamplesAt(sampleRate);
  return fits && tables instanceof Uint8Array && tables.length === MODEL_BYTES;
}

/** Gives a core the tables for one speaker's packets. */
export function startDecoder(core: Core, tables: Uint8Array, sampleRate: Hertz): void {
  const { bandWeight, peakWeight, cumulative, stepOffsets } = readModel(tables);
  const packetSamples = packetSamplesAt(sampleRate);
  const windows = writePlans(core.view(Float32Array, 0, MEMORY_BYTES / 4), packetSamples).map(({ window }) => window);
  core.put(Int32Array.of(packetSamples, bandWeight, peakWeight, ...windows), SETTINGS_AT);
  core.put(cumulative, CUMULATIVE_AT);
  core.put(amplitudeTable(), AMPLITUDES_AT);
  core.put(new Int32Array(stepOffsets), STEP_OFFSETS_AT);
  core.put(Int32Array.of(...LEAST_MAGNITUDES, ...EXTRA_BITS), RANGES_AT);
  for (let split = 0; split < SPLITS; split++)
    core.put(new Int32Array(bandEnds(split, sampleRate)), BAND_ENDS_AT + 4 * split * MAX_BANDS);
}
