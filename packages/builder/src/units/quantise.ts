import { STEPS_PER_DEVIATION } from "@syntagm/selector";
import { CEPSTRA, FEATURES, FULLY_VOICED, LEVEL_STEP, PITCH_STEP } from "@syntagm/voice";
import type { CutSentence } from "./cut-take.ts";

/** How a voice's features become bytes: for each, the value that is 0 and the size of a step. */
export interface Quantiser {
  readonly origins: readonly number[];
  readonly steps: readonly number[];
}

/** Centres each cepstrum on the speaker's mean, and scales it by their deviation. */
export function fitQuantiser(sentences: readonly CutSentence[]): Quantiser {
  const sums = new Float64Array(FEATURES);
  const squares = new Float64Array(FEATURES);
  let count = 0;
  for (const { features } of sentences) {
    for (let i = 0; i < features.length; i++) {
      sums[i % FEATURES]! += features[i]!;
      squares[i % FEATURES]! += features[i]! ** 2;
    }
    count += features.length / FEATURES;
  }
  const means = Array.from(sums.subarray(0, CEPSTRA), (sum) => sum / count);
  const steps = means.map((mean, d) =>
    Number((Math.sqrt(Math.max(1e-4, squares[d]! / count - mean ** 2)) / STEPS_PER_DEVIATION).toPrecision(4)),
  );
  return { origins: [...means, 0, 0, 0], steps: [...steps, LEVEL_STEP, PITCH_STEP, 1 / FULLY_VOICED] };
}

/**
 * An inventory's cepstra are multiples of this many steps, a third of a deviation, which halves their size in a file. The
 * error is far below the jump at a join: docs/internals/voice-format.md has its effect.
 */
export const STORED_GRAIN = STEPS_PER_DEVIATION / 3;

/** Any number of points' features as bytes, with cepstra in multiples of `grain`. */
export function quantise(features: Float32Array, { origins, steps }: Quantiser, grain = 1): Int8Array {
  const bytes = new Int8Array(features.length);
  for (let i = 0; i < features.length; i++) {
    const d = i % FEATURES;
    const unit = d < CEPSTRA ? grain : 1;
    const most = Math.floor(127 / unit);
    bytes[i] = unit * Math.max(-most, Math.min(most, Math.round((features[i]! - origins[d]!) / (unit * steps[d]!))));
  }
  return bytes;
}
