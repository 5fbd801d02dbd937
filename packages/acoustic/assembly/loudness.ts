import { amplitudeOf, clamp, Decibels, Milliseconds, toDecibels } from "../../utterance/assembly/units";
import { samplesIn } from "../../voice/assembly/recordings";
import { SPEECH_LEVEL } from "../../voice/src/constants";
import { Periods } from "./periods";

/** A stretch up to the first length is brought all the way to the usual level, and one of the second not at all. */
const SHORT: Milliseconds = 800;
const LONG: Milliseconds = 1200;
/** Words differ this much by their own sounds. */
const NATURAL_SPREAD: Decibels = 1.5;
const LARGEST_CHANGE: Decibels = 12;

/**
 * The gain that brings a short stretch to the level of running speech. A letter or a word said alone is made from the
 * ends of phrases, some of which are faint, and has no louder neighbours to make up for that.
 */
export function gainOfShortStretch(periods: Periods): Decibels {
  const length = periods.spanOf(0, periods.count);
  const share = min(1.0, (samplesIn(LONG) - length) / samplesIn(LONG - SHORT));
  if (share <= 0) return 0;
  let energy = 0.0;
  for (let i = 0; i < periods.count; i++)
    energy += periods[i].span * periods[i].power * amplitudeOf(2 * periods[i].gain);
  const shortfall = SPEECH_LEVEL - toDecibels(energy / length);
  return share * clamp(shortfall - clamp(shortfall, NATURAL_SPREAD), LARGEST_CHANGE);
}
