import { withSuffix } from "../letters.ts";

const ONES = "nulla egy kettő három négy öt hat hét nyolc kilenc".split(" ");
const TENS = "tíz húsz harminc negyven ötven hatvan hetven nyolcvan kilencven".split(" ");
const SCALES = ["", ..."ezer millió milliárd billió billiárd trillió trilliárd".split(" ")];

/** A longer run of digits is a code, and is read digit by digit. */
export const MAX_DIGITS = 3 * SCALES.length;

/** "Kettő" is "két" before what it counts. */
export const attributive = (words: string): string => words.replace(/kettő$/, "két");

function belowThousand(value: number): string {
  const [hundreds, tens, ones] = [Math.floor(value / 100), Math.floor(value / 10) % 10, value % 10];
  const ten = ones > 0 && tens < 3 ? ["", "tizen", "huszon"][tens] : (TENS[tens - 1] ?? "");
  return `${hundreds > 1 ? attributive(ONES[hundreds]!) : ""}${hundreds > 0 ? "száz" : ""}${ten}${ones > 0 ? ONES[ones] : ""}`;
}

/** Each digit by its name. */
export function digits(written: string): string {
  return (written.match(/\d/g) ?? []).map((digit) => ONES[Number(digit)]).join(" ");
}

/** A whole number. Above two thousand each group of three digits is a word, with an accent of its own. */
export function cardinal(written: string | number): string {
  const figures = String(written).replace(/^0+/, "");
  if (figures === "") return "nulla";
  if (figures.length > MAX_DIGITS) return digits(figures);
  const groups = figures.match(/\d{1,3}(?=(?:\d{3})*$)/g)!.map(Number);
  const words = groups.map((group, index) => {
    const scale = SCALES[groups.length - 1 - index]!;
    if (group === 0 || !scale) return belowThousand(group);
    return group === 1 && scale === "ezer" && index === 0 ? scale : attributive(belowThousand(group)) + scale;
  });
  return words.filter(Boolean).join(Number(figures) > 2000 ? " " : "");
}

/** Digits as one number after any zeros, as in a telephone number. */
export function digitGroup(written: string): string {
  const [, zeros = "", rest = ""] = /^(0*)(\d*)$/.exec(written)!;
  return `${digits(zeros)} ${rest.length > 4 ? digits(rest) : rest && cardinal(rest)}`.trim();
}

/** The last word of a number, and the name of that part of a whole. */
const PARTS: readonly (readonly [RegExp, string])[] = [
  [/kettő$/, "ketted"],
  [/három$/, "harmad"],
  [/négy$/, "negyed"],
  [/hét$/, "heted"],
  [/tíz$/, "tized"],
  [/húsz$/, "huszad"],
  [/ezer$/, "ezred"],
  [/ó$/, "omod"],
  [/nulla$/, "nullad"],
  [/öt$/, "ötöd"],
  [/(?:hat|árd)$/, "$&od"],
  [/(?:nyolc|harminc|van|száz)$/, "$&ad"],
  [/$/, "ed"],
];

/** A part of a whole: "harmad", "tized". */
export function part(value: string | number): string {
  const words = cardinal(value).replace(/^egy(?=[mbt]\S+$)/, "");
  const [ending, replacement] = PARTS.find(([pattern]) => pattern.test(words))!;
  return words.replace(ending, replacement);
}

/** An ordinal. */
export function ordinal(value: string | number): string {
  return Number(value) === 1 ? "első" : Number(value) === 2 ? "második" : `${part(value)}ik`;
}

/** A fraction, such as "három negyed". */
export function fraction(above: number, below: number): string {
  if (below < 2) return `${cardinal(above)} per ${cardinal(below)}`;
  return above === 1 && below === 2 ? "fél" : `${attributive(cardinal(above))} ${part(below)}`;
}

/** A number with the digits after its decimal comma, which count tenths, hundredths and so on. */
export function decimal(whole: string, places = ""): string {
  if (!places) return cardinal(whole);
  const rest =
    places.length > 6 ? digits(places) : `${attributive(cardinal(places))} ${part(`1${"0".repeat(places.length)}`)}`;
  return `${attributive(cardinal(whole))} egész ${rest}`;
}

/** The day of a month, which is the month's own: "harmadika", "elseje". */
export function dayOfMonth(day: string | number): string {
  const word = ordinal(day);
  return Number(day) === 1 ? "elseje" : word + (/[ao]dik$/.test(word) ? "a" : "e");
}

/** Number words with the suffix that was written after their figures. Some stems shorten before a vowel. */
export function numberWithSuffix(words: string, suffix = ""): string {
  if (/^sz[eoö]r/.test(suffix)) return withSuffix(attributive(words), suffix);
  if (!/^[aeoö]/.test(suffix)) return withSuffix(words, suffix);
  const stem = words.replace(/kettő$/, "kett").replace(/hét$/, "het");
  return (
    stem
      .replace(/három$/, "hárm")
      .replace(/ezer$/, "ezr")
      .replace(/tíz$/, suffix === "et" ? "tiz" : "tíz") + suffix
  );
}
