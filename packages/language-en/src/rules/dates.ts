import { type DateFields, dateOrder, gated, readDate } from "@syntagm/kit";
import type { TextRule } from "@syntagm/linguistic";
import { asOrdinal, asPlural, countWords, MONTHS, numberWords, pairWords, yearWords } from "./number-words.ts";
import { after, before, END, GAP, type Knowledge, spellOut, wordBefore } from "./rule.ts";

const DAY = String.raw`([12]\d|3[01]|0?[1-9])`;
const SUFFIX = "(?:st|nd|rd|th)?";
const CLOCK = String.raw`([01]?\d|2[0-4])`;
const HALF_DAY = String.raw`(?=(${GAP}?[ap]\.?m\b)?)`;

const dayWords = (digits: string) => asOrdinal(numberWords(String(Number(digits))));

/** "March fourth nineteen thirty one", or "the fourth of March" where the day is written first. */
function dateWords(date: DateFields | undefined, match: RegExpExecArray, region: string): string[] | undefined {
  if (!date) return undefined;
  const { day = "", month, year = "" } = date;
  const name = MONTHS[Number(month) - 1]!;
  const years = year.length === 2 ? pairWords(year) : year && yearWords(year);
  if (dateOrder("en", region) !== "dmy") return [name, dayWords(day), years];
  return [/^the$/i.test(wordBefore(match)) ? "" : "the", dayWords(day), "of", name, years];
}

function clockWords(hour: string, minute: string, halfDay = false): string {
  const hours = numberWords(String(Number(hour)));
  if (minute !== "00") return `${hours} ${pairWords(minute)}`;
  if (halfDay) return hours;
  return Number(hour) % 24 === 0 ? "midnight" : `${hours} ${Number(hour) > 12 ? "hundred" : "o'clock"}`;
}

