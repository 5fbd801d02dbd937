import { anyOf, type RuleSource, textAfter, textBefore } from "@syntagm/kit";
import { takesGenitive } from "../function-words.ts";
import { guessPartOfSpeech } from "../tagger.ts";
import { DOT, END, rule, SPACE, wordsBefore } from "./rule.ts";

/** The cases of each noun below, in their order. */
const CASES = ["nominative", "genitive", "locative", "accusative", "instrumental"] as const;
/** Abbreviations that stand before a name or a number, so that their stop ends no sentence. */
const LEADING: Readonly<Record<string, string>> = {
  м: "мі́сто мі́ста мі́сті мі́сто мі́стом",
  с: "село́ села́ селі́ село́ село́м",
  смт: "селище селища селищі селище селищем",
  вул: "вулиця вулиці вулиці вулицю вулицею",
  просп: "проспект проспекту проспекті проспект проспектом",
  бульв: "бульвар бульвару бульварі бульвар бульваром",
  бул: "бульвар бульвару бульварі бульвар бульваром",
  пров: "провулок провулка провулку провулок провулком",
  пл: "площа площі площі площу площею",
  р: "рі́чка рі́чки рі́чці рі́чку рі́чкою",
  оз: "о́зеро о́зера о́зері о́зеро о́зером",
  буд: "будинок будинку будинку будинок будинком",
  кв: "квартира квартири квартирі квартиру квартирою",
  каб: "кабінет кабінету кабінеті кабінет кабінетом",
  ауд: "аудиторія аудиторії аудиторії аудиторію аудиторією",
  ст: "стаття́ статті́ статті́ статтю́ статте́ю",
  стор: "сторі́нка сторі́нки сторі́нці сторі́нку сторі́нкою",
  п: "пункт пункту пункті пункт пунктом",
  ч: "частина частини частині частину частиною",
  розд: "ро́зділ ро́зділу ро́зділі ро́зділ ро́зділом",
  рис: "рисунок рисунка рисунку рисунок рисунком",
  мал: "малюнок малюнка малюнку малюнок малюнком",
  табл: "таблиця таблиці таблиці таблицю таблицею",
  тел: "телефон телефону телефоні телефон телефоном",
  проф: "професор професора професорі професора професором",
  акад: "академік академіка академіку академіка академіком",
  доц: "доцент доцента доценті доцента доцентом",
  о: "отець отця отці отця отцем",
  св: "святого святого святого святого святого",
  ім: "і́мені і́мені і́мені і́мені і́мені",
};
/** Those that mean this only before a number, and those only before a capital. */
const BEFORE_NUMBER = /^(?:буд|кв|каб|ауд|ст|стор|п|ч|розд|рис|мал|табл|тел)$/;

