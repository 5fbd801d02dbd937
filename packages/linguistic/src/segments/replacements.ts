import type { Replacement } from "@syntagm/passages";
import { SyntagmError } from "@syntagm/utterance";
import type { Language, Said } from "../language.ts";
import { inCaseOf, readPhones, saidWith, wordsOfAlias } from "../notation.ts";

/** The words and marks that are said for `shown`. What the language cannot say is refused with a `SyntagmError`. */
export function wordsOfReplacement(say: Replacement, shown: string, language: Language): readonly Said[] {
  if ("maths" in say) return wordsOfFormula(say.maths, language);
  if ("phones" in say)
    return inCaseOf(shown, [saidWith(readPhones(say.phones, say.alphabet, language), shown, language)]);
  if ("alias" in say) {
    const words = wordsOfAlias(say.alias, language);
    if (words.length === 0 && say.alias.trim() !== "") throw new SyntagmError("its alias cannot be read");
    return inCaseOf(shown, words);
  }
  const said = language.notation?.sayAs?.(shown, say.as, say.format, language.region);
  if (!said)
    throw new SyntagmError(`the language "${language.code}" cannot say "${shown.slice(0, 40)}" as "${say.as}"`);
  return inCaseOf(
    shown,
    said.flatMap((item) => (typeof item === "string" ? wordsOfAlias(item, language) : item)),
  );
}

/** Each word stands for the whole formula, since the source may be MathML. */
function wordsOfFormula(tex: string, language: Language): Said[] {
  const said = language.notation?.maths?.(tex);
  if (!said) throw new SyntagmError(`the language "${language.code}" cannot read the formula`);
  return said
    .flatMap((item): Said[] => (typeof item === "string" ? item.split(" ").map((text) => ({ text })) : [item]))
    .map(({ start, end, ...word }) => word);
}
