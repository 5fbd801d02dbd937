import { formulaRules, gated, type MathsLanguage } from "@syntagm/kit";
import { commonSignRules } from "@syntagm/kit/common-signs";
import type { TextRule } from "@syntagm/linguistic";
import type { Dictionary } from "../stress/dictionary.ts";
import { abbreviationRules, SIGN_WORDS } from "./abbreviations.ts";
import { arithmeticRules } from "./arithmetic.ts";
import { dateRules } from "./dates.ts";
import { ordinalRules } from "./ordinals.ts";
import { quantityRules } from "./quantities.ts";
import { wordRules } from "./words.ts";

/** The normaliser, from the most particular rule to the most general. */
export function ukrainianRules(dictionary: Dictionary, maths: MathsLanguage): TextRule[] {
  const { first, last } = wordRules(dictionary);
  return [
    ...gated(/[^\s+.]{0,140}[+.]\S/y, first),
    ...formulaRules(maths),
    ...commonSignRules(maths, SIGN_WORDS),
    ...gated(/[-–−*·⋅<>≤≥≠!×xх/:\d]/y, arithmeticRules()),
    ...gated(/[-−–+±($€£₴]{0,2}\s?[\d½⅓⅔¼¾IVXLІХ]/y, [...dateRules(), ...ordinalRules(), ...quantityRules(dictionary)]),
    ...gated(undefined, [...abbreviationRules(), ...last]),
  ];
}
