import type { Plan } from "@syntagm/engine";
import type { Phonology, Seconds, Semitones, TimedPhone } from "@syntagm/utterance";
import { isVowel, layoutsOf } from "../../../packages/intonation/src/layout.ts";
import { between, footOf, type Heard, peakOf } from "./hear.ts";

/** A peak this long after the nuclear vowel is still heard as the vowel's own. */
const JUST_AFTER: Seconds = 0.08;

/** A peak's 50 ms may start this long before the vowel. */
const JUST_BEFORE: Seconds = 0.02;

/** The least rise to the peak from just before the vowel, and the least fall after it. */
const MOVEMENT: Semitones = 3;

/**
 * Whether a question has its highest pitch on or just after the nuclear vowel, and then falls. With no syllable after
 * the nucleus it must rise to that peak instead, and need not fall.
 */
export function peaksOnNucleus(plan: Plan, { frames, phones }: Heard, phonology: Phonology): boolean {
  const { segments, groups, nucleus } = layoutsOf<TimedPhone>(plan.sentences[0]!, phonology).at(-1)!;
  const index = segments.indexOf(groups[nucleus]!.centre);
  const vowel = phones.at(index - segments.length)!;
  const peak = peakOf(between(frames, vowel.startTime - JUST_BEFORE, vowel.endTime + JUST_AFTER));
  if (!(peak >= peakOf(frames))) return false;
  if (segments.slice(index + 1).some(isVowel)) return peak - footOf(frames) >= MOVEMENT;
  return peak - footOf(between(frames, 0, vowel.startTime)) >= MOVEMENT;
}
