import { type Hertz, type Semitones, toSemitones } from "@syntagm/utterance";
import type { Melody } from "./melody.ts";

/** Where a speaker's F0 lies, with creak and tracking errors set aside. */
export interface PitchRange {
  readonly median: Hertz;
  /** The standard deviation. */
  readonly spread: Semitones;
  /** One voiced frame in a hundred lies below `low`, and one above `high`. */
  readonly low: Hertz;
  readonly high: Hertz;
}

/** In a narrower range than this the communicative types could not be told apart. */
const NARROWEST_SPREAD: Semitones = 2;

/** The interval that 1 stands for in general contours and stored models, which can so be moved between speakers. */
export function contourUnit({ spread }: PitchRange): Semitones {
  return Math.max(NARROWEST_SPREAD, spread);
}

/** The top of the range is never below this many contour units, so that a level reader can still ask and exclaim. */
const LOWEST_CEILING = 2.6;

/** Nor is its bottom above this many, so that such a reader can still drop to an aside. */
const HIGHEST_FLOOR = -1;

/** Keeps a melody to pitches that the recordings can supply. */
export function withinRange(melody: Melody, range: PitchRange): Melody {
  const floor = Math.min(toSemitones(range.low, range.median), HIGHEST_FLOOR * contourUnit(range));
  const ceiling = Math.max(toSemitones(range.high, range.median), LOWEST_CEILING * contourUnit(range));
  return melody.map(({ time, pitch }) => ({ time, pitch: Math.min(ceiling, Math.max(floor, pitch)) }));
}
