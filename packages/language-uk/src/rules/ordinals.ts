import { type RuleSource, sumOfRoman, textAfter, textBefore } from "@syntagm/kit";
import { isPreposition } from "../function-words.ts";
import { plainSpelling } from "../letters.ts";
import { guessPartOfSpeech } from "../tagger.ts";
import { caseOfPeriod } from "./dates.ts";
import { type Case, cardinal, compound, endsInOne, type Gender, ordinal } from "./number-words.ts";
import { DOT, END, rule, SPACE, wordAfter, wordBefore } from "./rule.ts";

type Agreement = readonly [Gender, Case];

/** The forms that a written ending can stand for, the likeliest first. */
const FORMS: readonly Agreement[] = [
  ["masculine", "nominative"],
  ["feminine", "nominative"],
  ["neuter", "nominative"],
  ["masculine", "genitive"],
  ["feminine", "accusative"],
  ["masculine", "locative"],
  ["feminine", "genitive"],
  ["feminine", "locative"],
  ["plural", "nominative"],
  ["plural", "genitive"],
  ["masculine", "instrumental"],
  ["feminine", "instrumental"],
  ["plural", "instrumental"],
];
/** Things that are numbered more often than counted. Their singular after a number makes it an ordinal. */
const NUMBERED: readonly (readonly [RegExp, Gender, Case])[] = [
  [/^(?:клас|поверх|курс|розділ|том|тур|етап|квартал|сезон|під'їзд|вагон|ряд)$/, "masculine", "nominative"],
  [
    /^(?:класу|поверху|курсу|розділу|туру|етапу|кварталу|сезону|ступеня|числа|скликання|рівня|розряду|рангу|типу|округу|під'їзду)$/,
    "masculine",
    "genitive",
  ],
  [
    /^(?:класі|поверсі|курсі|розділі|томі|турі|етапі|кварталі|сезоні|під'їзді|вагоні|ряду|місці|столітті|сторіччі)$/,
    "masculine",
    "locative",
  ],
  [/^(?:місце|століття|сторіччя)$/, "neuter", "nominative"],
  [/^(?:годині|хвилині|сторінці|колії|платформі)$/, "feminine", "locative"],
];
/** What follows the first century in "кінця XIX – початку XX ст.". */
const OPENS_CENTURIES = /^\s?(?:[-–—]|[ій]|та)\s?(?:на )?(?:поч|перш|серед)\p{L}*\.? (?:\p{L}+ )?[IVXІХ]/u;
const CENTURY: Readonly<Partial<Record<Case, string>>> = { locative: "столітті", instrumental: "століттям" };

function numberOf(written: string): number {
  // People type І and Х on a Cyrillic keyboard.
  return /\d/.test(written) ? Number(written) : sumOfRoman(written.replaceAll("І", "I").replaceAll("Х", "X"));
}

/** The form that agrees with a noun or an adjective, by its ending. */
function agreeingWith(word: string, previous: string): Agreement {
  const oblique = caseOfPeriod(previous);
  if (/(?:ття|ччя|ння)$/.test(word)) return ["neuter", oblique === "genitive" ? oblique : "nominative"];
  if (/(?:ої|и)$/.test(word)) return ["feminine", "genitive"];
  if (/ій$/.test(word)) return ["feminine", "locative"];
  if (/ого$/.test(word)) return ["masculine", "genitive"];
  if (/(?:ому|і)$/.test(word)) return ["masculine", "locative"];
  if (/[ое]м$/.test(word)) return ["masculine", "instrumental"];
  if (/[ую]$/.test(word)) return /(?:ов|н)у$/.test(word) ? ["feminine", "accusative"] : ["masculine", "genitive"];
  return [/[ая]$/.test(word) ? "feminine" : /[ое]$/.test(word) ? "neuter" : "masculine", "nominative"];
}

/** Whether a word after an ordinal is a feminine noun or adjective in the dative or locative: "25-й річниці". */
const isFeminineOblique = (word: string): boolean =>
  /..(?:[ії]|[^нжш]ій|[^тд]ній)$/.test(word) && /^(?:NOUN|ADJ)$/.test(guessPartOfSpeech(word));

/** The form of an ordinal before a word that can only be singular, which a number above four cannot count. */
function singularAfterPreposition(word: string, previous: string): Agreement | undefined {
  if (!isPreposition(previous) || word.length < 4 || !/^(?:NOUN|ADJ)$/.test(guessPartOfSpeech(word))) return undefined;
  if (/^(?:ранку|вечора|ночі|дня|року|разу|тисячі|гривні|мільйон.|мільярд.)$/.test(word)) return undefined;
  if (/ої$/.test(word)) return ["feminine", "genitive"];
  if (/ого$/.test(word)) return ["masculine", "genitive"];
  if (!/^(?:у|в|на|по|при)$/.test(previous)) return undefined;
  if (/ому$|(?:окрузі|пункті|раунді|матчі|маршруті|корпусі|кабінеті|будинку)$/.test(word))
    return ["masculine", "locative"];
  return /(?:[сцз]ькій|ній|школі|групі|армії|бригаді|серії|лікарні|квартирі|статті|главі|частині|палаті)$/.test(word)
    ? ["feminine", "locative"]
    : undefined;
}

function sayEnding(match: RegExpExecArray): string | undefined {
  const [value, ending] = [Number(match[1]), match[2]!];
  // "Третя" has soft endings, but people write "3-а" as they do "2-а".
  const hard = (word: string) => word.replace(/(?<=трет)[яює]$/, (vowel) => "ауе"["яює".indexOf(vowel)]!);
  const ends = (words: string) => {
    const plain = words.replaceAll("\u0301", "");
    return plain.endsWith(ending) || hard(plain).endsWith(ending);
  };
  const [previous, next] = [wordBefore(match), wordAfter(match)];
  const genitive = cardinal(value, "masculine", "genitive");
  if (/^(?:ти|ох|ьох|и)$/.test(ending) || (ending === "х" && value < 5)) return genitive;
  if (ending === "ма" && value % 10 !== 7 && value % 10 !== 8) return cardinal(value, "masculine", "instrumental");
  if (ending === "ми" && value < 10) return genitive;
  if (ending === "й" && (/^об?$/.test(previous) || isFeminineOblique(next)))
    return ordinal(value, "feminine", "locative");
  if (ending === "му" && !/[^м][ую]$/.test(next)) return ordinal(value, "masculine", "locative");
  if (ending === "ю" && /[оеє]ю$/.test(next)) return ordinal(value, "feminine", "instrumental");
  if (ending === "м" && /^(?:у|в|на)$/.test(previous)) return ordinal(value, "masculine", "locative");
  return FORMS.map((form) => ordinal(value, ...form)).find(ends);
}

/** Ordinals, written with an ending, in Roman letters, or bare before a noun that shows them up. */
export function ordinalRules(): RuleSource[] {
  const numeral = "[IVXLІХ]{1,7}|\\d{1,2}";
  return [
    rule("ordinal-ending", `(\\d{1,9})[-‐‑–]([а-яії]{1,4})${END}`, sayEnding, {
      "5-й": "п'ятий",
      "3-тя, 3-а, на 3-у колію": "третя третя на третю колію",
      "у 90-х": "у дев'яностих",
      "о 5-й": "о п'ятій",
      "до 5-ти": "до п'яти",
      "присвячено 25-й річниці, 25-й рік": "присвячено двадцять п'ятій річниці двадцять п'ятий рік",
      "у 2008-му, на 8-му колію": "у дві тисячі восьмому на восьму колію",
    }),
    rule(
      "numeral-compound",
      `([1-9]\\d{0,3})[-‐‑](?:(?:ти|ми|х)[- ]?(?=річ|рок|ден|пов|кім|год|хви|літ))?(\\p{Script=Cyrillic}{5,30})`,
      ([, value, rest = ""]) => plainSpelling(rest) && compound(Number(value), plainSpelling(rest)!),
      {
        "25-річний": "двадцяти п'ятирічний",
        "2-кімнатна, 3-річна, 4-хповерховий, 3-актна": "двокімнатна трирічна чотириповерховий трьохактна",
        "1025-річчя": "тисячі двадцяти п'ятиріччя",
      },
    ),
    rule(
      "century",
      `(?:(${numeral})${SPACE}?[-–—]${SPACE}?)?(${numeral})${SPACE}?(?:ст(?:\\.${SPACE}?ст)?${END}(?!\\.? ?(?:\\d|л\\.|лож))${DOT}|(століття|столітті|століттях|століть)${END})`,
      (match) => {
        const [, first, last, noun] = match;
        if (noun?.endsWith("ь") && !first) return undefined;
        const previous = wordBefore(match);
        const asked = caseOfPeriod(previous);
        let grammaticalCase = asked === "nominative" && previous && !isPreposition(previous) ? "genitive" : asked;
        if (noun)
          grammaticalCase = /(?:і|ях)$/.test(noun)
            ? "locative"
            : grammaticalCase === "locative"
              ? "nominative"
              : grammaticalCase;
        const numbers = [first, last].map((each) => (each ? ordinal(numberOf(each), "neuter", grammaticalCase) : ""));
        return `${numbers.join(" ")} ${noun ?? CENTURY[grammaticalCase] ?? "століття"}`;
      },
      { "у XIX ст.": "у дев'ятнадцятому столітті", "ХХІ століття": "двадцять перше століття" },
    ),
    rule(
      "span of levels",
      `([IVІ]{1,3})${SPACE}?[-–—]${SPACE}?([IVІ]{1,3})(?=${SPACE}(?:рівн|ступен)(?:ів|я)${END})`,
      (match) => [match[1]!, match[2]!].map((level) => ordinal(numberOf(level), "masculine", "genitive")).join(" "),
      { "школа І–ІІІ ступенів": "школа першого третього ступенів" },
    ),
    rule(
      "roman",
      `(?=[IVXІХ])(?:[XХ]{0,3})(?:[IІ][XХV]|V?[IІ]{0,3})${END}(?!-(?!поч|перш|серед))`,
      (match) => {
        const [written] = match;
        const name = /\p{Lu}\p{Ll}{2,}(?= $)/u.exec(textBefore(match))?.[0];
        const next = wordAfter(match);
        const numbered = NUMBERED.find(([nouns]) => nouns.test(next));
        // Alone, "І" is the conjunction and "X" a letter.
        if (
          written.length < 2 &&
          !(/[IV]/.test(written) && /[а-я]/.test(name ?? next)) &&
          !(numbered && wordBefore(match))
        )
          return undefined;
        if (numbered) return ordinal(numberOf(written), numbered[1], numbered[2]);
        if (OPENS_CENTURIES.test(textAfter(match))) return ordinal(numberOf(written), "neuter", "genitive");
        if (name && /[а-я]/.test(name)) {
          const queen = /^(?:Катерин|Єлизавет|Марі|Анн|Ізабелл|Вікторі)/.test(name);
          const form: Agreement = queen
            ? agreeingWith(name, "")
            : [
                "masculine",
                /[ая]$/.test(name) && name !== "Микола" ? "genitive" : /м$/.test(name) ? "instrumental" : "nominative",
              ];
          return ordinal(numberOf(written), ...form);
        }
        return /[а-яєіїґ]{3}/.test(next)
          ? ordinal(numberOf(written), ...agreeingWith(next, wordBefore(match)))
          : cardinal(numberOf(written));
      },
      {
        "Карл XII": "карл дванадцятий",
        "II світова війна": "друга світова війна",
        "у ІІ півріччі": "у другому півріччі",
        "І він": "і він",
        "кінця ХІХ-початку ХХ ст.": "кінця дев'ятнадцятого початку двадцятого століття",
      },
    ),
    rule(
      "school-years",
      `(1?\\d)${SPACE}?[-–—]${SPACE}?(1?\\d)(?=${SPACE}(?:клас|курс)(?:ів|ах|и)${END})`,
      (match) => {
        const grammaticalCase = /и$/.test(wordAfter(match)) ? "nominative" : "genitive";
        return [match[1], match[2]].map((year) => ordinal(Number(year), "plural", grammaticalCase)).join(" ");
      },
      { "учні 5-9 класів, у 1–2 класах": "учні п'ятих дев'ятих класів у перших других класах" },
    ),
    rule(
      "hour-of-a-span",
      `(?:2[0-4]|1?\\d)(?![.,:]?\\d)`,
      (match) => {
        const opens = /^ до \d\d?(?::\d\d| (?:години )?(?:ранку|вечора|ночі)| години)/.test(textAfter(match));
        const closes = /(?::\d\d|ранку) до $/.test(textBefore(match)) && !/^ ?[\p{L}%]/u.test(textAfter(match));
        // Two bare numbers are hours after a word that tells of a working day: "працюємо з 9 до 18".
        const worked =
          /(?:прац|відчин|відкрит|графік|перерв|прийом|прийма|обід|щодня)\p{L}*:? (?:\p{L}+ )?(?:з|із)(?: \d\d? до)? $/iu.test(
            textBefore(match),
          ) && /^(?: до \d\d?)?(?:[.,;)]|$| без| год)/.test(textAfter(match));
        const spans = closes || worked || (opens && /^(?:з|із|від)$/.test(wordBefore(match)));
        return spans && match[0] !== "0" ? ordinal(Number(match[0]), "feminine", "genitive") : undefined;
      },
      {
        "працюємо з 9 до 18": "працюємо з дев'ятої до вісімнадцятої",
        "з 1 до 1:30": "з першої до першої тридцять",
        "з 9:30 до 18": "з дев'ятої тридцять до вісімнадцятої",
      },
    ),
    rule(
      "numbered",
      `[1-9]\\d{0,2}(?=${SPACE}\\p{Ll})`,
      (match) => {
        const [value, previous, next] = [Number(match[0]), wordBefore(match), wordAfter(match)];
        const hour = value <= 24 && (/^(?:ранку|вечора|ночі)$/.test(next) || next === "години");
        if (value <= 24 && /^об?$/.test(previous)) return ordinal(value, "feminine", "locative");
        if (
          hour &&
          (value > 1 || /^ (?:години )?(?:ночі|дня)/.test(textAfter(match))) &&
          caseOfPeriod(previous) === "genitive"
        )
          return ordinal(value, "feminine", "genitive");
        const numbered = NUMBERED.find(([nouns]) => nouns.test(next));
        if (!numbered) {
          const form = value > 4 && !endsInOne(value) ? singularAfterPreposition(next, previous) : undefined;
          return form && ordinal(value, ...form);
        }
        if (numbered[2] === "locative" && !isPreposition(previous)) return undefined;
        return ordinal(value, numbered[1], numbered[2]);
      },
      {
        "у 5 класі": "у п'ятому класі",
        "о 8 годині": "о восьмій годині",
        "до 6 вечора": "до шостої вечора",
        "депутат 7 скликання": "депутат сьомого скликання",
        "у 10 школі, до 5 міської лікарні": "у десятій школі до п'ятої міської лікарні",
      },
    ),
    rule(
      "hour",
      `(?<=(?<!\\p{L})[оО]б?${SPACE})(?:2[0-4]|1?\\d)(?![.,:]?\\d)`,
      ([hour]) => ordinal(Number(hour), "feminine", "locative"),
      { "об 11": "об одинадцятій" },
    ),
  ];
}
