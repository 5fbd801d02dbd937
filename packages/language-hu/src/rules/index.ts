import { CYRILLIC, emojiRules, formulaRules, GREEK, gated, type MathsLanguage, pastedRules } from "@syntagm/kit";
import { commonSignRules } from "@syntagm/kit/common-signs";
import { oneOf, type TextRule } from "@syntagm/linguistic";
import type { HungarianTables } from "../data.ts";
import { plainSpelling } from "../letters.ts";
import { sayAs } from "../notation.ts";
import { dateRules, monthRule, ordinalRules } from "./dates.ts";
import { quantityRules } from "./quantities.ts";
import { saidWords } from "./rule.ts";
import { abbreviationRules, addressRule, signName, signRules, wordRules } from "./words.ts";

/** Latin letters as English gives them to another alphabet, and the same in Hungarian spelling. */
const SPELLINGS: Readonly<Record<string, string>> = {
  sh: "s",
  ch: "cs",
  zh: "zs",
  kh: "h",
  ts: "c",
  th: "t",
  ph: "f",
  s: "sz",
};

/** The normaliser, from the most particular rule to the most general. */
export function hungarianRules(tables: HungarianTables, maths: MathsLanguage): TextRule[] {
  return [
    ...pastedRules({
      sayAs,
      said: saidWords,
      spell: plainSpelling,
      // No list holds a language's every form, so a word that goes on after a hyphen and a space is taken to be one.
      knows: (word) => word.length > 7 || tables("stem", word) !== undefined,
      signName,
      isConjunction: oneOf("és vagy illetve meg s valamint avagy"),
      editorsNotes: String.raw`szerkesztés|forrás\??`,
      otherScripts: CYRILLIC + GREEK,
      readLatin: (latin) => [{ text: latin.replace(/[sczktp]h|ts|s/g, (letters) => SPELLINGS[letters]!) }],
    }),
    ...emojiRules(tables, saidWords),
    ...gated(/@?[^\s.@:]{1,40}[.@:]\S/y, [addressRule()]),
    ...formulaRules(maths),
    ...gated(/[\d¼-¾⅐-⅞]|[+(€$£¥] ?[\d(]|[IVXLCDM]{1,12}(?![a-zà-ű])/y, [...dateRules(), ...ordinalRules()]),
    ...commonSignRules(maths, { "≈": "körülbelül", "#": "szám", ".": "pont" }),
    ...gated(/[\d¼-¾⅐-⅞]|[€$£¥] ?\d|(?<=\/\d ?|[¼-¾⅐-⅞] ?)/y, quantityRules()),
    ...gated(/[^\s.]{1,5}\.|Dr|dr|stb|[KkZz][fr]t|Bp/y, [monthRule(), ...abbreviationRules()]),
    ...gated(/[^a-zA-Zà-űÀ-Þ\d,]|[x×÷]/y, signRules()),
    ...gated(/.(?![a-zà-ű])|[^\saeiouà-ű]{2,6}(?![a-zà-ű])|[^\s-]{2,30}-/y, wordRules(tables)),
  ];
}
