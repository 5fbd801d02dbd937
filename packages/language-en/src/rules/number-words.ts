const ONES =
  "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen";
const TENS = "twenty thirty forty fifty sixty seventy eighty ninety";
const SCALES = ["", "thousand", "million", "billion", "trillion"];
const IRREGULAR_ORDINALS: Readonly<Record<string, string>> = {
  one: "first",
  two: "second",
  three: "third",
  five: "fifth",
  eight: "eighth",
  nine: "ninth",
  twelve: "twelfth",
};

/** The names of the months. */
export const MONTHS: readonly string[] =
  "january february march april may june july august september october november december".split(" ");

/** The source of a pattern for a whole number of up to 15 digits, with or without commas. */
export const INTEGER = String.raw`(?<!\d)(?:[1-9]\d{0,2}(?:,\d{3}){1,4}|\d{1,15})(?!\d)`;
/** The source of a pattern for a number that may have a fraction after a point. */
export const DECIMAL = String.raw`(?:${INTEGER}(?:\.\d{1,30})?|(?<![\w.)\]"”\xc0-\u024f])\.\d{1,30})`;

function belowThousand(value: number): string {
  if (value < 20) return ONES.split(" ")[value]!;
  const [head, rest] =
    value < 100
      ? [TENS.split(" ")[Math.floor(value / 10) - 2]!, value % 10]
      : [`${belowThousand(Math.floor(value / 100))} hundred`, value % 100];
  return rest === 0 ? head : `${head} ${belowThousand(rest)}`;
}

/** Digits one by one. */
export function digitWords(digits: string): string {
  return [...digits].map((digit) => belowThousand(Number(digit))).join(" ");
}

/** The words of a match of `DECIMAL`. A leading zero shows a code, which is read digit by digit. */
export function numberWords(written: string): string {
  const [whole = "", fraction] = written.replaceAll(",", "").split(".");
  if (fraction !== undefined) return `${numberWords(whole)} point ${digitWords(fraction)}`.trim();
  if (whole.startsWith("0")) return digitWords(whole);
  const parts = SCALES.map((scale, power) => {
    const value = Math.floor(Number(whole) / 1000 ** power) % 1000;
    return value === 0 ? "" : `${belowThousand(value)} ${scale}`.trim();
  });
  return parts.filter(Boolean).reverse().join(" ");
}

/** The words of a four-digit year. */
export function yearWords(digits: string): string {
  if (digits.slice(1, 3) === "00" || digits.startsWith("0")) return numberWords(digits);
  return `${numberWords(digits.slice(0, 2))} ${digits.endsWith("00") ? "hundred" : pairWords(digits.slice(2))}`;
}

/** Two digits as in a year or a time: "oh five", "fifteen". */
export function pairWords(digits: string): string {
  return digits.startsWith("0") ? `oh ${digitWords(digits.slice(1))}` : numberWords(digits);
}

/** Number words with the last made an ordinal. */
export function asOrdinal(words: string): string {
  return words.replace(/\w+$/, (last) => IRREGULAR_ORDINALS[last] ?? `${last.replace(/y$/, "ie")}th`);
}

/** Number words with the last made plural. */
export function asPlural(words: string): string {
  return `${words.replace(/y$/, "ie").replace(/x$/, "xe")}s`;
}

/** A number that is a name, as of a room or a model: "three twenty", "ten eighty". A long one is read as digits. */
export function labelWords(digits: string): string {
  if (digits.length > 4 || digits.startsWith("0")) return digitWords(digits);
  if (digits.length === 4) return yearWords(digits);
  if (digits.length < 3 || digits.endsWith("00")) return numberWords(digits);
  return `${numberWords(digits[0]!)} ${pairWords(digits.slice(1))}`;
}

/** The words of a fraction. One that follows a whole number says "a half" where it would say "one half". */
export function fractionWords(numerator: string, denominator: string, afterWhole = false): string {
  if (Number(denominator) < 2) return `${numberWords(numerator)} over ${numberWords(denominator)}`;
  const ordinal = asOrdinal(numberWords(denominator).replace(/^one (?=\w+$)/, ""));
  const part = denominator === "2" ? "half" : denominator === "4" ? "quarter" : ordinal;
  if (numerator !== "1") return `${numberWords(numerator)} ${part === "half" ? "halves" : `${part}s`}`;
  return `${afterWhole ? (part.startsWith("e") ? "an" : "a") : "one"} ${part}`;
}

/** A number with its unit, such as "one hour" or "two hours". */
export function countWords(digits: string, unit: string): string {
  return `${numberWords(String(Number(digits)))} ${unit}${Number(digits) === 1 ? "" : "s"}`;
}
