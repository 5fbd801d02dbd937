import { CYRILLIC, GREEK, loneSignRules, otherScriptRules, printMarkRules } from "@syntagm/kit";
import { oneOf, type TextRule } from "@syntagm/linguistic";
import { plainSpelling } from "../letters.ts";
import { sayAs } from "../notation/say-as.ts";
import { expand, type Knowledge } from "./rule.ts";

/** The rules that all languages share for text that was copied from elsewhere. */
export function pastedRules({ dictionary, tables }: Knowledge): TextRule[] {
  return [
    ...loneSignRules(sayAs),
    ...printMarkRules({
      said: expand,
      spell: plainSpelling,
      knows: (word) => dictionary.lookUp(word).length > 0,
      signName: (sign) => tables("symbol", sign) ?? tables("symbol", `name:${sign}`),
      isConjunction: oneOf("and or to nor but"),
      editorsNotes: String.raw`edit|update|(?:citation|clarification|page|better source|full citation) needed|(?:who|when|which|where|why|by whom|according to whom)\?|dead link|failed verification`,
    }),
    ...otherScriptRules(CYRILLIC + GREEK, (text) => [{ text, pos: "PROPN" }]),
  ];
}
