import { type RuleSource, textBefore } from "@syntagm/kit";
import { oneOf } from "@syntagm/linguistic";
import { APOSTROPHES, markedSpelling, plainSpelling, vowelsOf } from "../letters.ts";
import type { Dictionary } from "../stress/dictionary.ts";
import { guessPartOfSpeech } from "../tagger.ts";
import { spellLatin } from "./latin.ts";
import { digitGroup } from "./number-words.ts";
import { END, rule, SPACE, wordBefore } from "./rule.ts";

const LETTERS = "абвгґдеєжзиіїйклмнопрстуфхцчшщьюя";
const LETTER_NAMES =
  "а́ бе́ ве́ ге́ ґе́ де́ е́ є́ же́ зе́ и́ і́ ї́ йо́т ка́ е́л е́м е́н о́ пе́ е́р е́с те́ у́ е́ф ха́ це́ че́ ша́ ща́ м'яки́й_зна́к ю́ я́";
/** Initialisms that no rule would get right. */
const IRREGULAR: Readonly<Record<string, string>> = {
  США: "се́ ше́ а́",
  ЗСУ: "зе́ се́ у́",
  ЗМІ: "змі́",
  ООН: "оо́н",
  ІТ: "а́й ті́",
  ФРН: "фе́ е́р е́н",
  ЗНО: "зе́ е́н о́",
  ОДА: "о́ де́ а́",
  ОУН: "оу́н",
  УПА: "упа́",
  АТО: "ато́",
  ОБСЄ: "о́ бе́ е́с є́",
  АЕС: "а́ е́ е́с",
  ДАІ: "даї́",
  ОАЕ: "о́ а́ е́",
};
const isShortWord = oneOf(
  "так ні хто що де як чи він дім час рік день стоп ще два три сто всі все вхід сад мир світ для при про від без мій",
);
const ADDRESS_MARKS: Readonly<Record<string, string>> = {
  ".": "крапка",
  "@": "равлик",
  "/": "слеш",
  "-": "дефіс",
  _: "підкреслення",
};

/** The names of a word's letters, Ukrainian or Latin. */
export function spellOut(letters: string): string {
  const nameOf = (letter: string) =>
    LETTER_NAMES.split(" ")[LETTERS.indexOf(letter)]?.replace("_", " ") ?? spellLatin(letter);
  return Array.from(letters.toLowerCase(), nameOf).join(" ");
}

