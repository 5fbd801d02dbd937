// Finds formulas that nothing encloses, such as "f(x) = 3x - 1" in the middle of a sentence.
import { oneOf } from "@syntagm/linguistic";
import type { MathsLanguage } from "./language.ts";
import { isInfix, meaningOf } from "./signs.ts";
import { closingOf, type MathToken, nesting, tokenize } from "./tokens.ts";

type Tokens = readonly MathToken[];

const isRoot = oneOf("√ sqrt");

/** The tokens of the formula that opens `text`, if one does. `afterOperator` says that a sign such as "=", or "what is", leads to it. */
export function findFormula(
  text: string,
  offset: number,
  afterOperator: boolean,
  language: MathsLanguage,
): Tokens | undefined {
  const all = [...tokenize(text, offset, language.decimalComma)];
  const run = all.slice(0, lengthOfRun(all, language));
  const isAlgebra = ({ kind, text }: MathToken, at: number) =>
    kind !== "number" &&
    (kind !== "sign" || /^[\^√α-ω]/.test(text)) &&
    !(text === "x" && run[at + 1]?.kind === "number");
  // A word among the terms makes it a name in code, such as "g_io_channel".
  const isWord = (token: MathToken) =>
    token.kind === "word" && token.text.length > 2 && !meaningOf(token) && !isRoot(token.text);
  const isCode = run.some(isWord) && !run.some(({ kind, text }) => kind === "command" || /^[\^²]/.test(text));
  if (language.readsArithmetic && (isCode || !run.some(isAlgebra))) return undefined;
  const isFormula = run.some((_, at) => showsMaths(run, at));
  const continues =
    afterOperator && run.some((token, at) => at > 0 && (token.spaced ? isInfix(token) : token.text === "("));
  return isFormula || continues ? run : undefined;
}

/** How many tokens make whole terms with operators between them, and leave no bracket open. */
function lengthOfRun(tokens: Tokens, language: MathsLanguage): number {
  let [length, depth] = [0, 0];
  let wantsTerm = true;
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at]!;
    const { kind, text, spaced } = token;
    const role = meaningOf(token)?.role;
    const next = tokens[at + 1];
    if (text === "{" && at > 0 && /^[\\^_}\]]/.test(tokens[at - 1]!.text)) {
      at = closingOf(tokens, at);
      wantsTerm = false;
    } else if (
      role === "relation" ||
      role === "operator" ||
      /^(?:[_^]|\*\*)$/.test(text) ||
      (text === "," && depth > 0)
    ) {
      // An option of a command, "i -g", and an arrow in code.
      if (
        text === "=>" ||
        (text === "<" && next?.text === "-" && tokens[at + 2]?.spaced) ||
        (text === "-" && spaced && !wantsTerm && next?.spaced === false)
      )
        break;
      if (wantsTerm && !/^(?:[-−+±_^]|\\)/.test(text)) break;
      wantsTerm = true;
    } else if (text === "x" && spaced && !wantsTerm && next?.spaced && next.kind === "number") wantsTerm = true;
    else if (text === "|") {
      if (wantsTerm ? next?.spaced !== false : spaced || depth === 0) break;
      depth += wantsTerm ? 1 : tokens.slice(0, at).some((other) => other.text === "|") ? -1 : 0;
    } else if (nesting(token) < 0) {
      if (wantsTerm || --depth < 0) break;
    } else if (/^(?:[%°]|[⁻⁺⁰¹²³⁴-⁹ⁿ₀-₉]+)$/.test(text) || isPostfix(tokens, at)) {
      if (wantsTerm) break;
    } else {
      // Two terms with a space between are two things, unless TeX sets them.
      if (!wantsTerm && spaced && kind !== "command" && !followsCommand(tokens, at, language) && !isApplied(tokens, at))
        break;
      if (text === "(" || text === "[") depth++;
      else if (
        !(kind === "command"
          ? role || /frac|sqrt|binom/.test(text)
          : role || isRoot(text) || isOperand(tokens, at, language))
      )
        break;
      wantsTerm = nesting(token) > 0 || role === "function" || role === "large" || /√|sqrt/.test(text);
    }
    if (!wantsTerm && depth === 0 && !goesOn(tokens, at)) length = Math.min(at + 1, tokens.length);
  }
  return length;
}

function followsCommand(tokens: Tokens, at: number, language: MathsLanguage): boolean {
  return tokens[at]!.kind !== "word" && tokens[at - 1]!.text === "}" && !language.isShortWord(tokens[at]!.text);
}

/** A function with its argument, as in "n log n". */
function isApplied(tokens: Tokens, at: number): boolean {
  return (
    /^(?:sin|cos|tan|ln|log)$/.test(tokens[at]!.text) &&
    (tokens[at + 1]?.text === "(" || tokens[at + 1]?.kind === "letter")
  );
}

