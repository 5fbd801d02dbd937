import type { Said, TextRule } from "@syntagm/linguistic";
import { gated, textAfter, textBefore } from "../rules.ts";
import { findFormula } from "./bare-formula.ts";
import type { MathsLanguage } from "./language.ts";
import { meaningOf } from "./signs.ts";
import { speakFormula } from "./speak.ts";
import { tokenize } from "./tokens.ts";

/** Any character of one paragraph. */
const IN_PARAGRAPH = String.raw`(?:[^\r\n]|(?:\r\n|\r(?!\n)|\n)(?![ \t]{0,40}[\r\n]))`;
/** The most characters that are read as one formula. What follows them is read as a bare one. */
const MAX_LENGTH = 1200;
/**
 * A formula whose closing sign has not come yet runs to the end of its paragraph. So a stream holds it back, and reads
 * it as the whole text would.
 */
const enclosed = (open: string, close: string) =>
  `(${open})((?:(?!${close})(?:\\\\\\\\|${IN_PARAGRAPH})){1,${MAX_LENGTH}})(?:${close}(-?th\\b)?)?`;

/** What can open a bare formula: a short term with a sign after it, a bracket, a function, or a TeX command. */
const BARE_GATE =
  /(?<![\w.\\/'’-])(?:-?(?:\d[\d.,]{0,20}%?[a-z]{0,3}|[A-Za-z]{1,2}|[α-ωΔ∞][A-Za-z]?)(?:[(^_²³₀-₉π√]|['’′]{1,2}[( ]|!? ?(?:[-−+*/=<>≈≠≤≥×÷·±]|!=|\\[a-z]|x \d))|(?<!\(.?\(.?\()-?[(|√][-(\w√α-ωΔ]|(?:a?(?:sin|cos|tan)h?|log|exp|sqrt)[(_^])|\\[A-Za-z]{2}(?<![\w:]...)/y;

/** The words of a formula in TeX with nothing around it, without offsets. A long one is read in pieces. */
export function sayMaths(tex: string, language: MathsLanguage): Said[] {
  const tokens = [...tokenize(tex, 0, language.decimalComma)];
  const said: Said[] = [];
  for (let from = 0; from < tokens.length; from += MAX_LENGTH) {
    for (const { start, end, ...word } of speakFormula(tokens.slice(from, from + MAX_LENGTH), language))
      said.push(word);
  }
  return said;
}

/** The rules for mathematics, in TeX and in plain text. Each language's tests hold their examples. */
export function formulaRules(language: MathsLanguage): TextRule[] {
  const tokensOf = (formula: string, offset: number) => [...tokenize(formula, offset, language.decimalComma)];
  const sayEnclosed = ({ 1: open = "", 2: formula = "", 3: ordinal, index }: RegExpExecArray): Said[] =>
    speakFormula(tokensOf(formula + (ordinal ? "^th" : ""), index + open.length), language);
  const sayDisplayed = (match: RegExpExecArray) => {
    // The first word takes in the opening sign, or a stream would drop a line that holds nothing else.
    const words = sayEnclosed(match).map((word, at) => (at === 0 ? { ...word, start: match.index } : word));
    const endsLine = /^[ \t]*[\r\n]/.test(textAfter(match, 4));
    return endsLine && words.at(-1)?.text !== "." ? [...words, ","] : words;
  };
  /** Between two sums of money there are words: "from $5 to 7$". */
  const hasProse = (formula: string) =>
    tokensOf(formula.replace(/\\[a-z]+\{[^{}]*\}/g, ""), 0).some(
      (token) =>
        token.kind === "word" &&
        token.spaced &&
        !meaningOf(token) &&
        (/[^A-Za-z]/.test(token.text) ||
          token.text === "US" ||
          (token.text[2] ? language.knows(token.text.toLowerCase()) : language.isShortWord(token.text))),
    );

  return [
    ...gated(/\$|\\(?:[([]|begin\{)/y, [
      {
        name: "formula in brackets",
        pattern: enclosed(String.raw`\\\(`, String.raw`\\\)`),
        say: sayEnclosed,
        examples: {},
      },
      {
        name: "displayed formula",
        pattern: enclosed(String.raw`\\\[`, String.raw`\\\]`),
        // Markdown escapes a plain bracket in the same way.
        say: (match) => (/^[A-Za-z]{3}[^\\=^]*$/.test(match[2]!) ? undefined : sayDisplayed(match)),
        examples: {},
      },
      {
        name: "formula in double dollars",
        pattern: enclosed(String.raw`(?<![$\w])\$\$(?![$,.)]|\s{1,2}[a-z]{2,20} [a-z]{2})`, String.raw`\$\$`),
        say: sayDisplayed,
        examples: {},
      },
      {
        name: "environment",
        pattern: enclosed(String.raw`(?=\\begin\{)`, String.raw`\\end\{[a-zA-Z*]{1,16}\}`),
        say: sayDisplayed,
        examples: {},
      },
      {
        name: "formula in dollars",
        pattern: String.raw`(?<![\w$\\])(\$)((?:\\\$|[^$\x60\r\n.?]|[.?](?!\s)|\.(?<=\.\.\.)(?=\s)){1,400})\$(?![\d$]|(?!th\b|s\b)[A-Za-z({])(-?th\b)?`,
        say(match) {
          const formula = match[2]!;
          const padded = formula.startsWith(" ");
          // Where the sign follows its sum, this is the stretch between two prices.
          if (padded && language.decimalComma && /\d $/.test(textBefore(match))) return undefined;
          if (padded !== formula.endsWith(" ") || /[-–/(,]$|^[({][A-Z_]{2}/.test(formula)) return undefined;
          if (padded && !/[\\=^+]|^ \w $/.test(formula)) return undefined;
          return hasProse(formula) && !/[\\^]/.test(formula) ? undefined : sayEnclosed(match);
        },
        examples: {},
      },
    ]),
    ...gated(BARE_GATE, [
      {
        name: "bare formula",
        pattern: String.raw`(?:[^\r\n.?\x60]|\.(?=\w)){1,200}`,
        extent(match) {
          const afterOperator = /(?:[=≈+×]|\b(?:what is|calculate|compute|evaluate|simplify))\s{1,2}$/i.test(
            textBefore(match),
          );
          const tokens = findFormula(match[0], match.index, afterOperator, language);
          return tokens ? tokens.at(-1)!.end - match.index : 0;
        },
        say(match) {
          const words = speakFormula(tokensOf(match[0], match.index), language);
          // Lines of working follow each other with no mark between them.
          const endsLine = /^[ \t]*[\r\n]/.test(textAfter(match, 4));
          return endsLine && /[=≈]/.test(match[0]) ? [...words, ","] : words;
        },
        examples: {},
      },
    ]),
  ];
}
