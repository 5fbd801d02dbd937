import { anyOf, type RuleSource, textAfter, textBefore } from "@syntagm/kit";
import { isPreposition } from "../function-words.ts";
import type { Dictionary } from "../stress/dictionary.ts";
import { agreement, caseAfter, collective, governor, isAnimateObject } from "./agreement.ts";
import {
  type Case,
  type Counted,
  cardinal,
  countedForm,
  decimal,
  digitGroup,
  digits,
  endsInOne,
  fraction,
  type Gender,
  MAX_DIGITS,
  SCALES,
} from "./number-words.ts";
import { DOT, END, rule, SPACE, wordBefore, wordsAfter, wordsBefore } from "./rule.ts";
import { currencies, units } from "./units.ts";

const NUMBER = `(?:[1-9]\\d{0,2}(?:${SPACE}\\d{3}){1,4}(?!\\d)|[1-9]\\d{0,2}(?:\\.\\d{3}){2,4}|[1-9]\\d{0,2}(?:,\\d{3}){2,4}|\\d{1,${MAX_DIGITS}})(?:[.,]\\d{1,12})?(?!\\d)`;
const SIGN = "(?<![\\p{L}\\d%)°])[-−–+±]";
/** "В" is also a preposition, an initial and the letter of a house or a class. */
const NO_VOLTS = `(?<=В)(?:(?<!\\d${SPACE}В)|\\.? ?\\p{Lu}|${SPACE}(?!(?:[ій]|та|або|для|на|від|до|при) |постійн|змінн)\\p{L})`;
const SIGNS: Readonly<Record<string, string>> = { "+": "плюс", "±": "плюс мінус" };
const SCALE_NAMES = ["тис", "млн", "млрд", "трлн"];
const SCALE_WORDS = "тисяч[аіу]?|(?:мільйон|мільярд|трильйон)(?:и|ів|а)?";
const VULGAR: Readonly<Record<string, readonly [number, number]>> = {
  "½": [1, 2],
  "⅓": [1, 3],
  "⅔": [2, 3],
  "¼": [1, 4],
  "¾": [3, 4],
};

interface Amount {
  readonly whole: number;
  readonly places: string;
}

function parse(written: string): Amount {
  const joined = /[.,]\d{3}[.,]\d{3}/.test(written) ? written.replace(/[.,](?=\d{3}(?!\d))/g, "") : written;
  const [whole = "", places = ""] = joined.replace(/\s/g, "").split(/[.,]/);
  return { whole: Number(whole), places };
}

const sayAmount = ({ whole, places }: Amount, gender: Gender, grammaticalCase: Case): string =>
  places ? decimal(whole, places, grammaticalCase) : cardinal(whole, gender, grammaticalCase);

/** A number that counts nothing. */
export const sayPlainNumber = (written: string): string => sayAmount(parse(written), "masculine", "nominative");

/** The words before a number. The second of two that a conjunction joins has those of the first: "між 2 і 5". */
function wordsGoverning(match: RegExpExecArray): string[] {
  const first =
    /(?<![\d,.])\d[\d,]{0,9}(?: ?%| \p{L}{1,14}\.?){0,2} (?:і|й|та|або|чи) $/u.exec(textBefore(match))?.[0] ?? "";
  const words = wordsBefore({ input: match.input, index: match.index - first.length });
  // With words between the numbers, only a preposition is sure to govern both.
  return /^\S+ \S+ $/.test(first) || isPreposition(words[0]) ? words : wordsBefore(match);
}

const sayCounted = (amount: Amount, noun: Counted, grammaticalCase: Case): string =>
  `${sayAmount(amount, noun[0], grammaticalCase)} ${amount.places ? noun[4] : countedForm(amount.whole, noun, grammaticalCase)}`;

