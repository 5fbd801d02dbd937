// The HTML that turns up in plain text and in Markdown. A whole page is for a parser, not for this.
import { oneOf } from "./word-list.ts";

const isInline = oneOf(`
  a abbr b bdi bdo big cite code del dfn em font i img ins kbd mark q s samp small span strike strong sub sup tt u var wbr`);
const isBlock = oneOf(`
  article aside blockquote body br caption center dd details div dl dt figcaption figure footer h1 h2 h3 h4 h5 h6 head
  header hr html li main nav ol p picture pre section summary table tbody tfoot thead tr ul`);
const isCell = oneOf("td th");
/** Elements whose names are also those of placeholders, as in "cp <source> <dest>". */
const isOther = oneOf(`
  address audio button canvas circle col colgroup embed fieldset form g iframe input label legend link meta noscript
  object option path rect ruby rt select source svg textarea time title track video`);

/** An attribute that a stream has not finished yet runs to the end of the text, so that none of it is spoken early. */
const ATTRIBUTE = String.raw`\s{1,40}[\w:@.-]{1,40}(?: ?= ?(?:"[^"]{0,2000}(?:"|$)|'[^']{0,2000}(?:'|$)|[^\s"'<>]{1,400}))?`;
const TAG = String.raw`<(/?)([A-Za-z][A-Za-z\d-]{0,30})((?:${ATTRIBUTE}){0,30})\s{0,40}(?:/?>|($))`;
const HIDDEN = String.raw`<!--[^]{0,3000}?(?:-->|$)|<(script|style)\b[^<>]{0,400}>[^]{0,3000}?(?:</\1>|$)|<(?:!doctype|\?xml) [^<>]{1,200}>`;

/** How far to look for the closing tag that shows "<button>" to be no placeholder. */
const MAX_ELEMENT_LENGTH = 200;

let patterns: readonly [tag: RegExp, hidden: RegExp] | undefined;

/**
 * The tag, comment or script at `start`, and the mark that it stands for: a line feed for a block, a comma for a cell.
 * Only HTML's own elements count, so "a < b", "List<T>", "<break/>" and a placeholder such as "<file>" stay text. So does a
 * tag that the text talks about.
 */
export function htmlTagAt(text: string, start: number): { length: number; mark?: string } | undefined {
  // A backtick before the tag opens a span of code, unless it closes one.
  if (text[start] !== "<" || (text[start - 1] === "`" && !/[\w)\]]/.test(text[start - 2] ?? ""))) return undefined;
  patterns ??= [new RegExp(TAG, "y"), new RegExp(HIDDEN, "yi")];
  const [tag, hidden] = patterns.map((pattern) => {
    pattern.lastIndex = start;
    return pattern.exec(text);
  });
  const [written = "", slash, writtenName = "", attributes = "", unfinished] = tag ?? [];
  if (tag && /^ (?:tag|element)s?\b/.test(text.substr(start + written.length, 10)) && !slash) return undefined;
  if (hidden) return { length: hidden[0].length };
  if (!tag) return undefined;

  const isMixedCase = writtenName !== writtenName.toLowerCase() && writtenName !== writtenName.toUpperCase();
  const name = writtenName.toLowerCase();
  const common = isInline(name) || isBlock(name) || isCell(name);
  if (isMixedCase || !(common || isOther(name))) return undefined;
  const [earlier, later] = [
    text.slice(Math.max(0, start - 2), start),
    text.substr(start + written.length, MAX_ELEMENT_LENGTH),
  ];
  const bare = unfinished === undefined && (attributes === "" || name === "details");
  // The look ahead stays within the sentence, as streaming needs.
  const isClosed = () => later.split(/[.?!]\s|\n/, 1)[0]!.includes(`</${writtenName}>`);
  // An element's content follows its tag at once. A tag that stands as a word does is one: "Pass <table> to it", "Box<i>,".
  const standsAsWord = /\w ?$/.test(earlier) && /^(?: \p{Ll}|[.,;:)>])/u.test(later) && !/^(?:br|hr|wbr)$/.test(name);
  const isTypeArgument = writtenName !== name && /\w$/.test(earlier) && name !== "br";
  const opens = common && !standsAsWord && !isTypeArgument;
  if (!attributes.includes("=") && !(bare && (slash || opens || isClosed()))) return undefined;
  const wraps = name === "br" && /^ ?\p{Ll}/u.test(text.substr(start + written.length, 2));
  if (wraps) return { length: written.length, mark: " " };
  if (isCell(name)) return { length: written.length, ...(!slash && { mark: "," }) };
  return { length: written.length, ...(isBlock(name) && { mark: "\n" }) };
}
