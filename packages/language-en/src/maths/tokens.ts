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

let pattern: RegExp | undefined;

/** The tokens of a formula in TeX or in plain text, which starts at `offset` in its source. */
export function* tokenize(formula: string, offset: number): Generator<MathToken> {
  pattern ??= new RegExp(String.raw`(\s+|~)|(${NUMBER})|([A-Za-z]{1,40})|(\\(?:[A-Za-z]{1,24}|[^]))|${SIGN}`, "gu");
  let spaced = false;
  for (const { 0: text, 1: space, 2: number, 3: letters, 4: command, index } of formula.matchAll(pattern)) {
    if (!space) {
      const kind = number ? "number" : command ? "command" : letters ? (text[1] ? "word" : "letter") : "sign";
      yield { kind, text, start: offset + index, end: offset + index + text.length, spaced };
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