/** Sums, measures and plain numbers, in agreement with their neighbours. */
export function quantityRules(dictionary: Dictionary): RuleSource[] {
  const [nouns, money] = [units(), currencies()];
  const byBare = new Map(Object.entries(nouns).map(([written, noun]) => [written.replace(/\s/g, ""), noun]));
  const scale = `${SPACE}?(?<scale>${anyOf(SCALE_NAMES)}|${SCALE_WORDS})${END}`;
  const unit = `\\.?${SPACE}?(?<unit>${anyOf(Object.keys(nouns))})(?:(?<!\\p{L})|${END}(?!-\\p{L}|${NO_VOLTS}))`;
  const range = `(?:(?<from>${NUMBER})(?:[-–—]|${SPACE}–${SPACE}|\\.\\.\\.|…)(?=[+−]?\\d))?`;

  const sayQuantity = (match: RegExpExecArray): string => {
    const { sign, currency, from, toSign, number = "", scale, unit = currency } = match.groups!;
    const amount = parse(number);
    const noun = byBare.get(unit?.replace(/\s/g, "") ?? "");
    const times = SCALES[SCALE_NAMES.indexOf(scale ?? "")];
    const previous = governor(wordsGoverning(match));
    const counted = times ?? (scale ? undefined : noun);
    const after = scale ? [scale] : wordsAfter(match);
    const together = match[0] === number && !amount.places && collective(amount.whole, previous, after[0] ?? "");
    if (together) return together;
    if (match[0] === "1,5" && /^(?:раза|року|місяця|тижня|дня)$/.test(after[0] ?? "")) return "півтора́";
    if (match[0] === "1,5" && /^(?:години|хвилини|доби|склянки|ложки)$/.test(after[0] ?? "")) return "півтори́";
    // After "у", these are in the locative: "у 5 км від міста", "у 2 з 3 випадків".
    const saysWhere = (/^к?м$/.test(unit ?? "") ? /^ від / : match[0] === number ? /^ і?з \d/ : undefined)?.test(
      textAfter(match),
    );
    const agreeing = (value: number): [Gender, Case] => {
      if (/^[ув]$/.test(previous) && !amount.places && !endsInOne(value) && saysWhere) return ["masculine", "locative"];
      if (!counted && amount.places) return ["feminine", caseAfter(previous)];
      if (!counted) return agreement(value, previous, after, dictionary);
      return [counted[0], caseAfter(previous)];
    };
    const [gender, grammaticalCase] = agreeing(amount.whole);
    const words = [sign ? (SIGNS[sign] ?? "мінус") : ""];
    if (from) words.push(sayAmount(parse(from), counted?.[0] ?? agreeing(2)[0], grammaticalCase));
    if (toSign) words.push(SIGNS[toSign] ?? "мінус");
    const cents = money[unit ?? ""]?.[1];
    if (counted && cents && !scale && amount.places.length === 2) {
      const small = Number(amount.places);
      if (amount.whole > 0 || small === 0) words.push(sayCounted({ ...amount, places: "" }, counted, grammaticalCase));
      if (small > 0) words.push(sayCounted({ whole: small, places: "" }, cents, grammaticalCase));
    } else if (counted) words.push(sayCounted(amount, counted, grammaticalCase));
    else if (grammaticalCase === "genitive" && !amount.places && !from && !scale && isAnimateObject(previous))
      words.push(
        ...cardinal(amount.whole).split(" ").slice(0, -1),
        cardinal(amount.whole, gender, "genitive").split(" ").at(-1)!,
      );
    else words.push(sayAmount(amount, gender, grammaticalCase), scale ?? "");
    if (scale && noun) words.push(noun[3]);
    return words.join(" ");
  };

  return [
    rule(
      "telephone",
      `\\+\\d{1,3}(?:[ (-]{0,2}\\d{2,3}\\)?){3,5}(?!\\d)|\\(?0(?:\\d{2,3}|${SPACE}800)\\)?(?:[ -]?\\d{2,3}){2,3}(?!\\d)|\\d{2,3}-\\d\\d-\\d\\d(?!\\d)`,
      ([written]) => {
        if (!/^\+|\D/.test(written) && written.length < 10) return undefined;
        const groups = written.match(/\d+/g)!.flatMap((run) => run.match(/\d{2}(?=(?:\d{2}){0,1}$)|\d{1,3}/g)!);
        return `${written[0] === "+" ? "плюс " : ""}${groups.map((group) => digitGroup(group)).join(" , ")}`;
      },
      { "(044) 123-45-07": "нуль сорок чотири сто двадцять три сорок п'ять нуль сім" },
    ),
    rule("digits", `0\\d{1,47}(?![.,]\\d)|\\d{${MAX_DIGITS + 1},48}`, ([written]) => digits(written), {
      "007": "нуль нуль сім",
    }),
    rule(
      "version",
      "(?![1-9]\\d{0,2}(?:\\.\\d{3}){2}(?!\\.\\d{1,2}(?!\\d)))\\d{1,4}(?:\\.\\d{1,4}){2,5}(?!\\d)",
      ([written]) =>
        written
          .split(".")
          .map((group) => digitGroup(group))
          .join(" крапка "),
      { "2.10.1": "два крапка десять крапка один" },
    ),
    rule(
      "version of a product",
      "(?<=[A-Za-z]{2} |(?<![A-Za-z])v|[Вв]ерсі[яїю] )(?<!(?:USD|EUR|UAH|GBP) )(\\d{1,3})\\.(\\d{1,3})(?![\\d%]| ?(?:[%$€₴]|грн|млн|млрд))",
      ([, major = "", minor = ""]) => `${digitGroup(major)} крапка ${digitGroup(minor)}`,
      { "версія 3.11": "версія три крапка одинадцять" },
    ),
    rule(
      "count or mark",
      "(\\d{1,5}(?:,\\d\\d?)?)/([1-9]\\d{0,4})(?![\\d/]|[.,]\\d)",
      (match) => {
        const [done, all] = [parse(match[1]!), Number(match[2])];
        const isCounted =
          /(?<!\p{L})(?:крок|етап|сторінка|файл|слайд|питання|частина|серія|спроба|день|рівень|завдання|фото|урок|оцінка|рейтинг|виконано):? $/iu.test(
            textBefore(match),
          );
        return done.whole <= all && (isCounted || done.places)
          ? `${sayAmount(done, "masculine", "nominative")} з ${cardinal(all, "masculine", "genitive")}`
          : undefined;
      },
      { "Крок 1/3": "крок один з трьох" },
    ),
    rule(
      "fraction",
      "(\\d{1,2})/(\\d{1,3})(?![\\d/])|[½⅓⅔¼¾]",
      (match) => {
        const [above, below] = VULGAR[match[0]] ?? [Number(match[1]), Number(match[2])];
        if (above >= below || /(?:буд\.|№|\/) ?$/.test(textBefore(match))) return undefined;
        return `${/\d ?$/.test(textBefore(match)) ? "і " : ""}${fraction(above, below, caseAfter(wordBefore(match)))}`;
      },
      { "2/3": "дві третіх", "1½": "один і одна друга" },
    ),
    rule(
      "quantity",
      `(?<sign>${SIGN})?(?:(?<currency>[$€£₴])${SPACE}?)?${range}(?<toSign>[+−])?(?<number>${NUMBER})(?:${scale})?(?:${unit})?(?:(?<=\\p{L})${DOT})?`,
      sayQuantity,
      {
        "1 гривня, 2 гривні, 5 гривень": "одна гривня дві гривні п'ять гривень",
        "21 грн": "двадцять одна гривня",
        "за 21 грн": "за двадцять одну гривню",
        "між 2 і 5, від 2 або 3, 1,5 години": "між двома і п'ятьма від двох або трьох півтори години",
        "2 доби, 220 В, 16 GB": "дві доби двісті двадцять вольтів шістнадцять гігабайтів",
        "ген 450. В ньому, крок 2 В меню": "ген чотириста п'ятдесят в ньому крок два в меню",
        "таблиця 1 показує, крок 1 Відкрийте, у пункті 2 статті":
          "таблиця один показує крок один відкрийте у пункті два статті",
        "21 область, 2 області, 1 деталь, 2 моделі, 1 гість, 1 тиждень, 2 зірки":
          "двадцять одна область дві області одна деталь дві моделі один гість один тиждень дві зірки",
        "1 відповідь, 2 відповіді, 1 подорож, 2 ролі, 1 ціль, 2 медалі, 1 мить, 2 тіні, 1 доповідь":
          "одна відповідь дві відповіді одна подорож дві ролі одна ціль дві медалі одна мить дві тіні одна доповідь",
        "у 5 км від міста, у 2 з 3 випадків": "у п'яти кілометрах від міста у двох з трьох випадків",
        "2 000 000": "два мільйони",
        "3,5 кг": "три цілих п'ять десятих кілограма",
        "$12.02": "дванадцять доларів два центи",
        "2,5 млн грн": "дві цілих п'ять десятих мільйона гривень",
        "від 2 до 40 %": "від двох до сорока відсотків",
        "−3 °C": "мінус три градуси цельсія",
        "1-2 год": "одна дві години",
        "2 книги, 2 столи, 1 вікно": "дві книги два столи одне вікно",
        "будівництво 40 будинків, за участю майже 200 осіб": "будівництво сорока будинків за участю майже двохсот осіб",
        "не вистачає 300 гривень, вище 9 грн": "не вистачає трьохсот гривень вище дев'яти гривень",
        "протягом останніх 10 років, з понад 100 міст": "протягом останніх десяти років з понад ста міст",
        "затримали 3 чоловіків, стояло 3 людей, для 2 дітей":
          "затримали трьох чоловіків стояло троє людей для двох дітей",
        "звільнили 21 керівника, 31 студентові, 21 нового учня, 21 книга":
          "звільнили двадцять одного керівника тридцяти одному студентові двадцяти одного нового учня двадцять одна книга",
        "у 21 керівника, для 21 керівника, про 23 учнів":
          "у двадцяти одного керівника для двадцяти одного керівника про двадцять трьох учнів",
        "коштує 1 грн, у 1,5 раза, візьміть 1 ст. л. олії":
          "коштує одну гривню у півтора раза візьміть одну столову ложку олії",
        "2 нові книги, 2 нові столи": "дві нові книги два нові столи",
        "у школі 40 учнів, населення 5 млн": "у школі сорок учнів населення п'ять мільйонів",
        "з 3 друзями у 200 містах": "з трьома друзями у двохстах містах",
      },
    ),
  ];
}
