import { formulaRules, type MathsLanguage } from "@syntagm/kit";
import type { TextRule } from "@syntagm/linguistic";
import { abbreviationRules } from "./abbreviations.ts";
import { addressRules } from "./addresses.ts";
import { codeRules } from "./codes.ts";
import { compassRules } from "./compass.ts";
import { dashRules } from "./dashes.ts";
import { dateRules } from "./dates.ts";
import { dialogueRules } from "./dialogue.ts";
import { keyRules } from "./keys.ts";
import { measureRules } from "./measures.ts";
import { moneyRules } from "./money.ts";
import { numberRules } from "./numbers.ts";
import { copiedRules } from "./pasted.ts";
import { plainRules } from "./plain.ts";
import { referenceRules } from "./references.ts";
import { romanRules } from "./roman.ts";
import type { Knowledge } from "./rule.ts";
import { sourceCodeRules } from "./source-code.ts";
import { spellingRules } from "./spelling.ts";
import { symbolRules } from "./symbols.ts";

/** The English normaliser. The first rule that takes a token wins. */
export function englishRules(knowledge: Knowledge, maths: MathsLanguage): TextRule[] {
  return [
    plainRules,
    copiedRules,
    dialogueRules,
    referenceRules,
    () => formulaRules(maths),
    keyRules,
    addressRules,
    moneyRules,
    dateRules,
    codeRules,
    numberRules,
    compassRules,
    measureRules,
    sourceCodeRules,
    dashRules,
    symbolRules,
    romanRules,
    abbreviationRules,
    spellingRules,
  ].flatMap((rules) => rules(knowledge));
}
