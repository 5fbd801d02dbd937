import type { Said, TextRule } from "@syntagm/linguistic";

/** A rule whose pattern is still its source. Its flags are `y` and any that it adds. */
export interface RuleSource extends Omit<TextRule, "pattern" | "gate"> {
  readonly pattern: string;
  readonly flags?: string;
}

/** The end of a word, for patterns with the flag `u`. */
export const WORD_END = String.raw`(?![\p{L}\p{M}\d]|['’ʼ]\p{L})`;

/** Rules behind one gate. Each pattern is compiled when text first passes the gate. */
export function gated(gate: RegExp | undefined, sources: readonly RuleSource[]): TextRule[] {
  return sources.map(({ pattern, flags = "", ...rule }) => {
    let compiled: RegExp | undefined;
    return {
      ...rule,
      ...(gate && { gate }),
      get pattern() {
        compiled ??= new RegExp(pattern, `y${flags}`);
        return compiled;
      },
    };
  });
}

/** Makes a rule whose pattern has the flag `u`, and whose words come as one string. */
export type RuleMaker = (
  name: string,
  pattern: string,
  say: (match: RegExpExecArray, region?: string) => string | undefined,
  examples: TextRule["examples"],
) => RuleSource;

/** The maker of a language's rules, given how it reads a string of its own words. */
export function ruleMaker(said: (words: string) => readonly Said[]): RuleMaker {
  return (name, pattern, say, examples) => ({
    name,
    pattern,
    flags: "u",
    examples,
    say(match, region) {
      const words = say(match, region);
      return words === undefined ? undefined : said(words);
    },
  });
}

/** How much of the text on each side a rule consults, in characters. It is well within the scanner's `LOOK_BEHIND`. */
const CONTEXT = 40;

/** The text just before a match. */
export function textBefore({ input, index }: Pick<RegExpExecArray, "input" | "index">, length = CONTEXT): string {
  return input.slice(Math.max(0, index - length), index);
}

/** The text just after a match. */
export function textAfter({ input, index, 0: written }: RegExpExecArray, length = CONTEXT): string {
  return input.slice(index + written.length, index + written.length + length);
}

/** The same as far as the end of its line or a mark that can end a sentence, past which a stream cannot see. */
export function clauseAfter(match: RegExpExecArray): string {
  return /^[^.?!…\r\n]*/.exec(textAfter(match))![0];
}

/** A table from items of `written=spoken`, with a comma between the items and a space between spellings. */
export function table(items: string): Map<string, string> {
  return new Map(
    items.split(/,\s+/).flatMap((item) => {
      const at = item.lastIndexOf("=");
      return item
        .slice(0, at)
        .split(" ")
        .map((written) => [written, item.slice(at + 1)] as const);
    }),
  );
}

/** A pattern for any of some strings, the longest first. A space in one may be left out. */
export function anyOf(strings: Iterable<string>): string {
  const sorted = [...strings].sort((a, b) => b.length - a.length);
  return sorted.map((text) => text.replace(/[.$*+?^|()[\]{}\\/]/g, "\\$&").replaceAll(" ", " ?")).join("|");
}
