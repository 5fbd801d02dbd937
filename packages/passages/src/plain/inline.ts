// The Markdown that chat answers have within a line. What is not taken here stays in the text, where a lone sign is silent.
import type { Cursor } from "./cursor.ts";
import { type Markup, SENTENCE_END } from "./markup.ts";

const MAX_EMPHASIS_LENGTH = 200;
const MAX_LINK_TEXT = 100;
const MAX_TARGET_LENGTH = 800;

// biome-ignore lint/suspicious/noControlCharactersInRegex: terminal codes start with the escape character
const TERMINAL_CODE = /^\x1b(?:\[[0-?]{0,40}[@-~]|\][^\x07\x1b\s]{0,150}(?:\x07|\x1b\\)|\(B)/;
const TERMINAL_CODE_END = new RegExp(String.raw`${TERMINAL_CODE.source}|\s`);
const TARGET = /^\]\((?:[^\s()]|\([^\s()]{0,80}\)){1,600}(?: "[^".?!\r\n]{0,100}")?\)/;
const TARGET_END = new RegExp(String.raw`${TARGET.source}|[\r\n]|^\S* [^"]`);

/** The stars or the underscore that open emphasis, if their partner comes in the same sentence. */
export function emphasisAt(cursor: Cursor): Markup | undefined {
  if (/[\p{L}\p{N}*_\\^/{})\]$]/u.test(cursor.behind(1))) return undefined;
  const signs = /^(?:\*{1,3}|_)(?=[\p{L}\p{N}"“'‘«$€£])/u.exec(cursor.until(0, 4, /[^*_]/))?.[0];
  if (!signs) return undefined;
  const { length } = signs;
  const closing = String.raw`(?<=[^\s\\${signs[0]}])[${signs[0]}]{${length}}`;
  const stop = new RegExp(String.raw`${closing}[^\p{L}\p{N}${signs[0]}]|${SENTENCE_END.source}`, "u");
  const ahead = cursor.until(length, MAX_EMPHASIS_LENGTH, stop);
  const partner = ahead.search(new RegExp(String.raw`${closing}[^\p{L}\p{N}]?$`, "u"));
  return partner < 0 ? undefined : { length, partner, emphasis: length === 1 ? "moderate" : "strong" };
}

/** The number of a footnote, or with a length of 1 the bracket that opens a link. */
export function bracketAt(cursor: Cursor): Markup | undefined {
  const before = cursor.behind(1);
  if (/[\w\\]/.test(before) && cursor.until(1, 1) !== "^") return undefined;
  const ahead = cursor.until(1, MAX_LINK_TEXT, /[[\r\n]|\].|[.?!…]\W/s);
  const note = (/[.,;:"”\]]/.test(before) ? /^(?:\^\w{1,12}|\d{1,3})\](?!\()/ : /^\^\w{1,12}\]/).exec(ahead)?.[0];
  if (note) return { length: 1 + note.length };
  return before !== "]" && /^!\[$|.\][([]$/.test(ahead) ? { length: 1 } : undefined;
}

/** What ends a link: its target or its label. Where none is open, as in "f[i](x)", only an address is one. */
export function linkEndAt(cursor: Cursor, isOpen: boolean): Markup | undefined {
  const next = cursor.until(1, 1);
  if (next === "[" && isOpen) {
    const label = cursor.until(2, MAX_LINK_TEXT, /[\][\r\n]|[.?!] /);
    return label.endsWith("]") ? { length: 2 + label.length } : undefined;
  }
  const target = next === "(" ? TARGET.exec(cursor.until(0, MAX_TARGET_LENGTH, TARGET_END))?.[0] : undefined;
  return target && (isOpen || /[/#]|\.\w/.test(target)) ? { length: target.length } : undefined;
}

/** A terminal's code for a colour or a link. It may stand inside a word. */
export function terminalCodeAt(cursor: Cursor): Markup | undefined {
  const code = TERMINAL_CODE.exec(cursor.until(0, MAX_EMPHASIS_LENGTH, TERMINAL_CODE_END))?.[0];
  if (!code) return undefined;
  const insideWord = /\p{Ll}/u.test(cursor.behind(1)) && /\p{Ll}/u.test(cursor.until(code.length, 1));
  return { length: code.length, ...(insideWord && { text: "" }) };
}

/** An apostrophe that was escaped for a web page. */
export function apostropheAt(cursor: Cursor): Markup | undefined {
  if (!/[A-Za-z]/.test(cursor.behind(1))) return undefined;
  const entity = /^&(?:#0?39|#x27|#8217|apos|rsquo);/.exec(cursor.until(0, 8, /.[^#\w]/s))?.[0];
  return entity ? { length: entity.length, text: "'" } : undefined;
}

/** The sign that will close the formula that opens here. Its signs and lines are no Markdown. */
export function formulaAt(cursor: Cursor): string | undefined {
  const opening = cursor.until(0, 2);
  if (opening === "\\(") return "\\)";
  if (opening === "\\[") return "\\]";
  if (opening === "\\b") return cursor.until(0, 7, /.[^a-z]/s) === "\\begin{" ? "\\end{" : undefined;
  // Amid prose, the signs of "It costs $$ now" open nothing.
  const isDisplayed =
    opening === "$$" && (/^$|[\r\n:] *$/.test(cursor.behind(8)) || /[\w\\(]/.test(cursor.until(2, 1)));
  return isDisplayed ? "$$" : undefined;
}
