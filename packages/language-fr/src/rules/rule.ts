import { type RuleMaker, ruleMaker } from "@syntagm/kit";
import type { Said } from "@syntagm/linguistic";
import { symbolOf } from "../phones.ts";

export { WORD_END as END } from "@syntagm/kit";

/** The full stop of an abbreviation, for patterns. It is left to end the sentence unless more of that plainly follows. */
export const DOT = String.raw`(?:\.(?=[,;:)»]| {0,3}[\p{Ll}\d(?!:;]))?`;

/** The names of the letters from A to Z. */
const LETTER_NAMES = "a be se de 2 Ef Ze aS i Zi ka El Em En o pe ky ER Es te y ve dubl@ve iks igREk zEd";

/** The words of a string. A capital on its own is that letter's name, and `+` is the "plus" whose "s" is heard. */
export function saidWords(words: string): Said[] {
  return (words.match(/\S+/g) ?? []).map((text) => {
    if (text === "+") return { text: "plus", phones: "p l y s" };
    if (!/^[A-Z]$/.test(text)) return { text };
    const sounds = LETTER_NAMES.split(" ")[text.charCodeAt(0) - "A".charCodeAt(0)]!;
    return { text: text.toLowerCase(), pos: "NOUN", phones: Array.from(sounds, symbolOf).join(" ") };
  });
}

/** A rule whose words come as one string, for `saidWords`. */
export const rule: RuleMaker = ruleMaker(saidWords);
