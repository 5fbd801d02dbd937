/** Gives the teacher, who speaks with an Italian's timing, the rhythm of a Ukrainian. */
import type { PhoneInContext } from "@syntagm/utterance";

/**
 * Factors of the teacher's own lengths. By `bench/prosody/corpus-contours.ts`, it draws out the end of a syntagm
 * and long consonants, and marks other accents too little. The aim is the real speaker's proportions,
 * a quarter slower than her hurried prompts.
 */
const STRETCH = {
  "nuclear vowel": 0.78,
  "accented vowel": 1.1,
  "weak vowel": 0.97,
  "last weak vowel": 0.75,
  consonant: 0.95,
  "long consonant": 0.7,
} as const;

/** What decides a phone's length, as far as the two languages differ. */
export function rhythmClass(phones: readonly PhoneInContext[], index: number): keyof typeof STRETCH {
  const { phone, within } = phones[index]!;
  const { syntagm, group, wordIndex } = within;
  if (!/\d$/.test(phone.symbol)) return phone.symbol.endsWith(":") ? "long consonant" : "consonant";
  if (phone.symbol.endsWith("1") && wordIndex === group.accent)
    return group === syntagm.groups[syntagm.nucleus] ? "nuclear vowel" : "accented vowel";
  const more = phones.slice(index + 1).some((next) => next.within.syntagm === syntagm && /\d$/.test(next.phone.symbol));
  return more ? "weak vowel" : "last weak vowel";
}

/** A factor of each phone's length. */
export function stretch(phones: readonly PhoneInContext[]): number[] {
  return phones.map((_, index) => STRETCH[rhythmClass(phones, index)]);
}
