import { type RuleSource, readDate, textAfter, textBefore } from "@syntagm/kit";
import { isPreposition, takesGenitive } from "../function-words.ts";
import { type Case, cardinal, digitGroup, type Gender, ordinal } from "./number-words.ts";
import { DOT, END, rule, SPACE, wordAfter, wordBefore } from "./rule.ts";

/** The months in the genitive, as a pattern. */
export const MONTHS = "січня|лютого|березня|квітня|травня|червня|липня|серпня|вересня|жовтня|листопада|грудня";
const AFTER_MONTH =
  /(?:січ|берез|квіт|трав|черв|лип|серп|верес|жовт|груд)(?:ень|н[яі])$|^лют(?:ий|ого|ому)$|^листопад[аі]?$|^(?:[ву]?літку|[ву]?осени|[ву]?зимку|навесні|весною|початку|кінці|кінця|наприкінці)$/;
const DAY = "(?:3[01]|[12]\\d|0?[1-9])";
const DASH = `${SPACE}?[-–—]${SPACE}?`;
const YEAR_WORDS: Readonly<Record<string, readonly [Gender, Case]>> = {
  рік: ["masculine", "nominative"],
  року: ["masculine", "genitive"],
  році: ["masculine", "locative"],
  роком: ["masculine", "instrumental"],
  роки: ["masculine", "nominative"],
  років: ["masculine", "genitive"],
  роках: ["masculine", "locative"],
  роками: ["masculine", "instrumental"],
};
const YEAR: Readonly<Partial<Record<Case, readonly [one: string, several: string]>>> = {
  nominative: ["рік", "роки́"],
  genitive: ["ро́ку", "рокі́в"],
  locative: ["ро́ці", "рока́х"],
  instrumental: ["ро́ком", "рока́ми"],
};
/** Outside these a bare number is more likely a count than a year. */
const LIKELY_YEARS = { from: 1000, to: 2100 };

/** The case of a year or a century after a word. */
export function caseOfPeriod(previous: string): Case {
  if (previous === "у" || previous === "в") return "locative";
  if (previous === "між" || previous === "перед") return "instrumental";
  return takesGenitive(previous) || AFTER_MONTH.test(previous) ? "genitive" : "nominative";
}

/** A date says when, in the genitive, unless it is the thing spoken of. */
const caseOfDay = (previous: string): Case =>
  /^(?:на|по|про|за|сьогодні)$/.test(previous) ? "nominative" : "genitive";

/** A date that opens its sentence does not end it, whatever follows: "У 1991 р. Україна…". */
const OPENING_DOT = `(?:(?<=(?:^|[.!?\\n]\\s{0,3})(?:\\p{L}{1,9} ){0,2}[\\d.–-]{1,10}(?: \\p{L}{5,9} \\d{4})?${SPACE}?рр?)\\.(?=${SPACE}\\p{L}))?`;

function sayYears(match: RegExpExecArray): string | undefined {
  const { first, last = "", noun, short } = match.groups!;
  const previous = wordBefore(match);
  const year = Number(first ?? last);
  const likely = year >= LIKELY_YEARS.from && year <= LIKELY_YEARS.to;
  const era = /^.{0,4}(?:н\. ?е|нашої ери)/.test(textAfter(match));
  if (noun) {
    const plural = /^рок(?:и|ів|ах|ами)$/.test(noun);
    const ordered = plural
      ? likely && (first !== undefined || /\d{4},? (?:і|й|та|або|чи|по|до)? ?$/.test(textBefore(match)))
      : year >= 300 || era || (noun === "році" && !first);
    if (!ordered) return undefined;
  } else if (short) {
    if (year < 100 && !era) return undefined;
  } else {
    const counts = /(?:ів|їв|ей|ень|ок|ах|ях|осіб|грн|чоловік|одиниць|штук)$|^(?:км|кг|м|л|т|г)$/.test(
      wordAfter(match),
    );
    const dated =
      AFTER_MONTH.test(previous) ||
      (year > 1700 && textBefore(match).endsWith("(") && textAfter(match).startsWith(")")) ||
      (!counts && year > 1700 && (/^(?:у|в|з|із|до|після)$/.test(previous) || first));
    if (!likely || !dated) return undefined;
  }
  const asked = noun ? YEAR_WORDS[noun]![1] : caseOfPeriod(previous);
  const grammaticalCase =
    short && asked === "nominative" && !isPreposition(previous) && !first && !era && match[0].endsWith(".")
      ? "genitive"
      : asked;
  const years = [first, last].flatMap((each) => (each ? ordinal(Number(each), "masculine", grammaticalCase) : []));
  const several = noun ? /^рок(?:и|ів|ах|ами)$/.test(noun) : short === "рр";
  return `${years.join(" ")} ${noun || short ? YEAR[grammaticalCase]![Number(several)] : ""}`;
}