const OPENING: Readonly<Record<string, string>> = {
  "напр.": "наприклад",
  "див.": "диви́сь",
  "т. зв.": "так званий",
  "т. ч.": "то́му числі",
  "т. б.": "тобто",
  "англ.": "англійською",
  "лат.": "латиною",
  "прибл.": "приблизно",
  "в. о.": "виконувач обов'язків",
  "д-р": "доктор",
};
const CLOSING: Readonly<Record<string, string>> = {
  "т. д": "так далі",
  "т. п": "тому́ подібне",
  "т. ін": "таке інше",
  ін: "інше",
  "н. е": "нашої ери",
  "кв. м": "квадратний метр",
  "куб. м": "кубічний метр",
  грн: "гривень",
  коп: "копі́йок",
  тис: "тисяч",
  млн: "мільйонів",
  млрд: "мільярдів",
  кг: "кілограмів",
  км: "кілометрів",
  хв: "хвилин",
  "р-н": "район",
  "р-ну": "району",
  "р-ні": "районі",
  рр: "рокі́в",
};
/** Signs that are said wherever they stand. */
const MATHS_SYMBOLS = {
  "÷": "поділити на",
  "≈": "приблизно",
  "±": "плюс мінус",
  "√": "корінь із",
  "∞": "нескінченність",
  "≠": "не дорівнює",
  "≤": "не більше ніж",
  "≥": "не менше ніж",
  π: "пі",
} as const;
/** The words for the signs that languages share. */
export const SIGN_WORDS = {
  ...MATHS_SYMBOLS,
  "²": "у квадраті",
  "³": "у ку́бі",
  "−": "мінус",
  "×": "помножити на",
  "/": "поділити на",
  "<": "менше ніж",
  ">": "більше ніж",
  ".": "крапка",
  "#": "номер",
} as const;
/** What follows the slash in a price. */
const RATES: Readonly<Record<string, string>> = {
  кг: "за кілограм",
  т: "за тонну",
  л: "за літр",
  шт: "за штуку",
  км: "за кілометр",
  "м²": "за квадратний метр",
  "м³": "за кубічний метр",
  кВт·год: "за кіловат годину",
  хв: "за хвилину",
  год: "за годину",
  день: "на день",
  добу: "на добу́",
  міс: "на місяць",
  місяць: "на місяць",
  рік: "на рік",
};
const WEEKDAYS: Readonly<Record<string, string>> = {
  пн: "понеділок",
  вт: "вівторок",
  ср: "середа́",
  чт: "четвер",
  пт: "п'ятниця",
  сб: "субота",
  нд: "неділя",
};
/** The signs that are words in prose. */
export const SYMBOLS: Readonly<Record<string, string>> = {
  ...MATHS_SYMBOLS,
  "№": "номер",
  "§": "параграф",
  "&": "і",
  "+": "плюс",
  "=": "дорівнює",
  "×": "на",
  "%": "відсотків",
  "°": "градусів",
  $: "доларів",
  "€": "євро",
  "₴": "гривень",
  "@": "равлик",
  "£": "фунтів",
  "©": "копіра́йт",
};

const lookUp = (table: Readonly<Record<string, string>>, written: string): string | undefined =>
  Object.entries(table).find(([key]) => key.replaceAll(" ", "") === written.toLowerCase().replace(/\s/g, ""))?.[1];
const withCapitals = (keys: readonly string[]): string[] =>
  keys.flatMap((key) => [key, key[0]!.toUpperCase() + key.slice(1)]);

/** Verbs after which "на" and "у" say where to, not where. */
const MOTION =
  /^(?:(?:по|з|за)верн|(?:по|з)верта|(?:ви|в'|за|по|при|пере|з'|до)ї[хдж]|(?:ви|уві|за|при|пере|про)й[дтш]|ві?йд|ї[дх]|ід[иіу]|пі[шдт]|руха|прибу|пряму|виру[шс]|перен[еі]с|поси?ла)/;

/** The case of an abbreviated noun, from the words before it and the ending of the name after it. */
function caseOfLeading(match: RegExpExecArray): (typeof CASES)[number] {
  const [previous = "", ...earlier] = wordsBefore(match);
  const name = /^\s?(\p{Lu}\p{Ll}+)/u.exec(textAfter(match))?.[1] ?? "";
  if (/(?:ов|[сцз]ьк|н)ою$/.test(name) || /^(?:згідно|поруч|поряд|разом)$/.test(earlier[0] ?? ""))
    return "instrumental";
  if (/^(?:за|перед|над|під|між)$/.test(previous) || /^передбачен/.test(previous)) return "instrumental";
  if (takesGenitive(previous)) return "genitive";
  if (/^(?:через|про|повз)$/.test(previous) || /(?:ов|[сцз]ьк|н)у$/.test(name)) return "accusative";
  if (/^(?:у|в|на)$/.test(previous)) {
    return earlier.some((word) => MOTION.test(word)) && !/ій$/.test(name) ? "accusative" : "locative";
  }
  if (previous === "по" || previous === "при") return "locative";
  // After a noun the name of a place says whose: "мер м. Львова", "жителі с. Іванівка".
  const isPlace = /^(?:м|с|смт)$/.test(match[1]!);
  return isPlace && previous.length > 2 && guessPartOfSpeech(previous) === "NOUN" ? "genitive" : "nominative";
}

