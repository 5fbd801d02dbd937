import type { DocumentText } from "@syntagm/documents/text";
import type { Input } from "./input.ts";

/** One letter or sign, with any accents. An emoji or a digit has its name anyway. */
const LONE_SIGN = /^(\s*)((?!\p{Emoji_Presentation})[\p{L}\p{P}\p{S}]\p{M}*)\s*$/u;
/** No longer text is looked at. */
const LONGEST = 16;

/** A text of one letter or sign, to be said by its name. Screen readers send these as the user types or moves the caret. */
export function namedSign({ pieces, length = Number.POSITIVE_INFINITY }: Input): DocumentText | undefined {
  const [, before, text] = (length <= LONGEST && Array.isArray(pieces) && LONE_SIGN.exec(pieces.join(""))) || [];
  if (before === undefined || text === undefined) return undefined;
  const whole = { start: 0, end: text.length };
  return {
    text,
    sourceMap: Uint32Array.of(0, before.length, before.length + text.length),
    blocks: [{ ...whole, kind: "paragraph" }],
    spans: [{ ...whole, style: { say: { as: "characters" } } }],
  };
}
