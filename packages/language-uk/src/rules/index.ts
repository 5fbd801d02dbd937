import { emojiRules, formulaRules, GREEK, gated, type MathsLanguage, pastedRules } from "@syntagm/kit";
import { commonSignRules } from "@syntagm/kit/common-signs";
import { oneOf, type TextRule } from "@syntagm/linguistic";
import type { UkrainianTables } from "../data.ts";
import { plainSpelling } from "../letters.ts";
import type { Dictionary } from "../stress/dictionary.ts";
import { abbreviationRules, SIGN_WORDS, SYMBOLS } from "./abbreviations.ts";
import { arithmeticRules } from "./arithmetic.ts";
import { dateRules } from "./dates.ts";
import { ordinalRules } from "./ordinals.ts";
import { quantityRules } from "./quantities.ts";
import { saidWords } from "./rule.ts";
import { sayAs, signName } from "./say-as.ts";
import { wordRules } from "./words.ts";

/** What the rules look words up in. */
interface Knowledge {
  readonly dictionary: Dictionary;
  readonly maths: MathsLanguage;
  readonly tables: UkrainianTables;
  readLatin(written: string): string;
}

/** The normaliser, from the most particular rule to the most general. */
export function ukrainianRules({ dictionary, maths, tables, readLatin }: Knowledge): TextRule[] {
  const { first, last } = wordRules(dictionary, readLatin);
  return [
    ...pastedRules({
      sayAs,
      said: saidWords,
      spell: plainSpelling,
      knows: (word) => dictionary.find(word).length > 0,
      signName: (sign) => SYMBOLS[sign] ?? signName(sign),
      isConjunction: oneOf("і й та або чи до"),
      editorsNotes: String.raw`ред\.(?: \| ред\. код)?|джерело\??|(?:хто|коли|де|який|уточнити)\??`,
      otherScripts: GREEK,
      readLatin: (latin) => saidWords(readLatin(latin)),
    }),
    ...emojiRules(tables, saidWords),
    ...gated(/[^\s+.]{0,140}[+.]\S/y, first),
    ...formulaRules(maths),
    ...commonSignRules(maths, SIGN_WORDS),
    ...gated(/[-–−*·⋅<>≤≥≠!×xх/:\d]/y, arithmeticRules()),
    ...gated(/[-−–+±($€£₴]{0,2}\s?[\d½⅓⅔¼¾IVXLІХ]/y, [...dateRules(), ...ordinalRules(), ...quantityRules(dictionary)]),
    ...gated(undefined, [...abbreviationRules(), ...last]),
  ];
}
