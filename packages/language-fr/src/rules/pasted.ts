import { CYRILLIC, emojiRules, GREEK, pastedRules, type Tables } from "@syntagm/kit";
import { oneOf, type TextRule } from "@syntagm/linguistic";
import { plainSpelling } from "../letters.ts";
import type { Lexicon } from "../lexicon/lexicon.ts";
import { saidWords } from "./rule.ts";
import { sayAs } from "./say-as.ts";
import { signName } from "./signs.ts";

/** Latin letters as English gives them to another alphabet, in the spelling of French. */
const inFrenchSpelling = (latin: string): string =>
  latin
    .replace(/(?<!o)u/g, "ou")
    .replace(/[sc]h|zh|kh/g, (pair) => ({ sh: "ch", ch: "tch", zh: "j", kh: "k" })[pair]!)
    .replace(/g(?=[eiy])/g, "gu")
    .replace(/(?<=[aeiouy])s(?=[aeiouy])/g, "ss")
    .replace(/e(?=[^aeiouy]?(?:[aeiouy]|$))/g, "é")
    .replace(/(?<=[aeiouyé])(?:s|[ndt])$/, (last) => (last === "s" ? "sse" : `${last}e`));

/** The rules that all languages share for text that was copied from elsewhere. */
export function copiedRules(lexicon: Lexicon, tables: Tables<"emoji">): TextRule[] {
  return [
    ...pastedRules({
      sayAs,
      said: saidWords,
      spell: plainSpelling,
      knows: (word) => lexicon.knows(word),
      signName,
      isConjunction: oneOf("et ou à ni mais"),
      editorsNotes: String.raw`modifier(?: \| modifier le code)?|(?:réf\.|référence|précision|citation) (?:nécessaire|souhaitée)|(?:[Qq]ui|[Qq]uand|[Oo]ù|[Ll]equel) ?\?`,
      otherScripts: CYRILLIC + GREEK,
      readLatin: (latin) => [{ text: inFrenchSpelling(latin) }],
    }),
    ...emojiRules(tables, saidWords),
  ];
}
