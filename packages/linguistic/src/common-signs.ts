// Signs that mean the same in any language: those of simple formulas, lists, menus and file names.
import type { Said, TextRule } from "./language.ts";

/** A language's words for the common signs. */
export interface SignWords {
  /** The words of any of the strings below. */
  said(words: string): readonly Said[];
  /** A number in figures, perhaps with a decimal mark. */
  number(written: string): string;
  /** By sign: `^` is "to the power of", `/` the bar of a fraction, `.` the dot of a name, `#` "number". */
  readonly signs: Readonly<Record<Sign, string>>;
}

const TEX_SIGNS = {
  sqrt: "√",
  times: "×",
  cdot: "×",
  div: "÷",
  pm: "±",
  approx: "≈",
  ne: "≠",
  neq: "≠",
  le: "≤",
  leq: "≤",
  ge: "≥",
  geq: "≥",
  pi: "π",
  infty: "∞",
} as const;
type Sign = (typeof TEX_SIGNS)[keyof typeof TEX_SIGNS] | "²" | "³" | "^" | "−" | "/" | "<" | ">" | "." | "#";

/** A character of a formula. It ends no sentence, so a stream may look past it. */
const INSIDE = String.raw`(?:[^$\r\n.?!]|\.\d)`;
/** A dollar sign and a formula, which has a letter first or a sign that no price has. */
const OPENED = String.raw`(?<!\d ?)\$(?:[A-Za-z\\]|(?! )${INSIDE}{0,40}[=^\\])${INSIDE}{0,120}`;
const CLOSING_DOLLAR = String.raw`(?<=${OPENED})\$`;
/** Figures, lone Latin letters and signs, with no word among them. */
const TERMS = String.raw`(?:[\d ()+*/^²³{},−-]|\.\d|(?<![A-Za-z])[A-Za-z](?!\p{L}))`;
/** A figure, a bracket or a lone letter: the one before a sign, and the one after it. */
const [LEFT, RIGHT] = [String.raw`(?:[\d)}²³]|(?<!\p{L})[A-Za-z])`, String.raw`(?:[\d(\\]|[A-Za-z](?!\p{L}))`];
const FILE_ENDING =
  "(?:txt|pdf|docx?|xlsx?|pptx?|csv|json|xml|ya?ml|toml|ini|env|log|md|html?|css|[jt]sx?|py|rs|java|php|sh|sql|exe|zip|png|jpe?g|gif|svg|mp[34]|wav)";

const GATE = /[$\\^}<>~#₀-₉⁰¹⁴-⁹⁻→⇒➜➔]|[-–] ?[\w(\\]|\.[a-z]|\d[\d.,]{0,20}\$|\d\d?[.)]\*{0,2}[ \t]/y;

/** The rules for those signs. They go before a language's own, and its tests hold their examples. */
export function commonSignRules({ said, number, signs }: SignWords): TextRule[] {
  const power = (digits: string): string =>
    digits === "2" ? signs["²"] : digits === "3" ? signs["³"] : `${signs["^"]} ${digits && number(digits)}`;
  const sources: Readonly<Record<string, readonly [string, (match: RegExpExecArray) => string]>> = {
    "edge of a formula": [String.raw`\$\$(?!\$)|(?=${OPENED}\$)\$|${CLOSING_DOLLAR}`, () => ""],
    "last number of a formula": [String.raw`\d{1,15}(?:[.,]\d{1,9})?(?=\$\$|${CLOSING_DOLLAR})`, ([n]) => number(n)],
    "command of TeX": [
      String.raw`(?<![\w:]{3})\\(?:(${Object.keys(TEX_SIGNS).join("|")})|[dt]?frac|left|right|text|mathrm)(?![a-z])`,
      ([, name]) => (name ? signs[TEX_SIGNS[name as keyof typeof TEX_SIGNS]] : ""),
    ],
    "bar of a fraction": [String.raw`(?<=frac\{[^\r\n]{1,80})\}\{`, () => signs["/"]],
    power: [
      String.raw`(?<=[\p{L}\d)}] ?)\^(?:\{?(\d{1,3})(?![.,]?\d| ?[-+][^{}]{1,20}\})|(?=[-−({A-Za-z\d]))`,
      ([, digits = ""]) => power(digits),
    ],
    // After a word or a year, a raised number points to a note.
    "raised number": [
      String.raw`(?<=(?<!\d{3})\d|(?<!\p{L})[A-Za-z])(⁻)?([⁰¹²³⁴-⁹]{1,3})`,
      ([, minus, raised]) => {
        const digits = raised!.normalize("NFKC");
        return minus ? `${signs["^"]} ${signs["−"]} ${number(digits)}` : power(digits);
      },
    ],
    "lowered number": ["[₀-₉]{1,3}", ([lowered]) => number(lowered.normalize("NFKC"))],
    "minus in algebra": [
      String.raw`(?<=${LEFT} )[-–](?= ${RIGHT})(?:(?=${TERMS}{1,30}[=^²])|(?<=[=^²]${TERMS}{1,30}))|(?<=(?<!\p{L})[a-z])-(?=${RIGHT})(?=${TERMS}{1,30}=)|(?<=\^[{(]?)-`,
      () => signs["−"],
    ],
    "comparison of letters": [`(?<=${LEFT} )[<>](?= [A-Za-z](?!\\p{L}))`, ([sign]) => signs[sign as "<" | ">"]],
    "step in a menu": [String.raw`(?<=\p{L}[*»"]{0,2} )>(?= [*«"]{0,2}\p{Lu})|(?<=\S ?)(?:[→⇒➜➔]|->)`, () => ","],
    "rough number": [String.raw`(?<![~\d])~(?= ?\d)`, () => signs["≈"]],
    "numbered thing": [String.raw`(?<![\p{L}&])#(?=\d{1,5}(?![\p{L}\d]))`, () => signs["#"]],
    "ending of a file": [String.raw`(?<=[\p{L}\d)])\.(?=${FILE_ENDING}(?![\p{L}\d]))`, () => signs["."]],
    "number of an item": [
      String.raw`(?<=(?:^|[\r\n])[ \t>#*]{0,12})(\d\d?)[.)](?=\*{0,2}[ \t])`,
      ([, digits]) => `${number(digits!)} ,`,
    ],
  };
  return Object.entries(sources).map(([name, [source, say]]) => {
    let pattern: RegExp | undefined;
    return {
      name,
      gate: GATE,
      get pattern() {
        pattern ??= new RegExp(source, "uy");
        return pattern;
      },
      say: (match) => said(say(match)),
      examples: {},
    };
  });
}
