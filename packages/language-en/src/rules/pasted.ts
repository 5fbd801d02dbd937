import { CYRILLIC, GREEK, pastedRules } from "@syntagm/kit";
import { oneOf, type TextRule } from "@syntagm/linguistic";
import { plainSpelling } from "../letters.ts";
import { sayAs } from "../notation/say-as.ts";
import { expand, type Knowledge } from "./rule.ts";

/** The rules that all languages share for text that was copied from elsewhere. */
export function copiedRules({ dictionary, tables }: Knowledge): TextRule[] {
  return pastedRules({
    sayAs,
    said: expand,
    spell: plainSpelling,
    knows: (word) => dictionary.lookUp(word).length > 0,
    signName: (sign) => tables("symbol", sign) ?? tables("symbol", `name:${sign}`),
    isConjunction: oneOf("and or to nor but"),
    editorsNotes: String.raw`edit|update|(?:citation|clarification|page|better source|full citation) needed|(?:who|when|which|where|why|by whom|according to whom)\?|dead link|failed verification|not in citation given|verification needed|specify|dubious|vague|unreliable source\??|original research\??|self-published source\??|non-primary source needed|needs update`,
    otherScripts: CYRILLIC + GREEK,
    readLatin: (text) => [{ text, pos: "PROPN" }],
  });
}
