import { formulaRules, gated, type MathsLanguage, type Tables } from "@syntagm/kit";
import { commonSignRules } from "@syntagm/kit/common-signs";
import type { TextRule } from "@syntagm/linguistic";
import type { Lexicon } from "../lexicon/lexicon.ts";
import { abbreviationRules } from "./abbreviations.ts";
import { acronymRules } from "./acronyms.ts";
import { dateRules } from "./dates.ts";
import { hyphenRule } from "./hyphens.ts";
import { ordinalRule, romanRules } from "./ordinals.ts";
import { copiedRules } from "./pasted.ts";
import { counterRules, quantityRules } from "./quantities.ts";
import { addressRule, SIGN_WORDS, signRules } from "./signs.ts";
import { elisionRule, inclusiveRule, joinedWordsRule } from "./words.ts";

/** The normaliser, from the most particular rule to the most general. Plain words pass none of the gates. */
export function frenchRules(lexicon: Lexicon, maths: MathsLanguage, tables: Tables<"emoji">): TextRule[] {
  return [
    ...copiedRules(lexicon, tables),
    ...gated(/[^\s.@:]{1,40}[.@:]\S/y, [addressRule(lexicon)]),
    ...formulaRules(maths),
    ...commonSignRules(maths, SIGN_WORDS),
    ...gated(/[\d½⅓⅔¼¾]|[+(€$£¥] ?\d/y, [
      ...counterRules(),
      ...dateRules(),
      ordinalRule(lexicon),
      ...quantityRules(lexicon),
    ]),
    ...gated(/[^\s'’ʼ]{1,6}['’ʼ](?![a-zà-ÿ]{2}[^.]{4})/y, [elisionRule(lexicon)]),
    ...gated(
      /[^\s.]{1,5}\.|[A-Z§№É]|[a-z]?[^\sa-zà-ÿ]|[bcdfj-nprstv]{2}(?![aeiouyà-ÿ])|(?:nos?|qté|etc|env|qq|cà[dsc]|(?<=\d )(?:juil|jan|fév|avr|oct|nov|déc)|c à |cuil |tél|app|boul|ibid|par ex|ex|et\/|av |ap |km|kg|cm|[a-zé]{3,5} \d{4})/y,
      abbreviationRules(),
    ),
    ...gated(/[A-Za-z]{1,30}[A-Z]/y, [joinedWordsRule(lexicon)]),
    ...gated(/[IVXLCDM]|[ivx]{1,7}[eèᵉ]/y, romanRules()),
    ...gated(/[^a-zA-ZÀ-ÿ\d,]|[x×÷]/y, signRules()),
    ...gated(/[A-ZÀ-Ý](?![a-zà-ÿ])|[A-Za-z](?![a-zà-ÿœ'’])|[^\saeiouyà-ÿ]{2,8}(?![a-zà-ÿœ])/y, acronymRules(lexicon)),
    ...gated(/[^\s(·⋅.]{2,30}[(·⋅.][a-zè]/y, [inclusiveRule()]),
    ...gated(/[^\s-]{1,41}-/y, [hyphenRule()]),
  ];
}
