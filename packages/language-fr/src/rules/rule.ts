import type { Said, TextRule } from "@syntagm/linguistic";
import { symbolOf } from "../phones.ts";

/** The end of a word, for patterns. The scanner has made every kind of space within a line a plain one. */
export const END = String.raw`(?![\p{L}\p{M}\d]|['’ʼ]\p{L})`;
/** The full stop of an abbreviation, for patterns. It is left to end the sentence unless more of that plainly follows. */
export const DOT = String.raw`(?:\.(?=[,;:)»]| {0,3}[\p{Ll}\d(?!:;]))?`;

/** How much of the text on each side a rule may consult, in characters. */
const CONTEXT = 40;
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

/** A rule whose words come as one string, for `saidWords`. Its pattern is compiled when it is first tried. */
export function rule(
  name: string,
  source: string,
  say: (match: RegExpExecArray, region?: string) => string | undefined,
  examples: TextRule["examples"],
): TextRule {
  let pattern: RegExp | undefined;
  return {
    name,
    examples,
    get pattern() {
      pattern ??= new RegExp(source, "uy");
      return pattern;
    },
    say(match, region) {
      const words = say(match, region);
      return words === undefined ? undefined : saidWords(words);
    },
  };
}

/** Rules that are tried only where a cheap sticky pattern matches. */
export function gated(gate: RegExp, rules: readonly TextRule[]): TextRule[] {
  return rules.map((each) => Object.assign(each, { gate }));
}

/** The text just before a match. */
export function textBefore({ input, index }: RegExpExecArray): string {
  return input.slice(Math.max(0, index - CONTEXT), index);
}

/** The text just after a match, as far as the end of its line or a mark that can end a sentence. */
export function textAfter(match: RegExpExecArray): string {
  const end = match.index + match[0].length;
  return /^[^.?!…\r\n]*/.exec(match.input.slice(end, end + CONTEXT))![0];
}

/** A table from lines of `written=spoken`, with a comma between the items and a space between spellings. */
export function table(items: string): Map<string, string> {
  return new Map(
    items.split(/,\s+/).flatMap((item) => {
      const at = item.lastIndexOf("=");
      return item
        .slice(0, at)
        .split(" ")
        .map((written) => [written, item.slice(at + 1)] as const);
    }),
  );
}

/** A pattern for any of some strings, the longest first. */
export function anyOf(strings: Iterable<string>): string {
  const sorted = [...strings].sort((a, b) => b.length - a.length);
  return sorted.map((text) => text.replace(/[.$*+?^|()[\]{}\\/]/g, "\\$&")).join("|");
}
