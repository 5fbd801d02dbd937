import { type DateFields, type RuleSource, readDate, romanValue, textAfter, textBefore } from "@syntagm/kit";
import { withSuffix } from "../letters.ts";
import { attributive, cardinal, dayOfMonth, digitGroup, numberWithSuffix, ordinal } from "./number-words.ts";
import { DOT, rule, SUFFIX } from "./rule.ts";

const MONTHS =
  "január február március április május június július augusztus szeptember október november december".split(" ");
const SHORT_MONTH = "(?:[Jj]an|[Ff]ebr?|[Mm]árc?|[Áá]pr|[Mm]áj|[Jj]ún|[Jj]úl|[Aa]ug|[Ss]zept?|[Oo]kt|[Nn]ov|[Dd]ec)";
const ROMAN_MONTH = "(?:I[XV]|V?I{1,3}|V|XI{0,2})";
const DAY = String.raw`(?:3[01]|[12]\d|0?[1-9])`;
/** A day's full stop, which ends no sentence unless a capital follows, or its suffix. */
const DAY_ENDING = String.raw`(?![\d:]|[.,]\d)(?:\.?-(\p{Ll}{1,9})|${DOT})`;

/** A day with the suffix after its figures, which may hold the day's own ending: "3-án", "1-jén", "15-ig", "2-i". */
function sayDay(day: string, suffix = ""): string {
  const word = dayOfMonth(day);
  const rest = suffix.replace(/^(?:d?ik)?j?[aeáé]?/, "");
  if (/^j?[ae]?i$/.test(suffix))
    return `${Number(day) === 1 ? word : word.slice(0, -1)}${/^[ae]/.test(suffix) ? suffix : "i"}`;
  return withSuffix(word, rest);
}

/** A date from its fields, any of which may be missing. */
export function sayDate({ year, month, day }: DateFields, suffix?: string): string {
  return `${year ? cardinal(year) : ""} ${MONTHS[Number(month) - 1] ?? ""} ${day ? sayDay(day, suffix) : ""}`;
}

/** A time of day. */
export function sayTime(hour: string, minute = "00", second = "00", suffix = ""): string {
  const count = (value: string, unit: string) => `${attributive(cardinal(value))} ${unit}`;
  if (second !== "00")
    return withSuffix(
      `${count(hour, "óra")} ${minute === "00" ? "" : count(minute, "perc")} ${count(second, "másodperc")}`,
      suffix,
    );
  // The suffix was chosen to suit the last number, so no "perc" may come between them.
  if (minute !== "00")
    return `${count(hour, "óra")} ${suffix ? numberWithSuffix(cardinal(minute), suffix) : count(minute, "perc")}`;
  return withSuffix(
    count(hour, "óra"),
    suffix
      .replace(/ő/, "ó")
      .replace(/^re$/, "ra")
      .replace(/^[aeoö]s$/, "s"),
  );
}

/** A telephone number in the groups that it is written in, with a short pause after each. */
export function sayTelephone(written: string): string {
  const groups = written.replace(/^(\+36|06)(1|\d\d)(\d{3})(\d{3,4})$/, "$1 $2 $3 $4").match(/\d+/g) ?? [];
  return `${/^(?:\+|\(36\) ?\d\d?\D)/.test(written) ? "plusz " : ""}${groups.map(digitGroup).join(" , ")}`;
}