function sayTime(match: RegExpExecArray): string | undefined {
  const [, hours, mark, minutes = "", seconds, noun] = match;
  const previous = wordBefore(match) || (/(\p{L}+) [\d:]+ ?[-–—] ?$/u.exec(textBefore(match))?.[1] ?? "").toLowerCase();
  const at = previous === "о" || previous === "об";
  // Fractions take a comma, so after a preposition "7.30" is a time, unless something is counted.
  const timed =
    takesGenitive(previous) &&
    /[05]$/.test(minutes) &&
    !/^\s?(?:[%$€₴]|(?:грн|дол|євро|млн|млрд|тис|кг|км|м|л)(?!\p{L})|гривн|гривен|долар)/u.test(textAfter(match));
  if (mark === "." && !at && !timed) return undefined;
  let grammaticalCase: Case = takesGenitive(previous) ? "genitive" : "nominative";
  if (at) grammaticalCase = "locative";
  else if (previous === "на" || previous === "по") grammaticalCase = "accusative";
  else if (previous === "між" || previous === "перед") grammaticalCase = "instrumental";
  const hour = Number(hours) === 0 ? "нуль" : ordinal(Number(hours), "feminine", grammaticalCase);
  const whole = minutes === "00" && !seconds && Number(hours) > 0 && (grammaticalCase !== "nominative" || noun);
  return `${hour} ${whole ? "" : digitGroup(minutes, "feminine")} ${seconds ? digitGroup(seconds, "feminine") : ""}`;
}

