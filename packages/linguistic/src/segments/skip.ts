// What a listener may want left out of a language model's answer.
import type { Language, TextRule } from "../language.ts";

/** The kinds of text that can be skipped. */
export const SKIPS = ["emoji", "code", "thinking", "asides"] as const;

/** Emoji, blocks of code, `<think>` blocks, or asides such as `[laughs]` and `*sighs*`. */
export type Skip = (typeof SKIPS)[number];

/** Signs such as © and ↔ are pictures only with the selector after them. */
const PICTURE = String.raw`(?:\p{RI}{2}|[\d#*]\ufe0f?\u20e3|(?![©®™↔‼⁉](?!\ufe0f))\p{Extended_Pictographic})[\ufe0f\u{1f3fb}-\u{1f3ff}\u{e0020}-\u{e007f}]{0,8}`;
/** A stage direction is a few words. */
const DIRECTION = String.raw`\p{L}[\p{L}'’]{1,24}(?:,?[ -][\p{L}'’]{1,24}){0,7}`;
const CONTEXT = 8;

const before = (text: string, start: number): string => text.slice(Math.max(0, start - CONTEXT), start);
const opensSentence = (text: string, start: number): boolean =>
  start === 0 || /(?:[.?!…:]["”»)]?\s|[\r\n])\s*$|^\s*$/.test(before(text, start));

function isDirectionAt(text: string, start: number, { conventions }: Language): boolean {
  if (!conventions) return false;
  conventions.direction.lastIndex = start;
  return conventions.direction.test(text);
}

/** Whether emphasised words are an aside: they have the wording of one, or stand in lower case between two sentences. */
export function isStarredAside(text: string, start: number, end: number, language: Language): boolean {
  const words = text.slice(start, end).trim();
  if (!new RegExp(`^${DIRECTION}\\.?$`, "u").test(words)) return false;
  const isApart = opensSentence(text, start) && /^\s*(?:$|[\r\n]|["“«]?\p{Lu})/u.test(text.substr(end, CONTEXT));
  return (isApart && /^\p{Ll}/u.test(words)) || isDirectionAt(text, start, language);
}

/** What is left out may have been all that parted two sentences. */
function gapFor({ input, index, 0: written }: RegExpExecArray): string[] {
  const isNext = /^ \p{Lu}/u.test(input.substr(index + written.length, 2));
  return isNext && /[\p{L}\p{N}] ?$/u.test(before(input, index)) ? ["."] : [];
}

/** The language with rules that silence emoji and asides in brackets, before all its own. */
export function withSkips(language: Language, skip: readonly Skip[]): Language {
  const rules: TextRule[] = [];
  if (skip.includes("emoji")) {
    const pattern = new RegExp(String.raw`${PICTURE}(?:[\u200d ]?${PICTURE}){0,50}`, "uy");
    rules.push({ name: "skipped emoji", gate: /[^\0-\x7f]|.\ufe0f?\u20e3/y, pattern, say: gapFor, examples: {} });
  }
  if (skip.includes("asides")) {
    rules.push({
      name: "skipped aside",
      pattern: new RegExp(String.raw`(?<![\p{L}\p{N}\]])(?:\[(${DIRECTION})\]|\(${DIRECTION}\))`, "uy"),
      say(match) {
        const { input, index, 0: written, 1: squared } = match;
        // "Press [Enter] to go on" names a key, and most round brackets hold words to be said.
        const isName =
          /^\p{Lu}/u.test(squared ?? "") && /^ \p{Ll}|^[.,?!]/u.test(input.substr(index + written.length, 2));
        return (squared && !isName) || isDirectionAt(input, index + 1, language) ? [] : undefined;
      },
      examples: {},
    });
  }
  return rules.length > 0 ? { ...language, rules: [...rules, ...language.rules] } : language;
}