/** Dates, times and telephone numbers. */
export function dateRules(): RuleSource[] {
  const monthOf = (written: string) => String(/\d/.test(written) ? written : romanValue(written));
  return [
    rule(
      "telephone number",
      String.raw`(?:\+ ?\(?\d{2,3}\)?|\(?06\)?|\(36\))[ /-]?\(?\d{1,2}\)?[ /-]?\d{3}[ -]?\d{2,4}(?:[ -]\d\d)?(?!\d)|\(\d\d?\) ?\d{3}-\d{3,4}(?!\d)`,
      ([written]) => sayTelephone(written),
      { "+36 1 234-5678": "plusz harminchat egy kétszázharmincnégy ötezer hatszázhetvennyolc" },
    ),
    rule(
      "date in figures",
      // With spaces a date is read a part at a time, since a stream sees only one word past a full stop.
      String.raw`([12]\d{3})[-/.](1[0-2]|0?[1-9]|${ROMAN_MONTH})[-/.](${DAY})${DAY_ENDING}`,
      ([, year, month, day, suffix]) => sayDate({ year, month: monthOf(month!), day }, suffix),
      {
        "1848. 03. 15-én": "ezernyolcszáznegyvennyolc március tizenötödikén",
        "2024-05-01": "kétezer huszonnégy május elseje",
      },
    ),
    rule(
      "month and day",
      String.raw`(?:(?<![\d.] ?)|(?<=\d{4}\. ))(0[1-9]|1[0-2]|(?<=\d{4}\. )[1-9]|${ROMAN_MONTH})\. ?(${DAY})(?:(?=\.(?!\d)|-j?[aeáéi])|(?<=\d{4}\. \w{1,4}\. \d\d?))${DAY_ENDING}`,
      ([, month, day, suffix]) => sayDate({ month: monthOf(month!), day }, suffix),
      { "X. 23-án": "október huszonharmadikán" },
    ),
    rule(
      "short month and day",
      // Two ordinals in a row count something, unless nothing follows them.
      String.raw`(?<![\d.] ?)([1-9])\. ?(${DAY})(?:\.(?=[,;)]|$)|\.?-(j?[aeáéi]\p{Ll}{0,5}))`,
      ([, month, day, suffix]) => sayDate({ month, day }, suffix),
      { "a határidő (5. 12.) előtt, 9. 1-jén": "a határidő május tizenkettedike előtt szeptember elsején" },
    ),
    rule(
      "foreign date",
      String.raw`\d\d?([./])\d\d?\1[12]\d{3}(?![./]?\d)`,
      ([written], region = "HU") => {
        // Hungary puts the year first, so a date with the year last was written elsewhere in Europe.
        const date = readDate(written, "hu", region === "HU" ? "AT" : region);
        return date && sayDate(date);
      },
      { "03/04/2027": "kétezer huszonhét április harmadika" },
    ),
    rule(
      "year with its full stop",
      String.raw`([12]\d{3}|\d{3}(?=\. év))\.(?= (?:${SHORT_MONTH}|év(?!ford)|eszt|(?:[IVX]{1,4}|\d\d?)\.|tavasz|nyar|ősz|tel|elej|vég|közep|első|második))`,
      ([, year]) => cardinal(year!),
      { "1956. október": "ezerkilencszázötvenhat október", "az 1000. évforduló": "az ezredik évforduló" },
    ),
    rule(
      "day after its month",
      String.raw`(?:(${DAY})\.?[-–])?(${DAY})${DAY_ENDING}`,
      (match) => {
        const [, first, day = "", suffix = ""] = match;
        const month = new RegExp(
          `(?<!\\p{L})(?:${MONTHS.join("|")}|${SHORT_MONTH}\\.?) (?:\\S{1,6} (?:és|vagy) )?$`,
          "iu",
        );
        // Without a month, only these suffixes are a day's.
        const hasEnding = /^j?[áé](?!rt$|v)\p{L}|^j?[ae]i?$/u.test(suffix);
        const counts = /^[aeoö]s/.test(suffix) || (/\d$/.test(match[0]) && /^ (?!és)\p{Ll}/u.test(textAfter(match)));
        const isDay = hasEnding || (!counts && month.test(textBefore(match)));
        return isDay ? `${first ? sayDay(first) : ""} ${sayDay(day, suffix)}` : undefined;
      },
      {
        "március 15. óta, 3-án, május 1-jétől": "március tizenötödike óta harmadikán május elsejétől",
        "június 2-ig, a július 4-i ülés": "június másodikáig a július negyediki ülés",
      },
    ),
    rule(
      "time",
      String.raw`([01]?\d|2[0-4])(?::|\.(?=\d\d(?:-(?:kor|t[óő]l|ig)| ór|(?<=[03]0) ?[-–] ?[012]?\d\.[03]0(?!\d)))|(?<=\d\.[03]0 ?[-–] ?\d\d?)\.(?=[03]0))([0-5]\d)(?::([0-5]\d))?(?!\d)(?:( ór[aá]\p{Ll}{0,4})|${SUFFIX})`,
      ([, hour, minute, second, noun, suffix]) => sayTime(hour!, minute, second, noun ? noun.slice(4) : suffix),
      {
        "8:30-kor, 14:05, 9.00 órától": "nyolc óra harminckor tizennégy óra öt perc kilenc órától",
        "10.00-18.30": "tíz óra tizennyolc óra harminc perc",
      },
    ),
  ];
}

