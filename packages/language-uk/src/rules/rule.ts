import type { Said, TextRule } from "@syntagm/linguistic";
import { ACUTE, APOSTROPHES, plainSpelling, vowelsOf } from "../letters.ts";

/** The end of a word, for patterns. */
export const END = `(?![\\p{L}\\p{M}\\d]|[${APOSTROPHES}]\\p{L}|"[яюєїЯЮЄЇ])`;
/** A space within a line, for patterns. */
export const SPACE = "[ \\u00a0\\u202f\\u2009]";
/** The full stop of an abbreviation, for patterns. It is left to end the sentence unless more of that plainly follows. */
export const DOT = `(?:\\.(?=[,;:)?!»]|${SPACE}{0,3}[\\p{Ll}\\d(—–]))?`;

/** How much of the text on each side a rule may consult, in characters. */
const CONTEXT = 40;

/** A rule whose words come as one string. An acute in it fixes a stress; on one syllable it marks a letter's name. */
export function rule(
  name: string,
  pattern: string,
  say: (match: RegExpExecArray, region?: string) => string | undefined,
  examples: TextRule["examples"],
): TextRule {
  return {
    name,
    pattern: new RegExp(pattern, "uy"),
    examples,
    say(match, region) {
      const words = say(match, region);
      return words === undefined ? undefined : saidWords(words);
    },
  };
}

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

/** The text just before a match. */
export function textBefore({ input, index }: Place): string {
  return input.slice(Math.max(0, index - CONTEXT), index);
}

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

/** The text just after a match. */
export function textAfter({ input, index, 0: written }: RegExpExecArray): string {
  return input.slice(index + written.length, index + written.length + CONTEXT);
}

/** The few words just after a match on its line, in lower case. */
export function wordsAfter(match: RegExpExecArray): string[] {
  return plainWords(WORDS_AFTER.exec(textAfter(match).replace(/^ (?:ст|ч)\. ?(?=лож)/, " "))?.[0]);
}

/** The word just after a match on its line, in lower case, or "". */
export function wordAfter(match: RegExpExecArray): string {
  return wordsAfter(match)[0] ?? "";
}

/** A pattern for any of some strings, the longest first. */
export function anyOf(strings: readonly string[]): string {
  const sorted = strings.toSorted((a, b) => b.length - a.length);
  return sorted.map((text) => text.replace(/[.$*+?^|()[\]{}\\/]/g, "\\$&").replaceAll(" ", `${SPACE}?`)).join("|");
}
