import type { MathsLanguage } from "@syntagm/kit";
import { oneOf } from "@syntagm/linguistic";
import { plainSpelling } from "./letters.ts";
import { identifierWords } from "./rules/identifiers.ts";
import { asOrdinal, fractionWords, numberWords } from "./rules/number-words.ts";
import { expand, type Knowledge, spellOut } from "./rules/rule.ts";

const isShortWord = oneOf("a A I an as at be by do go he if in is it me my no of on or so to up us we id");

function dollars(amount: string): string {
  const [whole = "", cents = "00"] = amount.split(".");
  if (cents.length !== 2) return `${numberWords(amount)} dollars`;
  const words = `${numberWords(whole)} dollar${whole === "1" ? "" : "s"}`;
  return cents === "00" ? words : `${words} and ${numberWords(String(Number(cents)))} cents`;
}

/** The English words of formulas. */
export function englishMaths(knowledge: Knowledge): MathsLanguage {
  const { dictionary, tables } = knowledge;
  return {
    said: expand,
    phrase: (name) => name.split(":")[0]!,
    decimalComma: false,
    number: numberWords,
    fraction: (above, below, mixed) => fractionWords(String(above), String(below), mixed),
    root: (degree) => `the ${degree === undefined ? "nth" : asOrdinal(numberWords(String(degree)))} root of`,
    letters: spellOut,
    words: (written, start) =>
      identifierWords(/^\w+$/.test(written) ? written : (plainSpelling(written) ?? ""), start, knowledge),
    knows: (word) => dictionary.lookUp(word).length > 0,
    isShortWord,
    unit(symbol, count) {
      const [one, many = `${one}s`] = tables("unit", symbol)?.split("/") ?? [];
      return one && (count === "1" ? one : many);
    },
    isInitialism: (letters) => tables("initialism", letters.toLowerCase()) !== undefined,
    sign: (sign) => tables("symbol", sign),
    dollars,
    asOrdinal: ({ text, phones }) =>
      phones ? { text: `${text}th`, phones: `${phones} TH` } : { text: asOrdinal(text) },
  };
}