/** A prime or a factorial, which the same signs are not in "x's" and "It is 5!" */
function isPostfix(tokens: Tokens, at: number): boolean {
  const [before, token, next] = [tokens[at - 1], tokens[at]!, tokens[at + 1]];
  if (token.spaced || !before) return false;
  const leadsOn = isInfix(next) && !(next!.text === "-" && before.kind === "number");
  if (token.text === "!") return leadsOn || (next?.spaced === false && /^[()]$/.test(next.text));
  return /^['’′]$/.test(token.text) && before.kind !== "number" && (leadsOn || /^['’′(]$/.test(next?.text ?? ""));
}

/** Whether the token is only the start of something that other rules read: "10:30", "1.2.3", "a.b", "x-ray". */
function goesOn(tokens: Tokens, at: number): boolean {
  const [next, after] = [tokens[at + 1], tokens[at + 2]];
  if (!next || next.spaced) return false;
  if (next.kind === "word" || next.kind === "number") return true;
  // An elided word: "l'angle".
  if (/^['’]$/.test(next.text) && after?.kind === "word" && !after.spaced) return true;
  return (
    after?.spaced === false &&
    (next.text === "-" ? after.kind === "word" : /^[.:]$/.test(next.text) && after.kind !== "sign")
  );
}

function isOperand(tokens: Tokens, at: number, language: MathsLanguage): boolean {
  const [before, { kind, text, spaced }, next] = [tokens[at - 1], tokens[at]!, tokens[at + 1]];
  if (kind === "number") return !/^0\d/.test(text);
  if (kind === "sign") return false;
  if (before?.text === "_" && !spaced) return true;
  if (language.isShortWord(text) && spaced && next?.spaced && (next.kind === "word" || next.kind === "number"))
    return false;
  // Beside a number, letters are a unit or a scale unless the formula has variables of its own.
  const hasVariable = tokens.slice(0, at).some((token) => token.kind === "letter" && token.text !== "x");
  if (before?.kind === "number" && !spaced && (language.unit(text) || /^[kKMB]$/.test(text))) {
    const isVariable = (token: MathToken, index: number) =>
      token.kind === "letter" && /^[-+]$/.test(tokens[index + 1]?.text ?? "") && !language.unit(token.text);
    if (kind === "word") return text.length === 2 && isInfix(next) && tokens.some(isVariable);
    return (
      hasVariable || (isInfix(next) && tokens.some((token, index) => token.text === "=" || isVariable(token, index)))
    );
  }
  if (kind === "letter") return true;
  // A product of variables, "mx" or "4ac", or a line in geometry, "AB".
  if (/^[a-z][A-Z]$/.test(text)) return !spaced && before !== undefined && before.kind !== "number";
  if (/^[A-Z]{2}$/.test(text)) return !language.isInitialism?.(text);
  const raised = /^[\^²³]/.test(next?.text ?? "");
  const unknown = text.length === 2 || !language.knows(text);
  return /^[a-z]{2,3}$/.test(text) && (raised || !language.isShortWord(text)) && unknown && !language.unit(text);
}

/** Whether the token at `at` could hardly be anything but mathematics. */
function showsMaths(run: Tokens, at: number): boolean {
  const [before, token, next] = [run[at - 1], run[at]!, run[at + 1]];
  const role = meaningOf(token)?.role;
  if (token.kind === "command" || isRoot(token.text) || token.text === "!") return true;
  if (role === "function") return next?.text === "(";
  if (!before) return token.text === "|" && run.length > 2;
  if (role === "relation" || /^(?:[\^÷−]|\*\*)$/.test(token.text)) return !/^(?:[-=]>|→)$/.test(token.text);
  const hasVariable = run.some(({ kind, text }) => kind === "letter" && /[b-z]/.test(text));
  if (token.text === "+") return token.spaced ? next?.spaced === true : hasVariable || run[0]!.kind === "number";
  if (token.text === "·")
    return (
      run.length > 2 &&
      (run.every(({ text }, index) => (index % 2 === 1 ? text === "·" : text.length < 3)) ||
        (run.length > 3 && run.some(({ text }) => text === "+")))
    );
  if (token.text === "/" && /^[xyn]$/.test(before.text) && next?.kind === "number") return true;
  if (token.text === "*") return token.spaced === next?.spaced;
  if (token.text === "-" && token.spaced) return hasVariable || before.text === ")";
  if (token.text === "-") return before.kind === "letter" && /^[ijknx]-[12]$/.test(`${before.text}-${next?.text}`);
  if (token.text === "/")
    return (
      /^[)∞]$/.test(before.text) ||
      run[at - 2]?.text === "Δ" ||
      next?.text === "(" ||
      (token.spaced && hasVariable) ||
      /^d[a-z]$/.test(next?.text ?? "")
    );
  if (token.text === "_")
    return before.kind === "letter" && (next?.kind !== "word" || (run.length > 3 && !/^[A-Z]{3}/.test(next.text)));
  if (token.text !== "(" || token.spaced) return false;
  // "f(x)", "g'(t)" and "(a)(b + c)", but not "401(k)" or "section 14(3)".
  const inner = run.slice(at + 1, closingOf(run, at));
  if (before.kind === "letter" || /^['’′]$/.test(before.text))
    return inner[0]?.text !== "s" || /[fghA-Z]/.test(before.text);
  return inner.length > 1;
}
