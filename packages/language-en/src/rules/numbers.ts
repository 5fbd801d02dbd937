import { gated } from "@syntagm/kit";
import type { TextRule } from "@syntagm/linguistic";
import {
  asOrdinal,
  asPlural,
  countWords,
  DECIMAL,
  digitWords,
  fractionWords,
  INTEGER,
  labelWords,
  numberWords,
  yearWords,
} from "./number-words.ts";
import { after, before, type Knowledge, opensWithPlural, wordBefore } from "./rule.ts";

/** Pairs that are names, not fractions. */
const SAID_AS_PAIR = /^(?:24\/7|9\/11|50\/50|20\/20|[6-9]0\/[1-4]0)$/;
/** From the longest to the shortest. */
const TIME_UNITS: Readonly<Record<string, string>> = {
  y: "year",
  mo: "month",
  w: "week",
  d: "day",
  h: "hour",
  m: "minute",
  s: "second",
};
const MAKES_A_COUNT = /^(?:about|over|than|nearly|almost|some|least|only|roughly|approximately|around)$/i;
const MAKES_A_YEAR = /^(?:in|the|since|by|until|from|its|his|her|their|[A-Z]\w+)$/;

/** The rules for numbers that nothing more specific has taken. */
export function numberRules({ tables }: Knowledge): TextRule[] {
  return gated(/\.?\d/y, [
    {
      name: "number of an item",
      pattern: String.raw`\d\d?(?<=(?:^|[\r\n])[ \t>#*]{0,12}\d\d?)[.)](?=\*{0,2}[ \t])`,
      say: ([written]) => [numberWords(written.slice(0, -1)), ","],
      examples: { "1. Mix": "one mix" },
    },
    {
      name: "ordinal",
      pattern: `(${INTEGER}|\\d\\d?\\.\\d{1,3})(?:st|nd|rd|th|ˢᵗ|ⁿᵈ|ʳᵈ|ᵗʰ)(s)?(?![a-z])`,
      flags: "i",
      say: ([, digits, plural]) => [asOrdinal(numberWords(digits!)) + (plural ? "s" : "")],
      examples: { "21st": "twenty first", "99.9th": "ninety nine point ninth" },
    },
    {
      name: "fraction",
      pattern: String.raw`(?<![\d/])(?:([1-9]\d{0,3})[ -](?=\d\d?[/⁄]))?(\d{1,6})[/⁄]([1-9]\d{0,5})(?:(?:st|nd|rd|th)s?)?(?![/.,]?\d)`,
      flags: "i",
      say(match) {
        const [written, whole, top = "", bottom = ""] = match;
        const [numerator, denominator] = [Number(top), Number(bottom)];
        if (/[A-Za-z]-?$/.test(before(match)) || (denominator > 9999 && !bottom.endsWith("000"))) return undefined;
        if (SAID_AS_PAIR.test(written)) return [numberWords(top), numberWords(bottom)];
        if (whole) return [numberWords(whole), "and", fractionWords(top, bottom, true)];
        const rated =
          /^(?:page|step|part|rated|rating|scored?|solid|it)$/i.test(wordBefore(match)) ||
          /^ (?:stars|points)/.test(after(match));
        const score =
          /^(?:10|100)$/.test(bottom) && numerator > 1 && !/^ of|th/.test(after(match).slice(0, 3) + written);
        if (numerator <= denominator && (rated || score || numerator === denominator || numerator === 0)) {
          return [numberWords(top), "out of", numberWords(bottom)];
        }
        const over = numerator > denominator && denominator > 9;
        return [over ? `${numberWords(top)} over ${numberWords(bottom)}` : fractionWords(top, bottom)];
      },
      examples: { "2 1/2": "two and a half", "3/4": "three quarters", "9/10": "nine out of ten" },
    },
    {
      name: "feet and inches",
      pattern: String.raw`(\d)['’′] ?(1[01]|\d)(?:["”″]|'')?(?!\w)`,
      say: ([, feet, inches]) => [numberWords(feet!), "foot", numberWords(inches!)],
      examples: { "5'11\"": "five foot eleven" },
    },
    {
      name: "length of time",
      pattern: String.raw`(?<![\w.])\d{1,3}(?:[ywdhm]|mo|min)(?:,? ?\d\d?(?:[wdhms]|mo|min)){1,4}\b`,
      say([written]) {
        const parts = [...written.matchAll(/(\d+)(mo|[a-z])/g)].map(([, count, unit]) => ({
          count: count!,
          unit: unit!,
        }));
        const order = parts.map(({ unit }) => Object.keys(TIME_UNITS).indexOf(unit));
        if (order.some((place, at) => at > 0 && place <= order[at - 1]!)) return undefined;
        return parts.map(({ count, unit }) => countWords(count, TIME_UNITS[unit]!));
      },
      examples: { "1h30m": "one hour thirty minutes", "2d 5h": "two days five hours" },
    },
    {
      name: "power of ten",
      pattern: String.raw`(?<!\w)(\d(?:\.\d{1,15})?)[eE]([-−+])?(\d\d?)(?!\w)`,
      say: ([, number, sign = "+", power]) => [
        `${numberWords(number!)} times ten to the ${sign === "+" ? "" : "minus"}`,
        numberWords(String(Number(power))),
      ],
      examples: { "1e-5": "one times ten to the minus five" },
    },
    {
      name: "number with an ending",
      pattern: String.raw`(?<![\d.,])(\d{1,4})(?:['’]s|(?<=7\d7|[A-Za-z]-?\d{1,4})s|ers)\b`,
      say([written, digits]) {
        const words = labelWords(digits!);
        if (written.endsWith("ers")) return [`${words.replace(/e$/, "")}ers`];
        return [/['’]/.test(written) ? `${words}'s` : asPlural(words)];
      },
      examples: { "2019's": "twenty nineteen's" },
    },
    {
      name: "year",
      pattern: String.raw`(?<!\d)(?:1\d|20)\d\d(?![.,]?\d| ?[%°]|[a-z]|[-–]\d{1,9}[a-z])`,
      say(match) {
        const [cue, later] = [wordBefore(match), after(match)];
        const measured =
          /^ (?:[kmc]?[mg]|ft|lbs?|ml|[kKMG][BW]|Hz|sq|[=+×*])(?![\w.])/.test(later) ||
          tables("unit", /^ (?!min|sec|[A-Z][a-z]{2})([A-Za-z]{3,4})\b/.exec(later)?.[1]?.toLowerCase()) !== undefined;
        const counted =
          opensWithPlural(later) && (Number(match[0]) < 1900 ? !MAKES_A_YEAR.test(cue) : MAKES_A_COUNT.test(cue));
        return measured || counted || /[=+×*] ?$/.test(before(match).replaceAll("**", ""))
          ? undefined
          : [yearWords(match[0])];
      },
      examples: { 1908: "nineteen oh eight", "1234 people": "one thousand two hundred thirty four people" },
    },
    {
      name: "number",
      pattern: String.raw`(?<![\d,])[1-9]\d{0,2}(?: \d{3}){0,3} 000(?!\d)|\d\d?(?:,\d\d){1,4},\d{3}(?!\d)|${DECIMAL}`,
      say: ([written]) => [numberWords(written.replaceAll(" ", ""))],
      examples: { "1,002": "one thousand two", "3.14": "three point one four", "007": "zero zero seven" },
    },
    {
      name: "long run of digits",
      pattern: String.raw`\d`,
      say: ([digit]) => [digitWords(digit)],
      examples: { "1212121212121212": "one two ".repeat(8).trim() },
    },
  ]);
}
