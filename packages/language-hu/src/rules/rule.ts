import { type RuleMaker, ruleMaker } from "@syntagm/kit";
import type { Said } from "@syntagm/linguistic";
import { letterName, plainSpelling } from "../letters.ts";
import { symbolsOf } from "../phones.ts";
import { soundsOf } from "../sound-rules.ts";

/** A suffix after its hyphen, for patterns. It is a group. A longer word there is the rest of a compound. */
export const SUFFIX = String.raw`(?:[-–](\p{Ll}{1,9})(?![\p{L}\d]))?`;
/** The full stop of an abbreviation, for patterns. It is left to end the sentence unless more of that plainly follows. */
export const DOT = String.raw`(?:\.(?=[,;:)?!”»-]| {1,3}[\p{Ll}\d(–]))?`;

const phonesOf = (spelling: string): string => symbolsOf(soundsOf(spelling)).join(" ");

/** The words of a string. A capital on its own is that letter's name, and may have a suffix after a hyphen. */
export function saidWords(words: string): Said[] {
  return (words.match(/\S+/g) ?? []).map((text) => {
    const [, letter, suffix = ""] = /^(\p{Lu})(?:-(.+))?$/u.exec(text) ?? [];
    // A name keeps its capital and its own letters, which tell how it is said.
    if (!letter) return { text: text.replace(/\p{L}+/gu, (word) => plainSpelling(word) ?? word), written: text };
    const name = letterName(letter.toLowerCase());
    return {
      text: text.toLowerCase(),
      pos: "NOUN",
      phones: phonesOf((suffix ? name.replace(/e$/, "é") : name) + suffix),
    };
  });
}

/** The names of a word's letters, for `saidWords`. */
export function spellOut(word: string, suffix?: string): string {
  const names = word.match(/sz|./g)?.map((letter) => (letter === "sz" ? "esz" : letter.toUpperCase())) ?? [];
  return names.join(" ") + (suffix ? `-${suffix}` : "");
}

/** A rule whose words come as one string, for `saidWords`. */
export const rule: RuleMaker = ruleMaker(saidWords);
