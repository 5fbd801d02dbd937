import type { Hertz } from "@syntagm/utterance";
import { COARSE_GAINS, GAINS_PER_LEVEL, MAX_BANDS, MAX_LEVEL, SPLITS } from "../constants.ts";
import { BAND_EDGES, bandEnds, boundStep, FAINTEST_OCTAVE } from "../format.ts";
import type { Model } from "../model.ts";

/** The rule that gives each band its quantiser step, and so shapes the coding noise. */
export type Shaping = Omit<Model, "cumulative">;

/** How far the noise follows its band's level, and the level of the block's strongest band, in sixteenths. */
const BAND_WEIGHT = 4;
const PEAK_WEIGHT = 3;
/** Above this the ear resolves ever less detail, so steps grow by `TILT` gains to an octave. */
const TILT_FROM: Hertz = 1000;
const TILT = 10;
/** Above this the ear hears little but the level of a band, so steps grow faster. */
const TREBLE_FROM: Hertz = 6000;
const TREBLE_TILT = 16;

/** The shaping whose steps are all raised by `coarseness` gains. */
export function shapingAt(coarseness: number): Shaping {
  const stepOffsets = new Int16Array(SPLITS * MAX_BANDS);
  BAND_EDGES.forEach((edges, split) => {
    edges.forEach((edge, band) => {
      const centre = (edge + (edges[band - 1] ?? 0)) / 2;
      const octavesAbove = (corner: Hertz): number => Math.max(0, Math.log2(centre / corner));
      const tilt = TILT * octavesAbove(TILT_FROM) + TREBLE_TILT * octavesAbove(TREBLE_FROM);
      stepOffsets[split * MAX_BANDS + band] = Math.round(coarseness + tilt);
    });
  });
  return { bandWeight: BAND_WEIGHT, peakWeight: PEAK_WEIGHT, stepOffsets };
}

/** The levels and steps of one block at a time. */
export class Envelope {
  /** For each split, the coefficient at which each band ends. */
  readonly ends: readonly Int32Array[];
  /** Before rounding. */
  readonly exactLevels = new Float64Array(MAX_BANDS);
  readonly levels = new Int32Array(MAX_BANDS);
  readonly steps = new Int32Array(MAX_BANDS);

  constructor(sampleRate: Hertz) {
    this.ends = Array.from({ length: SPLITS }, (_, split) => Int32Array.from(bandEnds(split, sampleRate)));
  }

  /** Measures the levels of the block that starts at `at`. */
  measure(coefficients: Float32Array, at: number, split: number): void {
    const ends = this.ends[split]!;
    for (let band = 0, start = 0; band < ends.length; start = ends[band++]!) {
      let energy = 0;
      for (let i = at + start, end = at + ends[band]!; i < end; i++) energy += coefficients[i]! * coefficients[i]!;
      const level = Math.log2(energy / (ends[band]! - start)) - 2 * FAINTEST_OCTAVE;
      this.exactLevels[band] = level > 0 ? Math.min(MAX_LEVEL, level) : 0;
      this.levels[band] = Math.round(this.exactLevels[band]!);
    }
  }

  /** Derives the steps from the levels, as the decoder will. */
  shape(split: number, { bandWeight, peakWeight, stepOffsets }: Shaping, coarse: boolean): void {
    const { levels, steps } = this;
    const bands = this.ends[split]!.length;
    let peak = 0;
    for (let band = 0; band < bands; band++) peak = Math.max(peak, levels[band]!);
    for (let band = 0; band < bands; band++) {
      const gain = bandWeight * levels[band]! + peakWeight * peak + stepOffsets[split * MAX_BANDS + band]!;
      steps[band] = boundStep(coarse ? gain + COARSE_GAINS : gain, levels[band]!);
    }
  }
}

/** The coarseness at which a band of this level, the strongest of its block, has a step as large as itself. */
export function coarsenessToErase(level: number): number {
  return (GAINS_PER_LEVEL - BAND_WEIGHT - PEAK_WEIGHT) * level;
}
