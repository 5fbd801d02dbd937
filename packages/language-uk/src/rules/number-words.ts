/** The cases that numerals tell apart. */
export type Case = "nominative" | "genitive" | "dative" | "accusative" | "instrumental" | "locative";
/** What a numeral agrees with. */
export type Gender = "masculine" | "feminine" | "neuter" | "plural";

/** A noun that can be counted: its gender, and its forms after 1, 2 and 5, and after a fraction. */
export type Counted = readonly [gender: Gender, one: string, few: string, many: string, ofOne: string];

/** A masculine noun with a hard stem and a fixed stress. */
export const masculine = (stem: string): Counted => ["masculine", stem, `${stem}и`, `${stem}ів`, `${stem}а`];
/** A feminine noun with a hard stem and a fixed stress. */
export const feminine = (stem: string): Counted => ["feminine", `${stem}а`, `${stem}и`, stem, `${stem}и`];

const COLUMN: Readonly<Record<Case, number>> = {
  nominative: 0,
  genitive: 1,
  dative: 2,
  accusative: 3,
  instrumental: 4,
  locative: 5,
};
const inCase = (forms: string, grammaticalCase: Case): string => forms.split(" ")[COLUMN[grammaticalCase]]!;

const ONE: Readonly<Record<Gender, string>> = {
  masculine: "оди́н одного́ одному́ оди́н одни́м одно́му",
  feminine: "одна́ одніє́ї одні́й одну́ одніє́ю одні́й",
  neuter: "одне́ одного́ одному́ одне́ одни́м одно́му",
  plural: "одні́ одни́х одни́м одні́ одни́ми одни́х",
};
const SMALL = `нуль один два три чоти́ри п'ять шість сім ві́сім де́в'ять де́сять одина́дцять двана́дцять трина́дцять чотирна́дцять п'ятна́дцять шістна́дцять сімна́дцять вісімна́дцять дев'ятна́дцять`;
const TENS = "- - два́дцять три́дцять со́рок п'ятдеся́т шістдеся́т сімдеся́т вісімдеся́т дев'яно́сто";
const HUNDREDS = "- сто дві́сті три́ста чоти́риста п'ятсо́т шістсо́т сімсо́т вісімсо́т дев'ятсо́т";
/** The genitive of 2 to 10, and the stem of their other cases. */
const GENITIVES = "нуля́ одно двох трьох чотирьо́х п'яти́ шести́ семи́ восьми́ дев'яти́ десяти́";
const INSTRUMENTALS = "нуле́м - двома́ трьома́ чотирма́ п'ятьма́ шістьма́ сьома́ вісьма́ дев'ятьма́ десятьма́";
const ORDINALS = "нульов пе́рш дру́г тре́т четве́рт п'я́т шо́ст сьо́м во́сьм дев'я́т деся́т";
const ORDINAL_ENDINGS: Readonly<Record<Gender, string>> = {
  masculine: "ий ого ому ий им ому",
  feminine: "а ої ій у ою ій",
  neuter: "е ого ому е им ому",
  plural: "і их им і ими их",
};
const SOFT_ENDINGS: Readonly<Record<string, string>> = { а: "я", у: "ю", е: "є", и: "і", о: "ьо" };

/** Thousands, millions and so on. */
export const SCALES: readonly Counted[] = [
  ["feminine", "ти́сяча", "ти́сячі", "ти́сяч", "ти́сячі"],
  ["masculine", "мільйо́н", "мільйо́ни", "мільйо́нів", "мільйо́на"],
  ["masculine", "мілья́рд", "мілья́рди", "мілья́рдів", "мілья́рда"],
  ["masculine", "трильйо́н", "трильйо́ни", "трильйо́нів", "трильйо́на"],
];
/** A longer number is read digit by digit. */
export const MAX_DIGITS = 15;

const nth = (list: string, index: number): string => list.split(" ")[index]!;
const bare = (word: string): string => word.replaceAll("\u0301", "");
const isDirect = (grammaticalCase: Case): boolean =>
  grammaticalCase === "nominative" || grammaticalCase === "accusative";