/** The rules for dates and times. */
export function dateRules({ tables }: Knowledge): TextRule[] {
  const monthOf = (written: string) => {
    const word = written.toLowerCase().replace(".", "");
    const name = tables("calendar", word) ?? word;
    return MONTHS.includes(name) ? name : undefined;
  };
  /** In lower case these are more often verbs, unless a year follows. */
  const isVerb = (written: string, match: RegExpExecArray) =>
    /^ma(?:y|r|rch)$/.test(written) && !/^,? \d{4}/.test(after(match));

  return gated(/\d(?<!\d\d)/y, [
    {
      name: "date with the year first",
      pattern: String.raw`([12]\d{3})([-/.])(\d\d?)\2(\d\d?)(?:T${CLOCK}:(\d\d)(?::\d\d(?:\.\d{1,9})?)?(Z)?)?(?![-.]?\d)`,
      say(match, region = "US") {
        const [written, , , , , hour, minute, zone] = match;
        const date = dateWords(readDate(written, "en", region), match, region);
        return date && hour ? [...date, "at", clockWords(hour, minute!), ...spellOut(zone ? "utc" : "")] : date;
      },
      examples: { "2024-03-09": "march ninth twenty twenty four" },
    },
    {
      name: "date with the year last",
      pattern: String.raw`(\d\d?)([-/.])(\d\d?)\2([12]\d{3}|\d\d)(?![-/.]?\d)`,
      say(match, region = "US") {
        const [written, , separator, second = "", year = ""] = match;
        // 1.2.10 is a version, and so is 03.04.27 where no date has points.
        const isVersion = separator === "." && (written.length < 8 || dateOrder("en", region) === "mdy");
        if (year.length === 2 && (isVersion || (separator === "-" && second.length < 2))) return undefined;
        return dateWords(readDate(written, "en", region), match, region);
      },
      examples: { "3/4/1931": "march fourth nineteen thirty one" },
    },
    {
      name: "date with no year",
      pattern: String.raw`(\d\d?)/(\d\d?|[12]\d{3})(?![/.]?\d)`,
      say(match, region = "US") {
        const [written, month = "", day = ""] = match;
        const name = MONTHS[Number(month) - 1];
        if (day.length === 4) return name && !day.endsWith("000") ? [name, yearWords(day)] : undefined;
        const cued = /^(?:on|due|until|till|since|dated|before|after|\w+day)$/i.test(wordBefore(match));
        const oddFraction =
          dateOrder("en", region) === "dmy"
            ? day.startsWith("0") || (Number(month) > 12 && /^1[12]$/.test(day))
            : Number(month) <= 12 && /^(?:1[134579]|2[1-9]|3[01])$/.test(day);
        if (written === "9/11" || /^ of/.test(after(match)) || !(cued || month.startsWith("0") || oddFraction))
          return undefined;
        return dateWords(readDate(written, "en", region), match, region);
      },
      examples: { "due 4/15": "due april fifteenth" },
    },
    {
      name: "day before its month",
      pattern: `${DAY}${SUFFIX}(?:[-–]${DAY}${SUFFIX})?(?:${GAP}|-)([adfjmnos][a-z]{2,8})${END}(?:\\.(?= \\d)|-(\\d{4}|\\d\\d)\\b)?`,
      flags: "i",
      say(match) {
        const [, day, last, written = "", year] = match;
        const month = monthOf(written);
        if (!month || isVerb(written, match) || /\d[.,:]$/.test(before(match))) return undefined;
        if (/^ \d\d?\b(?!:)/.test(after(match))) return undefined;
        const days = last ? `${dayWords(day!)} to the ${dayWords(last)}` : dayWords(day!);
        const years = year ? (year.length === 2 ? pairWords(year) : yearWords(year)) : "";
        return [/^the$/i.test(wordBefore(match)) ? "" : "the", days, "of", month, years];
      },
      examples: { "5 May": "the fifth of may" },
    },
    {
      name: "day after its month",
      pattern: String.raw`${DAY}${SUFFIX}(?:( ?[-–] ?| (?:and|to|or|through) )${DAY}${SUFFIX})?(?![.,:]?\d|[A-Za-z%])`,
      say(match) {
        const [, day, link = "", last] = match;
        const month = wordBefore(match) || (/\b([A-Z][a-z]+)-$/.exec(before(match))?.[1] ?? "");
        if (!monthOf(month) || isVerb(month, match)) return undefined;
        return [dayWords(day!), last ? `${/[a-z]+/.exec(link)?.[0] ?? "to"} ${dayWords(last)}` : ""];
      },
      examples: { "March 16": "march sixteenth" },
    },
    {
      name: "time with seconds",
      pattern: String.raw`(?<!:)(\d\d?):([0-5]\d):([0-5]\d)(?:[.,]\d{1,6})?(?!:?\d)${HALF_DAY}`,
      flags: "i",
      say(match) {
        const [, hour = "", minute = "", second = "", half] = match;
        const seconds = second === "00" ? "" : `and ${countWords(second, "second")}`;
        if (
          half ||
          /^at$/i.test(wordBefore(match)) ||
          /[-/]\d\d $|\d{4},? $/.test(before(match)) ||
          /^ [A-Z]{3}\b/.test(after(match))
        ) {
          return [clockWords(hour, minute, Boolean(half)), seconds];
        }
        return [Number(hour) ? countWords(hour, "hour") : "", countWords(minute, "minute"), seconds];
      },
      examples: { "1:02:03": "one hour two minutes and three seconds" },
    },
    {
      name: "time of a race",
      pattern: String.raw`(?<!:)(\d\d?):([0-5]\d)\.(\d{1,3})(?!\d)`,
      say: ([, minutes, seconds, part]) => [numberWords(minutes!), pairWords(seconds!), numberWords(`.${part}`)],
      examples: { "1:23.45": "one twenty three point four five" },
    },
    {
      name: "time",
      pattern: String.raw`(?<!:)${CLOCK}(?::|\.(?=\d\d ?[ap]\.?m\b))([0-5]\d)(?!:?\d)${HALF_DAY}`,
      flags: "i",
      say: ([, hour, minute, half]) => [clockWords(hour!, minute!, Boolean(half))],
      examples: { "7:00": "seven o'clock", "7:05 pm": "seven oh five p m" },
    },
    {
      name: "decade",
      pattern: String.raw`([12]\d\d0|[1-9]0|00|[1-9]00)['’]?s\b`,
      say(match) {
        const digits = match[1]!;
        if (digits.length < 4 && /\b(?:for|after|every|in|wait|took) $|\d\.$/.test(before(match))) return undefined;
        if (digits === "00") return ["two thousands"];
        return [asPlural(digits.length === 4 ? yearWords(digits) : numberWords(digits)).replace(/^one /, "")];
      },
      examples: { "1980s": "nineteen eighties" },
    },
    {
      name: "year without its century",
      pattern: String.raw`(?<= ['’‘])0\d\b`,
      say: ([digits]) => [pairWords(digits)],
      examples: { "in '09": "in oh nine" },
    },
    {
      name: "month with the year first",
      pattern: String.raw`((?:19|20)\d\d)([-/])(0[1-9]|1[0-2])(?![-/.,]?\d|s)`,
      say([, year = "", separator, month]) {
        // "2010-11" and "2008-12" are spans of years.
        const yearsOn = Number(month) - (Number(year) % 100);
        if (yearsOn === 1 || (yearsOn > 0 && separator === "-")) return undefined;
        return [MONTHS[Number(month) - 1]!, yearWords(year)];
      },
      examples: { "2021/06": "june twenty twenty one" },
    },
    {
      name: "span of years",
      pattern: String.raw`(1[1-9]\d\d|20\d\d)[-–/](\d\d|1[1-9]\d\d|20\d\d)(?![-/.,]?\d|s)`,
      say: ([, from, to = ""]) => [yearWords(from!), "to", to.length === 2 ? pairWords(to) : yearWords(to)],
      examples: { "1914–18": "nineteen fourteen to eighteen" },
    },
  ]);
}
