import { gated } from "@syntagm/kit";
import type { TextRule } from "@syntagm/linguistic";
import { isSubtraction } from "./dashes.ts";
import { DECIMAL, numberWords } from "./number-words.ts";
import { after, before, END, expand, GAP, type Knowledge, opensWithPlural } from "./rule.ts";

const SIGN = String.raw`[$£¥\u20a0-\u20bf]`;
const SCALE = String.raw`(?:(?:${GAP}|-)?([Tt]housand|(?:[MmBb]|[Tt]r)illion|lakh|crore|[mb]l?n|tr?n|[mb]il)|(?: (?=[kKmMbB](?![\w/-])))?([kKmMbBT]|MM))${END}`;
const AMOUNT = String.raw`(\d{1,3}(?:\.\d{3}){0,4},\d\d(?![,\d])|\d\d?(?:,\d\d){1,4},\d{3}|${DECIMAL})(?:${SCALE})?`;
const SCALES: Readonly<Record<string, string>> = { k: "thousand", m: "million", b: "billion", t: "trillion" };
/** After these, a sum that follows "a" stands by itself: "a $5 or $10 note" is the rare case. */
const NOT_A_NOUN = /^ (?:an?|and|or|to|for|in|on|at|of|per|each|is|was|from|by|with|that|the|i|you|he|she|we|they)\b/;

/** A sum as it is written: its number, and the word or letter that multiplies it. */
type Amount = readonly [number: string | undefined, word: string | undefined, letter: string | undefined];

function plainNumber(written: string): string {
  return /,\d\d$/.test(written) ? written.replaceAll(".", "").replace(",", ".") : written.replaceAll(",", "");
}

function scaleOf([, word, letter]: Amount): string {
  const written = (word ?? letter ?? "").toLowerCase();
  return written.length > 3 ? written : (SCALES[written.charAt(0)] ?? "");
}

/** `currency` is "one/many/cent/cents". A sum that describes a noun has its currency in the singular. */
function sumWords(amount: Amount, currency: string, describes: boolean): string {
  const [one = "", plural = `${one}s`, cent, cents] = currency.split("/");
  const many = describes ? one : plural;
  const number = plainNumber(amount[0]!);
  if (scaleOf(amount)) return `${numberWords(number)} ${scaleOf(amount)} ${many}`;
  const [whole = "", written = "00"] = number.split(".");
  const fraction = written.padEnd(2, "0");
  if (fraction !== "00" && (fraction.length !== 2 || !cent)) return `${numberWords(number)} ${many}`;
  const units = `${numberWords(String(Number(whole)))} ${Number(whole) === 1 ? one : many}`;
  if (fraction === "00") return units;
  const change = `${numberWords(String(Number(fraction)))} ${fraction === "01" || describes ? cent : cents}`;
  return Number(whole) === 0 ? change : `${units} and ${change}`;
}

function describesNoun(match: RegExpExecArray): boolean {
  const next = after(match);
  const determined = /\b(?:an?|the|its|his|her|their|my|our|your|this) $/i.test(before(match));
  return determined && /^[ -][a-z]/.test(next) && !NOT_A_NOUN.test(next) && !/^ \w+ed\b/.test(next);
}

/** The rules for sums of money, with the currency before or after. */
export function moneyRules({ tables }: Knowledge): TextRule[] {
  return [
    ...gated(/[A-Z]{0,3}[$£¥\u20a0-\u20bf]|[A-Z]{3} ?\d|Rs\b/y, [
      {
        name: "money",
        pattern: String.raw`([A-Z]{0,3}${SIGN}|[A-Z]{3}|Rs\.?) ?([-−])?${AMOUNT}(?:(?:[-–]|( to |\s[-–]\s)(?=${SIGN}))${SIGN}?${AMOUNT})?(?: (USD|CAD|AUD|NZD|dollars)\b)?`,
        extent(match) {
          // Two sums are a range, unless the second is taken from the first.
          const dash = match[7] ? match[0].search(/(?<=\w)\s?[-–]/) : -1;
          const [first, rest] = [match[0].slice(0, dash), match[0].slice(dash).replace(/^\s?./, "")];
          const gap = rest.startsWith(" ") ? " " : "";
          if (dash < 0 || !isSubtraction(before(match) + first + gap, rest + after(match))) return match[0].length;
          match.fill("", 6);
          return dash;
        },
        say(match) {
          const [, sign = "", minus, , , , link, , , , code] = match;
          const currency = tables("currency", code || undefined) ?? tables("currency", sign.replace(".", ""));
          if (!currency) return undefined;
          const from: Amount = [match[3], match[4], match[5]];
          const to: Amount = [match[7], match[8], match[9]];
          const describes = describesNoun(match) && !opensWithPlural(after(match));
          const first =
            to[0] && !link && !from[0]!.includes(".")
              ? `${numberWords(plainNumber(from[0]!))} ${scaleOf(from)}`
              : undefined;
          const bare = to[0] && scaleOf(to) && !scaleOf(from) && !link ? numberWords(plainNumber(from[0]!)) : first;
          const words = bare ?? sumWords(from, currency, describes);
          return expand(`${minus ? "minus " : ""}${words}${to[0] ? ` to ${sumWords(to, currency, describes)}` : ""}`);
        },
        examples: { "$18.75": "eighteen dollars and seventy five cents", "$2.5M": "two point five million dollars" },
      },
    ]),
    ...gated(/\d[\d,.]{0,24}[a-zMBK]{0,2} ?(?:[$£¥\u20a0-\u20bf]|[A-Z]{3}|[mb]illion [A-Z])/y, [
      {
        name: "money with the currency last",
        pattern: String.raw`${AMOUNT} ?(${SIGN}(?! ?\d)|[A-Z]{3}\b)`,
        say(match) {
          const currency = tables("currency", match[4]);
          return currency ? expand(sumWords([match[1], match[2], match[3]], currency, false)) : undefined;
        },
        examples: { "20 EUR": "twenty euros" },
      },
    ]),
  ];
}
