import { type RuleSource, readDate, textBefore } from "@syntagm/kit";
import { cardinal, digitGroup, digits } from "./number-words.ts";
import { END, rule } from "./rule.ts";

const MONTHS = "janvier|février|mars|avril|mai|juin|juillet|août|septembre|octobre|novembre|décembre";

/** A date from its fields, any of which may be missing, or undefined if there is no such day or month. */
export function sayDate(day?: string, month?: string, year?: string): string | undefined {
  const name = month ? MONTHS.split("|")[Number(month) - 1] : "";
  if (name === undefined || (day && !(Number(day) >= 1 && Number(day) <= 31))) return undefined;
  return `${day ? (Number(day) === 1 ? "premier" : cardinal(Number(day))) : ""} ${name} ${year ? digitGroup(year) : ""}`;
}

function sayFigures(written: string, region = "FR"): string | undefined {
  // With points, 3.14.2020 is a version.
  const date = /\.(?:1[3-9]|[23]\d)\./.test(written) ? undefined : readDate(written, "fr", region);
  return date && sayDate(date.day, date.month, date.year);
}

function countOf(written: string, noun: string): string {
  return `${cardinal(Number(written), true)} ${noun}${Number(written) > 1 ? "s" : ""}`;
}

/** A time of day or a length of time. The minutes are named only if seconds follow. */
export function sayTime(hours: string, minutes = "0", seconds = "0"): string {
  if (Number(seconds) > 0)
    return `${countOf(hours, "heure")} ${countOf(minutes, "minute")} ${countOf(seconds, "seconde")}`;
  return `${countOf(hours, "heure")} ${Number(minutes) > 0 ? cardinal(Number(minutes), true) : ""}`;
}

/** A telephone number in the groups that it is written in, or else in pairs, with a short pause after each. */
export function sayTelephone(written: string): string {
  const groups =
    written
      .replace("(0)", " ")
      .replace(/^\+33(?=\d)/, "+33 ")
      .match(/\d+/g) ?? [];
  const pieces = groups.flatMap((group) => (group.length > 3 ? group.match(/^\d(?=(?:\d\d)+$)|\d\d/g)! : group));
  return `${written.startsWith("+") ? "+ " : ""}${pieces.map(digitGroup).join(" , ")}`;
}

/** Dates, times and telephone numbers. */
export function dateRules(): RuleSource[] {
  return [
    rule(
      "telephone number",
      String.raw`(?:0\d(?:[ .-]?\d\d){4}|0 ?8\d\d(?: \d{2,3}){2,3}|\+\d{2,3} ?(?:\(0\) ?)?\d{1,3}(?:[ .-]?\d{2,3}){3,4})(?!\d)`,
      ([written]) => sayTelephone(written),
      {
        "01 23 45 67 09": "zéro un vingt-trois quarante-cinq soixante-sept zéro neuf",
        "0612345600": "zéro six douze trente-quatre cinquante-six zéro zéro",
        "+33 (0)6 12 34 56 78": "plus trente-trois six douze trente-quatre cinquante-six soixante-dix-huit",
      },
    ),
    rule(
      "Canadian telephone number",
      String.raw`(?:1[ -])?(?:\(\d{3}\) ?|\d{3}[ -])\d{3}-\d{4}(?!\d)`,
      ([written]) => written.match(/\d+/g)!.map(digits).join(" , "),
      { "514 555-0123": "cinq un quatre cinq cinq cinq zéro un deux trois" },
    ),
    rule(
      "date",
      String.raw`(\d\d?)([/.-])(\d\d?)\2(\d{4}|(?<=\d\d\D\d\d\D|/)\d\d)(?![/.-]?\d)`,
      ([written], region) => sayFigures(written, region),
      {
        "14/07/1789": "quatorze juillet mille sept cent quatre-vingt-neuf",
        "01.05.24": "premier mai vingt-quatre",
      },
    ),
    rule("ISO date", String.raw`(\d{4})-(\d\d)-(\d\d)(?!\d)`, ([, year, month, day]) => sayDate(day, month, year), {
      "2024-12-25": "vingt-cinq décembre deux mille vingt-quatre",
    }),
    rule(
      "day and month",
      String.raw`(\d\d?)/(\d\d)(?![\d/])`,
      (match, region) =>
        /\b(?:[Ll]e|[Dd]u|au|\w+di|dimanche) $/.test(textBefore(match)) ? sayFigures(match[0], region) : undefined,
      { "le 25/12": "le vingt-cinq décembre" },
    ),
    rule(
      "day before its month",
      String.raw`(0?1|0\d)(?= (?:${MONTHS}|${MONTHS.replace(/(?<=^|\|)./g, (letter) => letter.toUpperCase())}|fevrier|aout|decembre|(?:janv|févr?|avr|juil|sept|oct|nov|déc)(?=\.))${END})`,
      ([, day]) => sayDate(day),
      { "le 1 mai": "le premier mai", "le 08 août": "le huit août", "1 Février": "premier février" },
    ),
    rule(
      "time",
      String.raw`(\d{1,3}) ?[hH](?: ?([0-5]\d)(?![,.]?\d| ?[%€])(?: ?(?:min|mn|m)(?: ?([0-5]?\d) ?s)?)?)?${END}(?!/)`,
      ([, hours, minutes, seconds]) => sayTime(hours!, minutes, seconds),
      {
        "14h30": "quatorze heures trente",
        "21 h 01": "vingt et une heures une",
        "1 h": "une heure",
        "2 h 05 min 10 s": "deux heures cinq minutes dix secondes",
      },
    ),
    rule(
      "time with a colon",
      String.raw`([01]?\d|2[0-4]):([0-5]\d)(?::([0-5]\d))?(?!\d)`,
      ([, hours, minutes, seconds]) => sayTime(hours!, minutes, seconds),
      { "08:00": "huit heures", "0:45": "zéro heure quarante-cinq" },
    ),
  ];
}
