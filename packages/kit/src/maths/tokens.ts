/** The smallest part of a formula. A `word` is a run of several letters, and a `command` is TeX's, with its backslash. */
export interface MathToken {
  readonly kind: "number" | "letter" | "word" | "command" | "sign";
  readonly text: string;
  readonly start: number;
  readonly end: number;
  /** Whether white space comes before it. */
  readonly spaced: boolean;
}

const NUMBER = String.raw`[1-9]\d{0,2}(?:(?:,|\{,\}|\\,)\d{3}){1,4}(?!\d)(?:\.\d{1,30})?|\d{1,15}(?:\.\d{1,30})?|(?<![\w.)])\.\d{1,30}`;
const SIGN = String.raw`\.\.\.|[<>!=]==?|[-=]>|\+/-|(?<=[\w)])\*\*(?=[\w(])|[⁻⁺]?[⁰¹²³⁴-⁹ⁿ]{1,4}|[₀-₉]{1,4}|[^]`;

/** In "[0,1]" and "1,2,3" the commas part a list. */
const NUMBER_WITH_COMMA = String.raw`[1-9]\d{0,2}(?:(?: |\\,)\d{3}){1,4}(?!\d)(?:(?:,|\{,\})\d{1,30})?|\d{1,15}(?:(?:\.|\{,\}|,(?<![[\],]\d{1,15},)(?!\d{1,15},\d))\d{1,30})?`;
const LETTERS = String.raw`[A-Za-z\xc0-\xd6\xd8-\xf6\xf8-\u024f\u0400-\u04ff]{1,40}`;

const patterns = new Map<boolean, RegExp>();

/** The tokens of a formula in TeX or in plain text, which starts at `offset` in its source. A number's text is plain. */
export function* tokenize(formula: string, offset: number, decimalComma: boolean): Generator<MathToken> {
  const numbers = decimalComma ? NUMBER_WITH_COMMA : NUMBER;
  const pattern =
    patterns.get(decimalComma) ??
    new RegExp(String.raw`([\s~\u2061-\u2064]+)|(${numbers})|(${LETTERS})|(\\(?:[A-Za-z]{1,24}|[^]))|${SIGN}`, "gu");
  patterns.set(decimalComma, pattern);
  let spaced = false;
  for (const { 0: written, 1: space, 2: number, 3: letters, 4: command, index } of formula.matchAll(pattern)) {
    if (!space) {
      // Unicode has alphabets in italics and bold for mathematics.
      const styled = /^[\u{1d400}-\u{1d7ff}ℎ]$/u.test(written) ? written.normalize("NFKC") : undefined;
      const figures = number?.replace(/\\,|[{} ]/g, "").replaceAll(",", decimalComma ? "." : "");
      const text = styled ?? figures ?? written;
      const kind = /^\.?\d/.test(text)
        ? "number"
        : /^[A-Za-z]$/.test(text)
          ? "letter"
          : command
            ? "command"
            : letters
              ? "word"
              : "sign";
      yield { kind, text, start: offset + index, end: offset + index + written.length, spaced };
    }
    spaced = Boolean(space);
  }
}

/** How a bracket changes the depth of nesting: 1, -1, or 0 for any other token. */
export function nesting({ text }: MathToken): number {
  return /^(?:[([{]|\\\{)$/.test(text) ? 1 : /^(?:[)\]}]|\\\})$/.test(text) ? -1 : 0;
}

/** The index of the bracket that closes the one at `at`, or the number of tokens if none does. */
export function closingOf(tokens: readonly MathToken[], at: number): number {
  let depth = 0;
  for (let index = at; index < tokens.length; index++) {
    depth += nesting(tokens[index]!);
    if (depth === 0) return index;
  }
  return tokens.length;
}
