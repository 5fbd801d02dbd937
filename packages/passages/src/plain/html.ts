// The HTML that turns up in plain text. A whole page is for a parser, not for this.
import type { Edge } from "../pieces.ts";
import type { Cursor } from "./cursor.ts";
import type { Markup } from "./markup.ts";

const INLINE =
  /^(?:a|abbr|b|bd[io]|big|cite|code|del|dfn|em|font|i|img|ins|kbd|mark|q|s|samp|small|span|strike|strong|su[bp]|tt|u|var|wbr)$/;
const BLOCK =
  /^(?:article|aside|blockquote|body|br|caption|center|d[dlt]|details|div|figcaption|figure|footer|h[1-6r]|head|header|html|li|main|nav|[ou]l|p|picture|pre|section|summary|table|tbody|tfoot|thead|tr)$/;
const CELL = /^t[dh]$/;
/** Elements whose names are also those of placeholders, as in "cp <source> <dest>". */
const OTHER =
  /^(?:address|audio|button|canvas|circle|col|colgroup|embed|fieldset|form|g|iframe|input|label|legend|link|meta|noscript|object|option|path|rect|ruby|rt|select|source|svg|textarea|time|title|track|video)$/;

const NAME = String.raw`\s{1,40}[\w:@.-]{1,40}`;
const VALUE = String.raw` ?= ?(?:"[^"]{0,2000}(?:"|$)|'[^']{0,2000}(?:'|$)|[^\s"'<>]{1,400})`;
/** An attribute with a value comes early, so prose after a stray "<b" soon shows that it is no tag. */
const ATTRIBUTES = `(?:${NAME}){0,2}(?:${NAME}${VALUE}(?:${NAME}(?:${VALUE})?){0,30})?`;
/** The last group matches if the text ends inside the tag. */
const TAG = String.raw`</?[A-Za-z][A-Za-z\d]*(${ATTRIBUTES})\s{0,40}(?:/?>|([/=]? ?$))`;

/** A longer comment or script is read as text. */
const MAX_HIDDEN_LENGTH = 3000;
/** How far to look for the closing tag that shows "<button>" to be no placeholder. */
const MAX_ELEMENT_LENGTH = 200;
const MAX_NAME_LENGTH = 14;

let tagPattern: RegExp | undefined;

/**
 * The tag, comment or script at a "<". Only HTML's own elements count, so "a < b", "List<T>", "<break/>" and a
 * placeholder such as "<file>" stay text. So does a tag that the text talks about, and whatever does not close.
 */
export function htmlAt(cursor: Cursor): Markup | undefined {
  const opening = cursor.until(1, MAX_NAME_LENGTH, /^!--|^[/!?]?[A-Za-z\d]+[^A-Za-z\d]|^[^A-Za-z/!?]|\s/);
  if (opening === "!--") return hiddenAt(cursor, "-->");
  if (/^(?:!doctype|\?xml) /i.test(opening)) {
    const declaration = cursor.until(1, MAX_ELEMENT_LENGTH, /[<>]/);
    return declaration.endsWith(">") ? { length: 1 + declaration.length } : undefined;
  }
  const [, slash, writtenName = ""] = /^(\/?)([A-Za-z][A-Za-z\d]*)[\s/>]$/.exec(opening) ?? [];
  const name = writtenName.toLowerCase();
  if (writtenName !== name && writtenName !== writtenName.toUpperCase()) return undefined;
  if (!slash && (name === "script" || name === "style")) return hiddenAt(cursor, `</${writtenName}>`);
  const common = INLINE.test(name) || BLOCK.test(name) || CELL.test(name);
  if (!common && !OTHER.test(name)) return undefined;

  tagPattern ??= new RegExp(TAG, "y");
  tagPattern.lastIndex = cursor.at;
  const [{ length } = "", attributes = "", unfinished] = tagPattern.exec(cursor.text) ?? [];
  if (unfinished !== undefined) cursor.wait();
  if (length === 0 || unfinished !== undefined) return undefined;
  const later = slash ? "" : cursor.until(length, 11, /^[^ ]|^ \w*\W/);
  if (/^ (?:tag|element)s?\b/.test(later)) return undefined;
  if (!attributes.includes("=")) {
    if (attributes !== "" && name !== "details") return undefined;
    const earlier = cursor.behind(2);
    // An element's content follows its tag at once. A tag that stands as a word does is one: "Pass <table> to it".
    const standsAsWord = /\w ?$/.test(earlier) && /^(?: \p{Ll}|[.,;:)>])/u.test(later) && !/^(?:w?br|hr)$/.test(name);
    const isTypeArgument = writtenName !== name && /\w$/.test(earlier) && name !== "br";
    const isClosed = (): boolean =>
      cursor.until(length, MAX_ELEMENT_LENGTH, new RegExp(String.raw`[.?!]\s|\n|</${writtenName}>`)).endsWith(">");
    if (!slash && !(common && !standsAsWord && !isTypeArgument) && !isClosed()) return undefined;
  }
  if (name === "br" && /^ ?\p{Ll}/u.test(later)) return { length, text: " " };
  if (CELL.test(name) && !slash) return { length, text: ", " };
  if (BLOCK.test(name)) return { length, edge: edgeOf(slash ? "" : name) };
  if (!/^(?:em|i|strong|b)$/.test(name)) return { length };
  return { length, emphasis: slash ? null : name === "em" || name === "i" ? "moderate" : "strong" };
}

function edgeOf(name: string): Edge {
  if (name === "hr") return { kind: "paragraph", opens: "scene" };
  if (name === "br") return { kind: "sentence" };
  return { kind: /^h\d$/.test(name) ? "heading" : name === "li" || name === "tr" ? "item" : "paragraph" };
}

/** A comment or a script, if it closes. One that opens amid the words of a sentence must close in that sentence. */
function hiddenAt(cursor: Cursor, closing: string): Markup | undefined {
  const amidWords = /\p{L} ["“'(]?$/u.test(cursor.behind(3));
  const whole = cursor.until(
    0,
    MAX_HIDDEN_LENGTH,
    new RegExp(amidWords ? `${closing}|[.?!]\\s+\\p{Lu}` : closing, "u"),
  );
  if (!whole.endsWith(closing)) return undefined;
  // "It opens with <!-- and closes with -->."
  const talksOfIt = amidWords && /^<\S+ (?:and|or|to|\.\.\.|…) /.test(whole);
  return talksOfIt ? undefined : { length: whole.length };
}
