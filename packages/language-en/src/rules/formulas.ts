import type { Said, TextRule } from "@syntagm/linguistic";
import { findFormula } from "../maths/bare-formula.ts";
import { speakFormula } from "../maths/speak.ts";
import { tokenize } from "../maths/tokens.ts";
import { meaningOf } from "../maths/vocabulary.ts";
import { before, gated, type Knowledge } from "./rule.ts";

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

/** The rules for mathematics, in TeX and in plain text. */
export function formulaRules(knowledge: Knowledge): TextRule[] {
  const { dictionary, tables } = knowledge;
  const sayEnclosed = ({ 1: open = "", 2: formula = "", 3: ordinal, index }: RegExpExecArray): Said[] =>
    speakFormula([...tokenize(formula + (ordinal ? "^th" : ""), index + open.length)], knowledge);
  const sayDisplayed = (match: RegExpExecArray) => {
    // The first word takes in the opening sign, or a stream would drop a line that holds nothing else.
    const words = sayEnclosed(match).map((word, at) => (at === 0 ? { ...word, start: match.index } : word));
    const endsLine = /^[ \t]*[\r\n]/.test(match.input.substr(match.index + match[0].length, 4));
    return endsLine && words.at(-1)?.text !== "." ? [...words, ","] : words;
  };
  /** Between two sums of money there are words: "from $5 to 7$". */
  const hasProse = (formula: string) =>
    [...tokenize(formula.replace(/\\[a-z]+\{[^{}]*\}/g, ""), 0)].some(
      (token) =>
        token.kind === "word" &&
        token.spaced &&
        !meaningOf(token, tables) &&
        (token.text[2] ? dictionary.lookUp(token.text.toLowerCase()).length > 0 : /^(?:or|to|in|US)$/.test(token.text)),
    );

  return [
    ...gated(/\$|\\(?:[([]|begin\{)/y, [
      {
        name: "formula in brackets",
        pattern: enclosed(String.raw`\\\(`, String.raw`\\\)`),
        say: sayEnclosed,
        examples: { "\\(45^\\circ\\)": "forty five degrees" },
      },
      {
        name: "displayed formula",
        pattern: enclosed(String.raw`\\\[`, String.raw`\\\]`),
        // Markdown escapes a plain bracket in the same way.
        say: (match) => (/^[A-Za-z]{3}[^\\=^]*$/.test(match[2]!) ? undefined : sayDisplayed(match)),
        examples: { "\\[ \\frac{a + b}{2} \\]": "a plus b over two" },
      },
      {
        name: "formula in double dollars",
        pattern: enclosed(String.raw`(?<![$\w])\$\$(?![$,.)]|\s{1,2}[a-z]{2,20} [a-z]{2})`, String.raw`\$\$`),
        say: sayDisplayed,
        examples: { "$$E = mc^2$$": "e equals m c squared" },
      },
      {
        name: "environment",
        pattern: enclosed(String.raw`(?=\\begin\{)`, String.raw`\\end\{[a-zA-Z*]{1,16}\}`),
        say: sayDisplayed,
        examples: { "\\begin{align} x &= 1 \\\\ y &= 2 \\end{align}": "x equals one y equals two" },
      },
      {
        name: "formula in dollars",
        pattern: String.raw`(?<![\w$\\])(\$)((?:\\\$|[^$\x60\r\n.?]|[.?](?!\s)|\.(?<=\.\.\.)(?=\s)){1,400})\$(?![\d$]|(?!th\b|s\b)[A-Za-z({])(-?th\b)?`,
        say(match) {
          const formula = match[2]!;
          const padded = formula.startsWith(" ");
          if (padded !== formula.endsWith(" ") || /[-–/(,]$|^[({][A-Z_]{2}/.test(formula)) return undefined;
          if (padded && !/[\\=^+]|^ \w $/.test(formula)) return undefined;
          return hasProse(formula) && !/[\\^]/.test(formula) ? undefined : sayEnclosed(match);
        },
        examples: { "A cube has $6$ faces": "a cube has six faces", "$5 or $6": "five dollars or six dollars" },
      },
    ]),
    ...gated(BARE_GATE, [
      {
        name: "bare formula",
        pattern: String.raw`(?:[^\r\n.?\x60]|\.(?=\w)){1,200}`,
        extent(match) {
          const afterOperator = /(?:[=≈+×]|\b(?:what is|calculate|compute|evaluate|simplify)) $/i.test(before(match));
          const tokens = findFormula(match[0], match.index, afterOperator, knowledge);
          return tokens ? tokens.at(-1)!.end - match.index : 0;
        },
        say(match) {
          const words = speakFormula([...tokenize(match[0], match.index)], knowledge);
          const { input, index } = match;
          // Lines of working follow each other with no mark between them.
          const endsLine = /^[ \t]*[\r\n]/.test(input.substr(index + match[0].length, 4));
          return endsLine && /[=≈]/.test(match[0]) ? [...words, ","] : words;
        },
        examples: { "So y = 3(x - 1) here": "so y equals three times x minus one here", "g'(t)": "g prime of t" },
      },
    ]),
  ];
}
