// A language model's reasoning, which it writes between tags before its answer.
import type { Cursor } from "./cursor.ts";
import type { Markup } from "./markup.ts";

const NAMES = "think|thinking|thought|reasoning";
const LONGEST_TAG = "</reasoning>".length;
const TAG = new RegExp(`^<(/?)(${NAMES})>$`);

/** The tag at a "<" that opens a thought, with the one that will close it, or a closing tag that stands alone. */
export function thinkingAt(cursor: Cursor): Markup | undefined {
  const [tag, slash, name] = TAG.exec(cursor.until(0, LONGEST_TAG, /.[^a-z/]/s)) ?? [];
  if (!tag) return undefined;
  if (slash) return { length: tag.length };
  // "It writes a <think> block first" only speaks of one.
  const standsAsWord = /\p{L} ["“'(]?$/u.test(cursor.behind(3)) && /\W/.test(cursor.until(tag.length, 1));
  return standsAsWord ? undefined : { length: tag.length, hidesUntil: `</${name}>` };
}

/** A whole thought that opens a line of a source, to the end if it does not close. */
export const THOUGHT = new RegExp(`^[ \\t]*<(${NAMES})>[^]*?(?:</\\1>|$(?![^]))`, "gm");