/** A number that is one word: up to 19, or whole tens or hundreds. */
function simple(value: number, gender: Gender, grammaticalCase: Case): string {
  if (value === 1) return inCase(ONE[gender], grammaticalCase);
  const direct = value < 20 ? nth(SMALL, value) : value < 100 ? nth(TENS, value / 10) : nth(HUNDREDS, value / 100);
  if (isDirect(grammaticalCase)) return value === 2 && gender === "feminine" ? "дві" : direct;
  if (value === 40) return "сорока́";
  if (value === 90 || value === 100) return direct.replace(/о$/, "а");
  if (value > 100) {
    return bare(simple(value / 100, gender, grammaticalCase)) + inCase("- со́т ста́м - ста́ми ста́х", grammaticalCase);
  }
  const instrumental = grammaticalCase === "instrumental";
  if (value > 10) return bare(direct).replace(/ь?$/, instrumental ? "ьма́" : "и́");
  if (instrumental) return nth(INSTRUMENTALS, value);
  return grammaticalCase === "dative" ? nth(GENITIVES, value).replace(/х$/, "м") : nth(GENITIVES, value);
}

/** The one-word parts of a number below a thousand. */
function partsOf(value: number): number[] {
  const rest = value % 100;
  return [value - rest, ...(rest < 20 ? [rest] : [rest - (rest % 10), rest % 10])].filter(Boolean);
}

/** Whether a number is followed by the singular, as 1, 21 and 101 are. */
export const endsInOne = (value: number): boolean => value % 10 === 1 && value % 100 !== 11;

/** Whether a number is followed by the nominative plural, as 2, 3, 4 and 22 are. */
export const endsInFew = (value: number): boolean =>
  value % 10 > 1 && value % 10 < 5 && Math.floor((value % 100) / 10) !== 1;

/** The form of a noun after a whole number. */
export function countedForm(
  value: number,
  [gender, one, few, many, ofOne]: Counted,
  grammaticalCase: Case = "nominative",
): string {
  if (value % 1000 === 0) return many;
  // The noun and any adjectives decline, but not what they govern: "градусах Цельсія", "кілометрах на годину".
  const declined = (form: string, change: (word: string, isNoun: boolean) => string): string => {
    const words = form.split(" ");
    const noun = many.split(" ").findIndex((word) => !/[иі]х$/.test(word));
    return words.map((word, at) => (at <= noun ? change(word, at === noun) : word)).join(" ");
  };
  if (endsInOne(value)) {
    if (!isDirect(grammaticalCase) && grammaticalCase !== "genitive" && one !== many) {
      const feminine = gender === "feminine";
      // The genitive shows the stem, without a fleeting vowel: "відсотка".
      return declined(ofOne, (word, isNoun) => {
        if (!isNoun)
          return word.replace(/(?:ого|ої)$/, inCase(feminine ? "- - ій - ою ій" : "- - ому - им ому", grammaticalCase));
        const endings = !feminine
          ? word.endsWith("я")
            ? "- - ю - ем і"
            : "- - у - ом і"
          : word.endsWith("і")
            ? "- - і - ею і"
            : "- - і - ою і";
        return word.replace(/[аяиі]$/, inCase(endings, grammaticalCase)).replace(/кі$/, feminine ? "ці" : "ку");
      });
    }
    if (grammaticalCase === "genitive") return ofOne;
    return gender === "feminine" && grammaticalCase === "accusative"
      ? one.replace(/а(?= \S+а$|$)/g, "у").replace(/я$/, "ю")
      : one;
  }
  if (grammaticalCase === "genitive") return many;
  if (!isDirect(grammaticalCase))
    return declined(few, (word, isNoun) =>
      word.replace(/[иі]$/, (last) =>
        inCase(!isNoun ? "- - им - ими их" : last === "і" ? "- - ям - ями ях" : "- - ам - ами ах", grammaticalCase),
      ),
    );
  return endsInFew(value) ? few : many;
}

/** A whole number in words. */
export function cardinal(value: number, gender: Gender = "masculine", grammaticalCase: Case = "nominative"): string {
  if (value === 0) return simple(0, gender, grammaticalCase);
  const words: string[] = [];
  for (let scale = SCALES.length; scale >= 0; scale--) {
    const group = Math.floor(value / 1000 ** scale) % 1000;
    const noun = SCALES[scale - 1];
    if (group === 0) continue;
    // "Тисяча" needs no "одна" at the head of a number.
    if (scale !== 1 || group !== 1 || words.length > 0)
      words.push(...partsOf(group).map((part) => simple(part, noun?.[0] ?? gender, grammaticalCase)));
    if (noun) words.push(countedForm(group, noun, grammaticalCase));
  }
  return words.join(" ");
}

