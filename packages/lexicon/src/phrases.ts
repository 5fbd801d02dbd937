import type { TextRule } from "@syntagm/linguistic";

/** A pattern with more phrases than this would be slow to compile. */
const PHRASES_PER_PATTERN = 500;
/** How many first words keep their compiled patterns. */
const MAX_COMPILED = 300;
/** Longer than any phrase, with its spaces stretched and its accents decomposed. */
const STRETCH = /\S.{0,999}/sy;
const MAX_HEAD_LENGTH = 40;

/** The letters or the sign that a text starts with, in the form that all its spellings share. */
function headOf(text: string): string {
  const plain = text.slice(0, MAX_HEAD_LENGTH).replace(/[’ʼ]/g, "'").normalize("NFD").toLowerCase();
  return /^(?:[\p{L}\p{N}]{1,12}|.?)/u.exec(plain)![0];
}

function patternOf(phrase: string): string {
  const forms = new Set([phrase, phrase.normalize("NFD")]);
  return [...forms]
    .map((form) =>
      form
        .replace(/[$()*+./?[\\\]^{|}]/g, "\\$&")
        .replaceAll("'", "['’ʼ]")
        .replaceAll(" ", String.raw`\s{1,16}`),
    )
    .join("|");
}

/**
 * One rule for any number of phrases, of which the longest wins. Patterns are large, so those of a first word are made
 * by `ruleOf` only when the text has that word. `elided` is as in `Notation`.
 */
export function phraseRule(
  phrases: Iterable<string>,
  elided: string | undefined,
  ruleOf: (source: string) => TextRule,
): TextRule | undefined {
  /** The phrases of each first word, a line for each: an array for each would take several times the memory. */
  const byHead = new Map<string, string>();
  for (const phrase of phrases) {
    const head = headOf(phrase);
    byHead.set(head, byHead.has(head) ? `${byHead.get(head)}\n${phrase}` : phrase);
  }
  if (byHead.size === 0) return undefined;
  const compiled = new Map<string, TextRule[]>();
  const rulesOf = (head: string): TextRule[] => {
    if (!byHead.has(head)) return [];
    if (!compiled.has(head)) {
      if (compiled.size === MAX_COMPILED) compiled.clear();
      const waiting = byHead
        .get(head)!
        .split("\n")
        .sort((a, b) => b.length - a.length);
      const rules: TextRule[] = [];
      while (waiting.length > 0) rules.push(ruleOf(waiting.splice(0, PHRASES_PER_PATTERN).map(patternOf).join("|")));
      compiled.set(head, rules);
    }
    return compiled.get(head)!;
  };
  const elision = new RegExp(`^(?:${elided ?? ""})`, "iu");
  const find = ({ input, index }: RegExpExecArray) => {
    const ahead = input.slice(index, index + 2 * MAX_HEAD_LENGTH);
    for (const head of new Set([headOf(ahead), headOf(ahead.replace(elision, ""))])) {
      for (const { pattern, say } of rulesOf(head)) {
        pattern.lastIndex = index;
        const match = pattern.exec(input);
        const words = match && say(match);
        if (words) return { words, length: match[0].length };
      }
    }
    return undefined;
  };
  return {
    name: "user's phrases",
    pattern: STRETCH,
    extent: (match) => find(match)?.length ?? 0,
    say: (match) => find(match)?.words,
    examples: {},
  };
}
