import type { TextRule } from "@syntagm/linguistic";
import { commonSignRules } from "@syntagm/linguistic/common-signs";
import type { Dictionary } from "../stress/dictionary.ts";
import { abbreviationRules, SIGN_WORDS } from "./abbreviations.ts";
import { arithmeticRules } from "./arithmetic.ts";
import { dateRules } from "./dates.ts";
import { ordinalRules } from "./ordinals.ts";
import { quantityRules, sayPlainNumber } from "./quantities.ts";
import { saidWords } from "./rule.ts";
import { wordRules } from "./words.ts";

/** The normaliser, from the most particular rule to the most general. */
export function ukrainianRules(dictionary: Dictionary): TextRule[] {
  const { first, last } = wordRules(dictionary);
  const gate = /[-−–+±($€£₴]{0,2}\s?[\d½⅓⅔¼¾IVXLІХ]/y;
  const numeric = [...dateRules(), ...ordinalRules(), ...quantityRules(dictionary)];
  return [
    ...first,
    ...commonSignRules({ said: saidWords, number: sayPlainNumber, signs: SIGN_WORDS }),
    ...arithmeticRules(),
    ...numeric.map((rule) => ({ ...rule, gate })),
    ...abbreviationRules(),
    ...last,
  ];
}