/** The short names of the months. */
export function monthRule(): RuleSource {
  return rule(
    "short month",
    String.raw`(${SHORT_MONTH})(?:\.(?= ?\d)|(?<=\d{4}\.? \p{L}{3,5})(?=\.)${DOT})`,
    ([, short = ""]) => MONTHS.find((month) => month.startsWith(short.toLowerCase())),
    { "2020. szept. 3.": "kétezer húsz szeptember harmadika" },
  );
}

/** Ordinals, which have a full stop. */
export function ordinalRules(): RuleSource[] {
  return [
    rule(
      "ordinal",
      String.raw`(?:(\d{1,9})\.?[-–])?(\d{1,3}(?: \d{3}){1,2}|\d{1,9})(?:\.(?= ?[,;)]| [\p{Ll}(§])|(?<=(?<!\p{L})[Aa]z? \d{1,3})\.(?= \p{Lu})|(?<=^[\d ]{1,11})\.$|\.-(\p{Ll}{1,9})|-[aeoö]?d?ik(\p{Ll}{0,7}))`,
      ([, first, last = "", suffix, rest]) =>
        `${first ? ordinal(first) : ""} ${withSuffix(ordinal(last.replaceAll(" ", "")), suffix ?? rest)}`,
      {
        "a 3. helyen, a 2.-ban, a 19–20. század": "a harmadik helyen a másodikban a tizenkilencedik huszadik század",
        "a 12 500. néző": "a tizenkétezer ötszázadik néző",
      },
    ),
    rule(
      "Roman numeral",
      String.raw`(?:([IVXLC]{1,7})\.?[-–])?([IVXLCDM]{1,12})(?:(\.)(?:(?=[,;)]| ?\p{L})|-(\p{Ll}{1,9}))|(?![\p{L}\d]|-\p{L}))`,
      (match) => {
        const [, first, numeral = "", dot, suffix] = match;
        const value = romanValue(numeral);
        const isSmall = /^[IVX]+$/.test(numeral);
        // After a name, one letter is an initial.
        const isSure = isSmall
          ? numeral.length > 1 || Boolean(dot)
          : Boolean(dot) && numeral.length > 1 && /^ \p{Ll}/u.test(textAfter(match, 2));
        if (
          !value ||
          !isSure ||
          (numeral.length === 1 && /\p{Lu}\p{Ll}+ $/u.test(textBefore(match)) && numeral !== "I")
        )
          return undefined;
        if (!dot) return /^\.(?:\s|$)/.test(textAfter(match, 2)) ? ordinal(value) : cardinal(value);
        return `${first ? ordinal(romanValue(first) ?? 0) : ""} ${withSuffix(ordinal(value), suffix)}`;
      },
      { "IV. Béla a XIII. században": "negyedik béla a tizenharmadik században" },
    ),
  ];
}
