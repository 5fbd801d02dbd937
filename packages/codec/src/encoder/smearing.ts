import { GAINS_PER_LEVEL, MAX_BANDS, SPLITS } from "../constants.ts";
import { amplitudeTable, BAND_EDGES } from "../format.ts";
import type { Envelope } from "./envelope.ts";

const SHORTEST = SPLITS - 1;
/** A sound goes on hiding noise after it ends: its power counts as falling by no more than this in 5 ms. */
const FORWARD_MASKING = 0.2;
/** The power of the coding noise, in squared steps. */
const NOISE_POWER = 0.4;

const AMPLITUDES = amplitudeTable();

/** For each split and band, the band of the shortest blocks that holds its middle. */
const SHORT_BANDS = BAND_EDGES.map((edges) =>
  edges.map((edge, band) => BAND_EDGES[SHORTEST]!.findIndex((short) => 2 * short > edge + (edges[band - 1] ?? 0))),
);

/**
 * A block spreads its noise evenly in time, so the noise stands out wherever the sound is weaker: before a burst, or
 * between the pulses of creak. This measures that, against the powers of a fragment's shortest blocks.
 */
export class Smearing {
  private readonly powers: Float32Array;

  constructor(
    packets: number,
    private readonly envelope: Envelope,
  ) {
    this.powers = new Float32Array((packets << SHORTEST) * MAX_BANDS);
  }

  /** Notes the envelope as that of one of the shortest blocks. They must come in order, and before any cost. */
  note(block: number): void {
    const { powers, envelope } = this;
    for (let band = 0, at = block * MAX_BANDS; band < envelope.ends[SHORTEST]!.length; band++, at++) {
      const power = AMPLITUDES[Math.floor(GAINS_PER_LEVEL * envelope.exactLevels[band]!)]! ** 2;
      powers[at] = block > 0 ? Math.max(power, FORWARD_MASKING * powers[at - MAX_BANDS]!) : power;
    }
  }

  /** How much worse the noise of the envelope's block is than if it followed the sound, in bits. */
  cost(block: number, split: number): number {
    const { powers } = this;
    const { levels, steps, ends } = this.envelope;
    const parts = 1 << (SHORTEST - split);
    // A long block's window reaches well into the packet before.
    const first = Math.max(0, block * parts - (parts >> 2)) * MAX_BANDS;
    const end = (block + 1) * parts * MAX_BANDS;
    const count = (end - first) / MAX_BANDS;
    let bits = 0;
    for (let band = 0, start = 0; band < ends[split]!.length; start = ends[split]![band++]!) {
      const from = first + SHORT_BANDS[split]![band]!;
      let mean = 0;
      for (let at = from; at < end; at += MAX_BANDS) mean += powers[at]! / count;
      const noise = Math.min(
        1,
        NOISE_POWER * (AMPLITUDES[steps[band]!]! / AMPLITUDES[GAINS_PER_LEVEL * levels[band]!]!) ** 2,
      );
      let product = 1;
      for (let at = from; at < end; at += MAX_BANDS) product *= (1 + (noise * mean) / powers[at]!) / (1 + noise);
      bits += ((ends[split]![band]! - start) * Math.log2(product)) / (2 * count);
    }
    return bits;
  }
}
