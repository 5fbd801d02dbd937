import { anyOf, type RuleSource, textAfter, textBefore } from "@syntagm/kit";
import { SIGN_WORDS } from "./abbreviations.ts";
import { cardinal } from "./number-words.ts";
import { rule, SPACE } from "./rule.ts";

/** Signs that mean one thing between any two numbers. */
const OPERATORS = "− * · ⋅ < > ≤ <= ≥ >= ≠ !=".split(" ");
/** Signs that are dashes, ranges, sizes or scores, unless they stand in an equation. */
const IN_EQUATION = "- – × x х / :".split(" ");
/** Other ways to write the signs that have words. */
const STANDS_FOR: Readonly<Record<string, keyof typeof SIGN_WORDS>> = {
  "-": "−",
  "–": "−",
  "*": "×",
  "·": "×",
  "⋅": "×",
  x: "×",
  х: "×",
  ":": "/",
  "<=": "≤",
  ">=": "≥",
  "!=": "≠",
};

const TERMS = `[\\d ,.()+*·×xх/:^−–-]{0,36}`;
const [BEFORE_EQUALS, AFTER_EQUALS] = [new RegExp(`^${TERMS}=`), new RegExp(`=${TERMS}$`)];

/** Whether a match is on one side of an equals sign, with only numbers and signs between. */
const isInEquation = (match: RegExpExecArray): boolean =>
  BEFORE_EQUALS.test(textAfter(match)) || AFTER_EQUALS.test(textBefore(match));

/** Signs between numbers. They come before the rules for ranges, scores and negative numbers. */
export function arithmeticRules(): RuleSource[] {
  const signs = anyOf([...OPERATORS, ...IN_EQUATION]);
  return [
    rule(
      "operator",
      `(?<=[\\d)²³]${SPACE}?)(?:${signs})(?=${SPACE}?[-−(]?\\d)`,
      (match) => {
        const [sign] = match;
        // "5 −3" is two numbers.
        if (/[-−–]/.test(sign) && /\s$/.test(textBefore(match)) && /^\d/.test(textAfter(match))) return undefined;
        if (OPERATORS.includes(sign) || isInEquation(match))
          return SIGN_WORDS[STANDS_FOR[sign] ?? (sign as keyof typeof SIGN_WORDS)];
        return /[xх]/.test(sign) ? "на" : undefined;
      },
      {
        "9 − 4 = 5": "дев'ять мінус чотири дорівнює п'ять",
        "8 - 2 = 6, 8-2=6": "вісім мінус два дорівнює шість вісім мінус два дорівнює шість",
        "6 * 7 = 42": "шість помножити на сім дорівнює сорок два",
        "12 : 4 = 3, 12:4=3": "дванадцять поділити на чотири дорівнює три дванадцять поділити на чотири дорівнює три",
        "2 < 3": "два менше ніж три",
        "кімната 3x4": "кімната три на чотири",
        "ціна 5 - 7": "ціна п'ять сім",
      },
    ),
    rule(
      "operand",
      "\\d{1,9}(?=[-–:/]\\d)",
      (match) =>
        BEFORE_EQUALS.test(textAfter(match)) && !/^\/|^:\d\d [-+–]/.test(textAfter(match))
          ? cardinal(Number(match[0]))
          : undefined,
      { "10-3=7": "десять мінус три дорівнює сім" },
    ),
  ];
}
