const UNITS = "zéro un deux trois quatre cinq six sept huit neuf dix onze douze treize quatorze quinze seize";
const TENS = "vingt trente quarante cinquante soixante";
const SCALES = "mille million milliard billion";

/** A longer run of digits is a code, and is read digit by digit. */
export const MAX_DIGITS = 15;

function belowHundred(value: number): string {
  if (value <= 16) return UNITS.split(" ")[value]!;
  if (value < 20) return `dix-${belowHundred(value - 10)}`;
  if (value >= 80) return value === 80 ? "quatre-vingts" : `quatre-vingt-${belowHundred(value - 80)}`;
  const tens = Math.min(6, Math.floor(value / 10));
  const rest = value - 10 * tens;
  const name = TENS.split(" ")[tens - 2]!;
  return rest === 0 ? name : `${name}${rest % 10 === 1 ? " et " : "-"}${belowHundred(rest)}`;
}

function belowThousand(value: number): string {
  const [hundreds, rest] = [Math.floor(value / 100), value % 100];
  if (hundreds === 0) return belowHundred(rest);
  if (rest === 0) return hundreds === 1 ? "cent" : `${belowHundred(hundreds)} cents`;
  return `${hundreds === 1 ? "" : `${belowHundred(hundreds)} `}cent ${belowHundred(rest)}`;
}

/** "Vingt" and "cent" lose their plural before another numeral and in an ordinal. */
function uninflected(words: string): string {
  return words.replace(/(vingt|cent)s$/, "$1");
}

/** A whole number of up to `MAX_DIGITS` digits. Only a final "un" has a feminine. */
export function cardinal(value: number, feminine = false): string {
  if (value === 0) return "zéro";
  const groups = ["", ...SCALES.split(" ")].map((scale, power) => {
    const count = Math.floor(value / 1000 ** power) % 1000;
    if (count === 0) return "";
    if (scale === "mille") return count === 1 ? scale : `${uninflected(belowThousand(count))} mille`;
    return `${belowThousand(count)} ${scale}${scale && count > 1 ? "s" : ""}`;
  });
  const words = groups.reverse().join(" ").trim().replace(/ +/g, " ");
  return feminine ? words.replace(/\bun$/, "une") : words;
}

/** An ordinal in the singular. */
export function ordinal(value: number, feminine = false): string {
  if (value === 1) return feminine ? "première" : "premier";
  const stem = uninflected(cardinal(value))
    .replace(/^un (?=\S+$)/, "")
    .replace(/(ion|iard)s$/, "$1");
  return `${stem.replace(/e$/, "").replace(/q$/, "qu").replace(/f$/, "v")}ième`;
}

/** Each digit by its name. */
export function digits(written: string): string {
  return (written.match(/\d/g) ?? []).map((digit) => cardinal(Number(digit))).join(" ");
}

/** Digits as one number after any zeros, as in a telephone number or after the decimal comma. */
export function digitGroup(written: string): string {
  const [, zeros, rest] = /^(0*)(\d*)$/.exec(written)!;
  return `${digits(zeros!)} ${rest!.length > 4 ? digits(rest!) : rest && cardinal(Number(rest))}`.trim();
}

/** A fraction, such as "trois quarts". */
export function fraction(above: number, below: number): string {
  const name = below === 2 ? "demi" : below === 3 ? "tiers" : below === 4 ? "quart" : ordinal(below);
  return `${cardinal(above)} ${name}${above > 1 && below !== 3 ? "s" : ""}`;
}