/** Shortened words and signs. */
export function abbreviationRules(): RuleSource[] {
  return [
    rule(
      "spoon",
      `(ст|ч)\\.${SPACE}?(?=лож(ка|ку|ки|ок|кою|ками|ці)${END})`,
      (match) => {
        const endings = { ка: "а", ку: "у", ки: "і", ок: "их", кою: "ою", ками: "ими", ці: "ій" };
        return (match[1] === "ст" ? "столов" : "чайн") + endings[match[2] as keyof typeof endings];
      },
      { "додайте 1 ст. ложку і 2 ч. ложки": "додайте одну столову ложку і дві чайні ложки" },
    ),
    rule(
      "opening-abbreviation",
      `(?:${anyOf(withCapitals(Object.keys(OPENING)))})(?:(?<=\\.)|${END})`,
      ([written]) => (/^\p{Lu}\. ?\p{Lu}/u.test(written) ? undefined : lookUp(OPENING, written)),
      { "у т. ч. Київ": "у тому числі київ" },
    ),
    rule(
      "closing-abbreviation",
      `(${anyOf(Object.keys(CLOSING))})${END}${DOT}`,
      ([, written = ""]) => lookUp(CLOSING, written),
      { "і т. д.": "і так далі", "до н.е.": "до нашої ери" },
    ),
    rule(
      "day of the week",
      `(${anyOf(withCapitals(Object.keys(WEEKDAYS)))})${END}${DOT}`,
      ([, written = ""]) => lookUp(WEEKDAYS, written),
      { "Пн–пт, сб": "понеділок п'ятниця субота" },
    ),
    rule(
      "rate",
      `(?<=(?:грн|[$€₴]|євро|дол|гривень|доларів)\\.?${SPACE}?)/${SPACE}?(${anyOf(Object.keys(RATES))})${END}${DOT}`,
      ([, unit = ""]) => RATES[unit],
      { "100 грн/кг, 5 € / міс.": "сто гривень за кілограм п'ять євро на місяць" },
    ),
    rule("region", `обл${END}${DOT}`, (match) => (/(?:ої|ій) $/.test(textBefore(match)) ? "області" : "область"), {
      "у Київській обл.": "у київській області",
    }),
    rule(
      "leading-abbreviation",
      `(${anyOf([...Object.keys(LEADING), ...withCapitals(Object.keys(LEADING).filter((key) => key.length > 1))])})(?:\\.|(?<=смт))(?=:?${SPACE}?([\\p{Lu}\\d+(]))`,
      (match) => {
        let key = match[1]!.toLowerCase();
        const numbered = !/\p{L}/u.test(match[2]!);
        if (key === "с" && numbered) key = "стор";
        if (BEFORE_NUMBER.test(key) ? !numbered : numbered && !/^(?:вул|просп|пл)$/.test(key)) return undefined;
        return LEADING[key]!.split(" ")[CASES.indexOf(caseOfLeading(match))];
      },
      {
        "м. Львів, мер м. Львова": "місто львів мер міста львова",
        "на вул. Франка, буд. 3": "на вулиці франка будинок три",
        "на вул. Садову, вул. Садовою": "на вулицю садову вулицею садовою",
        "поверніть праворуч на пл. Героїв": "поверніть праворуч на площу героїв",
        "згідно зі ст. 5, за ч. 2": "згідно зі статтею п'ять за частиною два",
      },
    ),
    rule("square or cube", `(?<=\\d|(?<!\\p{L})\\p{L})[²³]`, ([power]) => SIGN_WORDS[power as "²" | "³"], {
      "x², слово³": "ікс у квадраті слово",
    }),
    rule("symbol", `(?!(?<=[+=])[+=]|==)(?:${anyOf(Object.keys(SYMBOLS))})`, ([written]) => SYMBOLS[written], {
      "№ 5": "номер п'ять",
      "2 + 2 = 4": "два плюс два дорівнює чотири",
    }),
  ];
}
