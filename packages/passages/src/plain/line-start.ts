// The Markdown that opens a line of plain text.
import { MAX_HEADING_LENGTH } from "../lines.ts";
import type { Cursor } from "./cursor.ts";

/** What a line is, by its first characters, and how many of them are markup. */
export interface LineStart {
  readonly kind: "item" | "row" | "heading" | "fence" | "rule" | "underline" | "silent";
  readonly length: number;
}

const BULLET = /^[-*+•◦‣▪▫■□●○·–➤►▶→][ \t]/;
/** The number stays in the text, to be said. */
const NUMBER = /^(?:\*\*)?(?:\(?(?:\d{1,2}|[a-h])\)|(?:\d{1,2}|[a-h])\.)[ \t]|^\[?\d\d?:\d\d\]/;
const MAX_FIRST_WORD = 8;
/** What a rule, a row of stars or the line under a table's head is made of. */
const NOT_OF_A_RULE = /[^-=*_~#•·⁂❦◆◇✦—─━═|:+ \t]/;
const MAX_RULE_LENGTH = 1000;
/** The line that gives a label its target, as in "[docs]: https://example.org". */
const LINK_DEFINITION = /^\[[^\][^]{1,60}\]: {1,4}(?:[^\s/]{0,60}[/#.]\S{1,600}|LICENSE)(?: "[^".?!]{0,100}")?\s*$/;
const MAX_DEFINITION_LENGTH = 900;

/** The markup at the first character of a line that is neither a space nor the sign of a quotation. */
export function lineStartAt(cursor: Cursor): LineStart | undefined {
  const word = cursor.until(0, MAX_FIRST_WORD, /\s|^[^-*+•◦‣▪▫■□●○·–➤►▶→=_~#⁂❦◆◇✦—─━═|:`[(\da-h]|[a-z]{2}/);
  if (/^(?:```|~~~)/.test(word)) {
    const line = restOfLine(cursor, MAX_HEADING_LENGTH);
    const fence = /^(?:`{3,}|~{3,})[ \t]*[\w+#.-]{0,20}(?:[ \t]+\S+=\S+)*[ \t]*$/.test(line);
    // Far more often than they open code, bare tildes underline a heading or part two scenes.
    if (fence) return { kind: /^~+\s*$/.test(line) ? "underline" : "fence", length: line.length };
  }
  if (!NOT_OF_A_RULE.test(word[0]!)) {
    const signs = cursor.until(0, MAX_RULE_LENGTH, NOT_OF_A_RULE).replace(/[\r\n]$/, "");
    const kind = NOT_OF_A_RULE.test(signs) ? undefined : kindOfRule(signs.trimEnd());
    if (kind) return { kind, length: signs.length };
  }
  if (/^#{1,6} /.test(word)) return { kind: "heading", length: word.length };
  if (BULLET.test(word)) {
    const hasBox = /^\[[ xX]\] /.test(cursor.until(2, 4, /^[^[]/));
    return { kind: "item", length: hasBox ? 6 : 2 };
  }
  if (NUMBER.test(word)) return { kind: "item", length: 0 };
  // "|x| = 1" is no row of a table.
  if (word[0] === "|")
    return /^\|[a-zA-Z]\| ?[=<>≤≥]/.test(cursor.until(0, 5, /[\r\n]/)) ? undefined : { kind: "row", length: 1 };
  if (word[0] === "[" && cursor.until(0, 64, /\].|[\r\n]/s).endsWith("]:")) {
    const line = restOfLine(cursor, MAX_DEFINITION_LENGTH);
    if (LINK_DEFINITION.test(line)) return { kind: "silent", length: line.length };
  }
  return undefined;
}

/** The length of the signs that close a fence, if they open the line. Text after them is no code. */
export function fenceEndAt(cursor: Cursor, sign: string): number {
  const signs = cursor.until(0, MAX_HEADING_LENGTH, new RegExp(`[^${sign}]`));
  const length = signs.lastIndexOf(sign) + 1;
  return length >= 3 ? length : 0;
}

function restOfLine(cursor: Cursor, most: number): string {
  return cursor.until(0, most, /[\r\n]/).replace(/[\r\n]$/, "");
}

function kindOfRule(signs: string): LineStart["kind"] | undefined {
  if (/[|+]/.test(signs)) return /[-=─━═]{2}/.test(signs) ? "silent" : undefined;
  if (/^(?:-{3,}|={3,})$/.test(signs)) return "underline";
  return /^[⁂❦◆◇✦#*]$/.test(signs) || signs.replace(/[\s:]/g, "").length >= 3 ? "rule" : undefined;
}
