import { quantile } from "@syntagm/utterance";
import { FEW_PHONES } from "../align/align.ts";
import type { CutPhone } from "../align/cut-points.ts";
import type { AlignedPhone } from "../annotated-take.ts";
import { groupBy } from "../statistics.ts";
import type { TakeAnalysis } from "./analyze-take.ts";
import { findSlips } from "./stretches.ts";

/** Judges phones and takes against what is usual in their corpus. */
export interface Norms {
  judgePhone(phone: CutPhone): Pick<AlignedPhone, "misfit" | "suspect">;
  /** Whether the take as a whole fits its transcript. */
  isPlausible(take: TakeAnalysis): boolean;
  /** Whether some stretch of the take is so unlike its transcript that the transcript must be wrong. */
  isMismatched(take: TakeAnalysis): boolean;
  /** The phones to leave out of a mismatched take of so many frames, if it is long and the rest of it can be used. */
  slipsOf(take: TakeAnalysis, frames: number): ReadonlySet<CutPhone> | undefined;
  /** Even the best takes fit as if their transcripts were wrong, so none can be told from the others. */
  readonly fitsBadly: boolean;
}

interface Spread {
  readonly mean: number;
  readonly deviation: number;
}

/** Limits in standard deviations. Lengths are compared as logarithms, and lengthening before a pause is within the limit. */
const MAX_MISFIT = 3.5;
const MAX_LENGTH_DEVIATION = 3.5;
/** A take is dropped when its worst stretch has this many times the GOP of that of the median take. */
const MAX_GOP_RATIO = 2.5;
/** GOP under this is never a sign of error, however exact the other takes are. */
const HARMLESS_GOP = 4;
/** A word or a hum that is said alone is drawn out, unlike the running speech that the model knows, and may fit this much worse. */
const ALONE_RATIO = 1.3;
/**
 * The mean GOP of a take's phones is about 1.5 when the transcript is right, even in noise, and over 3 when it is
 * another's. Sharper sounds raise both, so the limit is also a multiple of the mean of the best tenth of the takes.
 * That holds when most takes are wrong, as after a skipped row, and the median does not.
 */
const MAX_MEAN_GOP = 3;
const MAX_MEAN_RATIO = 2.5;
const BEST_SHARE = 0.1;
/** That best tenth is near 1.2 in sound corpora, and 2.5 or more when every transcript is wrong. */
const MAX_BEST_GOP = 2.2;
/** A take is allowed this much more in all, so that one odd phone does not condemn a single word. */
const GOP_ALLOWANCE = 6;
/** Each sound's figures lean on those of all sounds as if they were this many more examples. */
const PRIOR_COUNT = 5;

function spreadOf(values: readonly number[], prior?: Spread): Spread {
  const { mean: priorMean, deviation: priorDeviation } = prior ?? { mean: 0, deviation: 0 };
  const weight = prior ? PRIOR_COUNT : 0;
  const count = Math.max(1, values.length + weight);
  const mean = values.reduce((sum, value) => sum + value, weight * priorMean) / count;
  const squares = values.reduce((sum, value) => sum + (value - mean) ** 2, weight * priorDeviation ** 2);
  return { mean, deviation: Math.max(1e-3, Math.sqrt(squares / count)) };
}

/** How many deviations a phone's measure lies above the mean for its sound. */
function standardise(phones: readonly CutPhone[], measure: (phone: CutPhone) => number): (phone: CutPhone) => number {
  const overall = spreadOf(phones.map(measure));
  const bySound = groupBy(phones, ({ sound }) => sound);
  const spreads = new Map(Array.from(bySound, ([sound, own]) => [sound, spreadOf(own.map(measure), overall)]));
  return (phone) => {
    const { mean, deviation } = spreads.get(phone.sound) ?? overall;
    return (measure(phone) - mean) / deviation;
  };
}

const meanGop = ({ phones }: TakeAnalysis): number => phones.reduce((sum, { gop }) => sum + gop, 0) / phones.length;

/** Learns what is usual from all the takes that aligned. */
export function learnNorms(takes: readonly TakeAnalysis[]): Norms {
  const best = quantile(takes.map(meanGop), BEST_SHARE);
  const limit = Math.max(MAX_MEAN_GOP, MAX_MEAN_RATIO * best);
  const isPlausible = (take: TakeAnalysis): boolean => meanGop(take) <= limit + GOP_ALLOWANCE / take.phones.length;
  const plausible = takes.filter(isPlausible);
  const median = Float64Array.from(plausible, (take) => take.gop).sort()[plausible.length >> 1] ?? 0;
  const stretchLimit = Math.max(HARMLESS_GOP, MAX_GOP_RATIO * median);
  const isMismatched = (take: TakeAnalysis): boolean =>
    !isPlausible(take) || take.gop > stretchLimit * (take.phones.length > FEW_PHONES ? 1 : ALONE_RATIO);
  const phones = takes.flatMap((take) => (isMismatched(take) ? [] : take.phones));
  const misfitOf = standardise(phones, (phone) => phone.gop);
  const lengthOf = standardise(phones, (phone) => Math.log(phone.end - phone.start));
  return {
    isPlausible,
    isMismatched,
    slipsOf: (take, frames) => (isPlausible(take) ? findSlips(take, frames, stretchLimit) : undefined),
    fitsBadly: best > MAX_BEST_GOP,
    judgePhone(phone) {
      const misfit = misfitOf(phone);
      return { misfit, suspect: misfit > MAX_MISFIT || Math.abs(lengthOf(phone)) > MAX_LENGTH_DEVIATION };
    },
  };
}