/** A number as the first part of a compound: двадцятип'яти(річний). */
function combining(value: number): string {
  const part = (each: number) =>
    each === 1
      ? "одно"
      : each === 90 || each === 100
        ? simple(each, "masculine", "nominative")
        : simple(each, "masculine", "genitive");
  return bare(partsOf(value).map(part).join(" "));
}

/** A number joined to the rest of a compound. Before a consonant, two to four lose their ending: трирічний. */
export function compound(value: number, rest: string): string {
  const words =
    value < 1000
      ? combining(value)
      : `${bare(cardinal(value - (value % 1000), "feminine", "genitive"))} ${combining(value % 1000)}`.trim();
  if (/^[аеєиіїоуюя]/.test(rest)) return words + rest;
  return (
    words
      .replace(/двох$/, "дво")
      .replace(/трьох$/, "три")
      .replace(/чотирьох$/, "чотири") + rest
  );
}

function ordinalStem(value: number): string {
  if (value <= 10) return nth(ORDINALS, value);
  if (value === 40) return "сороков";
  if (value === 20 || value === 30) return value === 20 ? "двадця́т" : "тридця́т";
  if (value < 100) return simple(value, "masculine", "nominative").replace(/[ьо]$/, "");
  return `${value === 100 ? "" : combining(value / 100)}со́т`;
}

/** An ordinal in words. Only its last word declines. */
export function ordinal(value: number, gender: Gender = "masculine", grammaticalCase: Case = "nominative"): string {
  let scale = 0;
  while (value > 0 && value % 1000 ** (scale + 1) === 0) scale++;
  const group = (value / 1000 ** scale) % 1000;
  const last = scale > 0 ? group * 1000 ** scale : (partsOf(group).at(-1) ?? 0);
  const stem =
    scale === 0
      ? ordinalStem(last)
      : `${group === 1 ? "" : combining(group).replaceAll(" ", "")}${nth("- ти́сяч мільйо́н мілья́рд трильйо́н", scale)}н`;
  let ending = inCase(ORDINAL_ENDINGS[gender], grammaticalCase);
  if (last === 3) ending = ending.replace(/^./, (vowel) => SOFT_ENDINGS[vowel] ?? vowel);
  if (!stem.includes("\u0301")) ending = ending.replace(/^./, "$&\u0301");
  return `${value > last ? `${cardinal(value - last)} ` : ""}${stem}${ending}`;
}

/** Each digit in turn. */
export function digits(written: string): string {
  return Array.from(written.replace(/\D/g, ""), (digit) => cardinal(Number(digit))).join(" ");
}

/** A group of digits as in a telephone number: zeros first, then the rest as a number. */
export function digitGroup(written: string, gender: Gender = "masculine"): string {
  const rest = written.replace(/^0+/, "");
  return `${"нуль ".repeat(written.length - rest.length)}${rest && cardinal(Number(rest), gender)}`;
}

/** A common fraction: дві третіх. */
export function fraction(above: number, below: number, grammaticalCase: Case = "nominative"): string {
  const parts = endsInOne(above) ? ordinal(below, "feminine", grammaticalCase) : ordinal(below, "plural", "genitive");
  return `${cardinal(above, "feminine", grammaticalCase)} ${parts}`;
}

/** A decimal fraction: три цілих п'ять десятих. Past millionths the digits come one by one. */
export function decimal(whole: number, places: string, grammaticalCase: Case = "nominative"): string {
  if (places.length > 6) return `${cardinal(whole)} ко́ма ${digits(places)}`;
  if (places.length > 2 && /[1-9]0+$/.test(places)) return decimal(whole, places.replace(/0+$/, ""), grammaticalCase);
  const used = grammaticalCase === "genitive" || grammaticalCase === "accusative" ? grammaticalCase : "nominative";
  const wholes = endsInOne(whole) ? inCase("ці́ла ці́лої - ці́лу", used) : "ці́лих";
  return `${cardinal(whole, "feminine", used)} ${wholes} ${fraction(Number(places), 10 ** places.length, used)}`;
}