/** Words that need more than their plain spelling: marked, hyphenated, abbreviated to capitals, or in Latin letters. */
export function wordRules(
  dictionary: Dictionary,
  readLatin: (written: string) => string,
): Record<"first" | "last", RuleSource[]> {
  const letter = "[\\p{L}\\p{M}]";
  const word = `(?:${letter}|[${APOSTROPHES}](?=\\p{L})){1,40}`;
  const first = [
    rule(
      "marked-stress",
      `(?:${letter}|[${APOSTROPHES}]){0,30}\\+[аеєиіїоуюяАЕЄИІЇОУЮЯi](?:${letter}|[${APOSTROPHES}+](?=\\p{L})){0,30}`,
      ([written]) => markedSpelling(written),
      { "зам+ок і +атлас": "замок і атлас" },
    ),
    rule(
      "address",
      `(?:https?://)?((?:[\\w.+-]{1,64}@)?(?:[a-z\\d-]{1,63}\\.){1,5}(?:com|org|net|ua|gov|edu|io|info|eu|dev)(?![a-z])(?:/[\\w/-]{0,80})?)`,
      ([, address = ""]) =>
        address
          .replace(/\/$/, "")
          .replace(
            /[A-Za-z]+|\d{1,3}|./g,
            (part) => `${ADDRESS_MARKS[part] ?? (/\d/.test(part) ? digitGroup(part) : readLatin(part))} `,
          ),
      { "info@bank.ua": "інфо равлик банк крапка ю ей" },
    ),
  ];
  const last = [
    rule(
      "odd-apostrophe",
      `\\p{Script=Cyrillic}{1,20}(?<=[бпвмфрдзнткБПВМФРДЗНТК])["′‛ʹ”](?=[яюєїЯЮЄЇ])${word}`,
      ([written]) => markedSpelling(written),
      { 'м"яч, з"їзд': "м'яч з'їзд", "м`ясо, п´ята, м‘яка, бʼє": "м'ясо п'ята м'яка б'є" },
    ),
    rule(
      "initial",
      `([А-ЩЄІЇҐЮЯ])\\.(?=${SPACE}?\\p{Lu}(?:\\.|[\\p{Ll}'’ʼ]{2}))`,
      (match) => (match[1] === "Я" && /\p{Ll} $/u.test(textBefore(match)) ? undefined : spellOut(match[1]!)),
      { "Т. Г. Шевченко": "те ге шевченко" },
    ),
    rule(
      "words run together",
      `(?:[А-ЯЄІЇҐ][а-яєіїґ]{2,20}){2,4}${END}|[А-ЯЄІЇҐ]{1,3}[а-яєіїґ][А-ЯЄІЇҐ]{2,3}${END}`,
      ([written]) =>
        /\p{Lu}$/u.test(written)
          ? spellOut(written)
          : dictionary.find(written.toLowerCase()).length > 0
            ? undefined
            : written.replace(/(?<=.)\p{Lu}/gu, " $&"),
      { "ПриватБанк і БпЛА": "приват банк і бе пе ел а" },
    ),
    rule(
      "ending for the other gender",
      `(?<=[а-яєії]{3}${SPACE}?)\\(-?(?:[ая]|ка|ла|лася|ою|ої|иця)\\)(?<![ \\u00a0]\\([ая]\\))`,
      () => "",
      { "користувач(ка) згоден (-а)": "користувач згоден" },
    ),
    rule(
      "initialism",
      `[А-ЩЬЄІЇҐЮЯ]{2,6}${END}`,
      (match) => {
        const [written] = match;
        const lower = written.toLowerCase();
        const vowels = vowelsOf(lower).length;
        if (IRREGULAR[written]) return IRREGULAR[written];
        if (vowels === 0) return spellOut(written);
        const after = match.input.slice(match.index + written.length, match.index + written.length + 4);
        const shouting = /\p{Lu}{2},? $/u.test(textBefore(match)) || /^,? \p{Lu}{2}/u.test(after);
        const isWord =
          isShortWord(lower) || dictionary.hasCommon(lower) || !/^(?:NOUN|VERB)$/.test(guessPartOfSpeech(lower));
        // One with a vowel between consonants is read as a word.
        const sayable =
          /[^аеєиіїоуюя][аеєиіїоуюя]+[^аеєиіїоуюя]/.test(lower) || (vowels > 1 && !/[^аеєиіїоуюя]{3}/.test(lower));
        const isShouted = shouting && written.length > 3 && !/^[^аеєиіїоуюя]{3}|[^аеєиіїоуюя]{3}$/.test(lower);
        return isWord || sayable || isShouted ? undefined : spellOut(written);
      },
      {
        "СБУ і УМВСУ": "ес бе у і у ем ве ес у",
        "НАТО, США та ЄС": "нато се ше а та є ес",
        "НАТО, РНБО, ОСББ": "нато ер ен бе о о ес бе бе",
        "ТАК, ЦЕ ВІН": "так це він",
      },
    ),
    rule(
      "letter",
      `[бвгґджзйклмнпрстфхцчшщьБВГҐДЖЗЙКЛМНПРСТФХЦЧШЩЬ]${END}`,
      (match) => {
        const leans = /[взйВЗЙ]/.test(match[0])
          ? (match[0] === "й" && match.input[match.index + 1] === "," && wordBefore(match).length > 2) ||
            !/^(?:[.,!?)]|$)/.test(match.input.slice(match.index + 1, match.index + 2))
          : /[бж]/.test(match[0]) && wordBefore(match) !== "";
        return leans ? undefined : spellOut(match[0]);
      },
      { "вітамін Д": "вітамін де", "я б з ним": "я б з ним", "встала й, зітхнувши, пішла": "встала й зітхнувши пішла" },
    ),
    rule(
      "hyphenated",
      `${word}(?:[-‐‑]${word}){1,2}`,
      ([written]) => {
        const plain = plainSpelling(written) ?? "";
        if (dictionary.find(plain).length === 0 && !/^по-.{4}/.test(plain)) return undefined;
        return markedSpelling(written);
      },
      { "будь-який по-українськи": "будь-який по-українськи", "синьо-жовтий": "синьо жовтий" },
    ),
    rule("latin-i", `[iI](?<=\\p{Script=Cyrillic}[,.]? .|^.)(?= [\\p{Script=Cyrillic}\\d])`, () => "і", {
      "ти i вiн": "ти і він",
    }),
    rule(
      "latin",
      `\\p{Script=Latin}(?:[\\p{Script=Latin}\\p{M}]|['’](?=[a-z])){0,47}(?![\\p{Script=Latin}\\p{M}]{0,47}['’ʼ]?\\p{Script=Cyrillic})`,
      ([written]) => readLatin(written) || undefined,
      { "Google і USB": "гугл і ю ес бі", "Smart Time": "смарт тайм" },
    ),
  ];
  return { first, last };
}