/** Dates, years and times of day. */
export function dateRules(): RuleSource[] {
  const sayDate = (match: RegExpExecArray, day = "", month = "", year = "") =>
    `${ordinal(Number(day), "neuter", caseOfDay(wordBefore(match)))} ${MONTHS.split("|")[Number(month) - 1]} ${year && `${ordinal(Number(year.length === 2 ? `20${year}` : year), "masculine", "genitive")} ро́ку`}`;
  return [
    rule(
      "numeric-date",
      `(${DAY}([./])(?:3[01]|[12]\\d|0[1-9])\\2(?:\\d{4}|[0-3]\\d))(?!\\.?\\d)(?:${SPACE}?(?:року|р)${END}${OPENING_DOT}${DOT})?`,
      (match, region = "UA") => {
        const date = readDate(match[1]!, "uk", region);
        // With points, 3.14.15 is a version.
        const isVersion = match[2] === "." && Number(match[1]!.split(".")[1]) > 12;
        return date && !isVersion ? sayDate(match, date.day, date.month, date.year) : undefined;
      },
      { "24.08.1991 р.": "двадцять четвертого серпня тисяча дев'ятсот дев'яносто першого року" },
    ),
    rule(
      "day-and-month",
      `(?<=(?<!\\p{L})(?:на|до|з|від|по)${SPACE})(3[01]|[12]\\d|0[1-9])\\.(0[1-9]|1[0-2])(?=[,;)!?]|\\.(?!\\d)|$|${SPACE}(?:по|до)${SPACE})`,
      (match) => sayDate(match, match[1], match[2]),
      { "з 01.09 по 20.09": "з першого вересня по двадцяте вересня" },
    ),
    rule(
      "iso-date",
      `(\\d{4})-(1[0-2]|0[1-9])-(${DAY})(?!\\d)`,
      (match) => sayDate(match, match[3], match[2], match[1]),
      { "2000-01-03": "третього січня двохтисячного року" },
    ),
    rule(
      "day",
      `(?:(${DAY})${DASH})?(${DAY})(?=(?:${SPACE}(?:по|до|і|й|та|чи|або)${SPACE}${DAY})?${SPACE}(?:${MONTHS}|${MONTHS.replace(/(?<=^|\|)./g, (letter) => letter.toUpperCase())})${END})`,
      (match) =>
        [match[1], match[2]]
          .map((day) => (day ? ordinal(Number(day), "neuter", caseOfDay(wordBefore(match))) : ""))
          .join(" "),
      { "24 серпня": "двадцять четвертого серпня", "з 1 по 3 травня": "з першого по третє травня" },
    ),
    rule(
      "day with a short month",
      `(${DAY})${SPACE}(січ|лют|бер|квіт?|трав?|черв?|лип|серп?|вер|жовт?|лист?|груд?)(?=\\.|${SPACE}\\d{4})${DOT}(?:${SPACE}(\\d{4})(?:${SPACE}?(?:року|р)${END}${DOT})?)?`,
      (match) => {
        const month = MONTHS.split("|").findIndex((name) => name.startsWith(match[2]!)) + 1;
        // One sheet is "1 лист".
        if (match[2] === "лист" && !match[3]) return undefined;
        return sayDate(match, match[1], String(month), match[3]);
      },
      { "3 січ. 2001, 5 бер.": "третього січня дві тисячі першого року п'ятого березня" },
    ),
    rule(
      "year that spans two",
      `(\\d{4})[/–-](\\d\\d|\\d{4})(?=${SPACE}(?:навчальн|маркетингов|фінансов|опалювальн)(ий|ого|ому))`,
      ([, first, last, ending]) => {
        const grammaticalCase = ending === "ий" ? "nominative" : ending === "ого" ? "genitive" : "locative";
        return [first, last].map((year) => ordinal(Number(year), "masculine", grammaticalCase)).join(" ");
      },
      { "у 2023/24 навчальному році": "у дві тисячі двадцять третьому двадцять четвертому навчальному році" },
    ),
    rule(
      "year",
      `(?:(?<first>\\d{3,4})${DASH})?(?<last>[1-9]\\d{0,3})(?![.,:]?\\d|-\\p{L}|${SPACE}\\d{3}|${SPACE}?[%°$€₴])(?:${SPACE}(?<noun>${Object.keys(YEAR_WORDS).join("|")})${END}|${SPACE}?(?<short>рр?)${END}${OPENING_DOT}${DOT})?`,
      sayYears,
      {
        "у 1991 році": "у тисяча дев'ятсот дев'яносто першому році",
        "до 2030 р.": "до дві тисячі тридцятого року",
        "«Простір» (1925)": "простір тисяча дев'ятсот двадцять п'ятий",
        "у 2006 та 2009 роках": "у дві тисячі шостому та дві тисячі дев'ятому роках",
        "з 1993 по 1997 роки": "з тисяча дев'ятсот дев'яносто третього по тисяча дев'ятсот дев'яносто сьомий роки",
        "21 рік": "двадцять один рік",
        "у 2004–2005 рр.": "у дві тисячі четвертому дві тисячі п'ятому роках",
      },
    ),
    rule("time", `(2[0-4]|[01]?\\d)([:.])([0-5]\\d)(?::([0-5]\\d))?(?!\\d)(${SPACE}год${END}${DOT})?`, sayTime, {
      "близько 7.30, до 7.30 грн": "близько сьомої тридцять до семи гривень тридцяти копійок",
      "о 7:30": "о сьомій тридцять",
      "з 9:00 до 18:05": "з дев'ятої до вісімнадцятої нуль п'ять",
    }),
    rule(
      "score",
      "(\\d{1,3}):(\\d{1,3})(?!\\d)",
      ([, home, away]) => `${cardinal(Number(home))} ${cardinal(Number(away))}`,
      { "2:1": "два один" },
    ),
  ];
}
