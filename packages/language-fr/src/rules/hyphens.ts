import type { RuleSource } from "@syntagm/kit";
import { oneOf, type Said } from "@syntagm/linguistic";
import { headOf, plainSpelling } from "../letters.ts";

const PART = String.raw`\p{L}(?:[\p{L}\p{M}]|['’ʼ](?=\p{L})){0,40}`;
const ENCLITIC =
  /-(?:t[-'](?=(?:ils?|elles?|on)$))?(?:tu|ils?|elles?|on|[nv]ous|l[ea]|les|lui|leur|[mt]oi|(?:[mtl]')?(?:en|y))$/;
const isNoun = oneOf("rendez-vous chez-moi chez-toi chez-nous en-dira-t-on");

/**
 * A compound is one word. Pronouns after a verb are words of their own, and keep the hyphen in `written`, but for "ce"
 * and "je", which have no vowel there.
 */
export function hyphenRule(): RuleSource {
  return {
    name: "hyphenated word",
    pattern: String.raw`${PART}(?:-${PART}){1,7}(?![\p{L}\d])`,
    flags: "u",
    say({ 0: written, index }) {
      const words: Said[] = [];
      let text = plainSpelling(written);
      if (text === undefined) return undefined;
      let end = written.length;
      for (let found = ENCLITIC.exec(text); found && !isNoun(headOf(text)); found = ENCLITIC.exec(text)) {
        const start = end - found[0].length;
        const pronoun = found[0].slice(1).replace(/^t'(?=il|elle|on)/, "t-");
        words.unshift({
          text: pronoun,
          written: written.slice(start, end),
          start: index + start + 1,
          end: index + end,
        });
        text = text.slice(0, found.index);
        end = start;
      }
      return [{ text, written: written.slice(0, end), start: index, end: index + end }, ...words];
    },
    examples: {
      "un arc-en-ciel": "un arc-en-ciel",
      "Y a-t-il un rendez-vous ?": "y a t-il un rendez-vous",
      "Donne-le-moi": "donne le moi",
      "va-t’en": "va t'en",
      "qu'est-ce": "qu'est-ce",
    },
  };
}
