import { gated } from "@syntagm/kit";
import type { TextRule } from "@syntagm/linguistic";
import type { Knowledge } from "./rule.ts";

/** The start of the text, a space with no number or sign before it, or a line after a sentence's end. */
const AFTER_PROSE = String.raw`(?<=^["“]?|[a-zI,.;:?!"”] ["“]?|\n(?=[a-z])|[a-z][.?!]["”]?(?:\r?\n){1,2})(?<!illion )`;
/** A word with no number or sign after it. */
const WORD = String.raw`[A-Za-z][a-z]{1,24}(?:['’][a-z]{1,2})?(?=[,.;:?!]?["”]?(?:$| ?[\r\n]| ["“]?[A-Za-z](?! ?\d)))`;
/** "A" and "I" where they could be no letter and no numeral. */
const ONE_LETTER = String.raw`(?:a|(?<![a-z] |\w[,.] )A)(?= (?!is|was|or|and|has|to)[a-z]{2})|(?<=^|["“]|[,.;:?!] |\b(?:[Aa]nd|[Bb]ut|[Ww]hen|[Tt]hen|[Ii]f|[Ss]o|as|that|what|which) )I(?= [a-z])`;
const MARK = String.raw`(?<=[a-z]{2})[,.;:?!](?=$|\s[^.])`;

/**
 * A short cut for ordinary prose. It takes the words and marks that no other rule would, so that a plain sentence is read
 * without compiling or trying any of them. A test checks that it changes no reading.
 */
export function plainRules({ tables }: Knowledge): TextRule[] {
  return gated(undefined, [
    {
      name: "plain word or mark",
      pattern: `${AFTER_PROSE}(?:${WORD}|${ONE_LETTER})|${MARK}`,
      say({ 0: written, input, index }) {
        const text = written.toLowerCase().replace("’", "'");
        const needs = tables("ruled", text);
        const next = input.substr(index + written.length, 2);
        const isRuled =
          needs === "" ||
          text === "ms" ||
          (needs === "stop" && next[0] === ".") ||
          (needs === "capital" && (written !== text || next[0] === "."));
        // "vol IV" and "ch xi" need no full stop.
        const mayNumber = needs !== undefined && /^ [IVXivx]/.test(next);
        return isRuled || /^[ivx]{2,5}(?:'s)?$|(.)\1\1/.test(text) || mayNumber ? undefined : [{ text, written }];
      },
      examples: { "It is a plain day.": "it is a plain day" },
    },
  ]);
}
