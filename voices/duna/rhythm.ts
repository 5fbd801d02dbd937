/** Gives the teacher a Hungarian's rhythm, in which length tells words apart and an accent lengthens nothing. */
import type { PhoneInContext } from "@syntagm/utterance";
import { isVowel } from "../../packages/language-hu/src/phones.ts";

/**
 * Factors of the teacher's own lengths. It gives an accented short vowel as much time as an unaccented long one, 115 ms.
 * The aim is the paper's specific lengths: about 90 ms for any short vowel, and 140 for any long one.
 */
const STRETCH = { short: { accented: 0.8, weak: 1 }, long: { accented: 1.03, weak: 1.25 }, consonant: 0.93 };

/** A factor of each phone's length. */
export function stretch(phones: readonly PhoneInContext[]): number[] {
  return phones.map(({ phone: { symbol }, within: { accented } }) =>
    isVowel(symbol)
      ? STRETCH[/[áéíóőúű]/.test(symbol) ? "long" : "short"][accented ? "accented" : "weak"]
      : STRETCH.consonant,
  );
}
