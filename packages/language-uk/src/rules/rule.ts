import { type RuleMaker, ruleMaker, textAfter, textBefore } from "@syntagm/kit";
import type { Said } from "@syntagm/linguistic";
import { ACUTE, APOSTROPHES, plainSpelling, vowelsOf } from "../letters.ts";

/** The end of a word, for patterns. */
export const END = `(?![\\p{L}\\p{M}\\d]|[${APOSTROPHES}]\\p{L}|"[яюєїЯЮЄЇ])`;
/** A space within a line, for patterns. */
export const SPACE = "[ \\u00a0\\u202f\\u2009]";
/** The full stop of an abbreviation, for patterns. It is left to end the sentence unless more of that plainly follows. */
export const DOT = `(?:\\.(?=[,;:)?!»]|${SPACE}{0,3}[\\p{Ll}\\d(—–]))?`;

/** A rule whose words come as one string. An acute in it fixes a stress; on one syllable it marks a letter's name. */
export const rule: RuleMaker = ruleMaker(saidWords);

/** The words of such a string. */
export function saidWords(words: string): Said[] {
  return words.split(" ").filter(Boolean).map(said);
}

function said(written: string): Said {
  const text = written.toLowerCase().replaceAll(ACUTE, "");
  if (text === written) return { text };
  return written.includes(ACUTE) && vowelsOf(text).length === 1 ? { text, written, pos: "NOUN" } : { text, written };
}

type Place = Pick<RegExpExecArray, "input" | "index">;

const WORD = `\\p{L}[\\p{L}\\p{M}${APOSTROPHES}]*`;
const WORDS_BEFORE = new RegExp(`(?:${WORD}(?:-${WORD})?\\s{1,3}){1,4}$`, "u");
const WORDS_AFTER = new RegExp(`^(?:${SPACE}{1,3}${WORD}){1,3}`, "u");

const plainWords = (run = ""): string[] =>
  run
    .split(/\s+/)
    .filter(Boolean)
    .map((word) => plainSpelling(word) ?? word.toLowerCase());

/** The few words just before a match, the nearest first, in lower case. They stop at anything that is no word. */
export function wordsBefore(match: Place): string[] {
  return plainWords(WORDS_BEFORE.exec(textBefore(match))?.[0]).reverse();
}

/** The word just before a match, in lower case, or "" if anything else stands there. */
export function wordBefore(match: RegExpExecArray): string {
  return wordsBefore(match)[0] ?? "";
}

/** The few words just after a match on its line, in lower case. */
export function wordsAfter(match: RegExpExecArray): string[] {
  return plainWords(WORDS_AFTER.exec(textAfter(match).replace(/^ (?:ст|ч)\. ?(?=лож)/, " "))?.[0]);
}

/** The word just after a match on its line, in lower case, or "". */
export function wordAfter(match: RegExpExecArray): string {
  return wordsAfter(match)[0] ?? "";
}
