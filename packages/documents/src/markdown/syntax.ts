// Markdown as GitHub reads it, with formulas and notes, by a parser whose time and memory grow with the text.
import MarkdownIt, { type MarkdownIt as Parser, type StateInline, type Token } from "markdown-it";

/** The parser silently passes over blocks that nest this deep. */
export const MAX_NESTING = 100;

/** The HTML parser supplies these. A long table or list would spend most of its memory on them. */
const NEEDLESS = /^(?:t[hd]_|t(?:head|body)_|tr_close|list_item_close)/;
const MAX_FORMULA_LENGTH = 2000;
const FORMULA = /^(?:\$\$(.+?)\$\$|\$(?!\s)([^$\n]*[^$\s\\])\$(?!\d)|\\\((.+?)\\\)|\\\[(.+?)\\\])/s;
const NOTE_NUMBER = /\[\^[^\]\s]{1,100}\]/y;
const FRONT_MATTER =
  /^\ufeff?(---|\+\+\+)[ \t]*\r?[\r\n](?=[\w"#-]+[^\r\n]*[:=]).{0,20000}?[\r\n](?:\1|\.\.\.)[ \t]*(?:[\r\n]|$)/s;
/** A line that no YAML or TOML has. It shows that the dashes around it are rules across the page. */
const PROSE_LINE = /^\p{L}[^\r\n:=]*$/mu;
/** What makes all the following lines HTML, until its closer comes. */
const ENDLESS = /<(?:!--|\?|!\[CDATA\[|(script|style|textarea|pre)(?![\w-]))/gi;
const CLOSERS: Readonly<Record<string, string>> = { "<!--": "-->", "<?": "?>", "<![cdata[": "]]>" };

/** The front matter, or "". */
export function frontMatterOf(source: string): string {
  const matter = FRONT_MATTER.exec(source)?.[0];
  return matter && !PROSE_LINE.test(matter) ? matter : "";
}

/**
 * The text for the parser, with each character in its line and column. It lacks the front matter, any `<` that would
 * hide the rest of the file, and the colon that would make a footnote of one word a link's address.
 */
export function forParser(source: string): string {
  const matter = frontMatterOf(source);
  const lowered = source.replace(/<\/[A-Za-z]+/g, (tag) => tag.toLowerCase());
  const lastOf = new Map<string, number>();
  return (matter.replace(/[^\r\n]/g, " ") + source.slice(matter.length))
    .replace(ENDLESS, (opener, name: string | undefined, at: number) => {
      const closer = name ? `</${name.toLowerCase()}` : CLOSERS[opener.toLowerCase()]!;
      if (!lastOf.has(closer)) lastOf.set(closer, lowered.lastIndexOf(closer));
      return lastOf.get(closer)! > at ? opener : `‹${opener.slice(1)}`;
    })
    .replace(/^\ufeff/, "")
    .replace(/\r\n?/g, "\n")
    .replace(/^(\[\^[^\]\s]{1,100})\]:/gm, "$1]]");
}

/** Between two sums of money there are words, and `\(` is also how Markdown writes a plain bracket. */
function isMaths(content: string, opener: string): boolean {
  if (opener === "$$") return !/^[\s$]*$|^ [a-z]{3,} [a-z]{2}/.test(content);
  const bare = content.replace(/\\[a-z]+\{[^{}]*\}|\\[a-z]+|\b(?:sin|cos|tan|log|exp|lim|max|min)\b/gi, " ");
  if (content.includes("**") || /(?:\p{L}{2,},? ){2}\p{L}{2}/u.test(bare)) return false;
  if (/\\[a-z]{2}|[=^]|_[{\d]/i.test(content)) return true;
  if (/\p{L}{4}|\p{L}{3}(?!\()|\b(?:or|to|in|US|pp?\.|[ie]\.[eg])(?!\w)|[-–/,(]$/u.test(bare)) return false;
  return opener === "$" || (opener === "\\(" ? /[\p{L}+<>]/u.test(content) : /[+<>]/.test(content));
}

/** A formula is taken whole, since its `*`, `_` and `\` are not Markdown's. */
function formula(state: StateInline, silent: boolean): boolean {
  const { src, pos, posMax } = state;
  if (src[pos] !== "$" && !(src[pos] === "\\" && (src[pos + 1] === "(" || src[pos + 1] === "["))) return false;
  const found = FORMULA.exec(src.slice(pos, Math.min(posMax, pos + MAX_FORMULA_LENGTH)));
  const content = found?.slice(1).find((group) => group !== undefined);
  if (!found || !content || !isMaths(content, found[0].slice(0, (found[0].length - content.length) / 2))) return false;
  if (!silent) state.push("formula", "", 0).content = content;
  state.pos += found[0].length;
  return true;
}

/** A note's number is silent. */
function noteNumber(state: StateInline, silent: boolean): boolean {
  NOTE_NUMBER.lastIndex = state.pos;
  if (!NOTE_NUMBER.test(state.src) || NOTE_NUMBER.lastIndex > state.posMax) return false;
  if (!silent) state.push("note", "", 0);
  state.pos = NOTE_NUMBER.lastIndex + Number(state.src[NOTE_NUMBER.lastIndex] === "]" && opensLine(state));
  return true;
}

const opensLine = ({ src, pos }: StateInline): boolean => pos === 0 || src[pos - 1] === "\n";

/** A parser whose inline tokens tell where their markup starts, in `level`, which nothing else reads once it is set. */
export function createParser(): { parser: Parser; startOf: (token: Token) => number } {
  const parser = new MarkdownIt({ html: true, maxNesting: MAX_NESTING });
  // No address is ever followed or shown.
  parser.validateLink = () => true;
  parser.normalizeLink = parser.normalizeLinkText = (address) => address;
  let [textStart, markupStart] = [0, 0];
  parser.inline.ruler.before("text", "place", (state, silent) => {
    if (silent) return false;
    markupStart = state.pos;
    if (state.pending === "") textStart = state.pos;
    return false;
  });
  parser.inline.ruler.before("escape", "formula", formula);
  parser.inline.ruler.before("link", "note", noteNumber);
  // It would join texts that do not touch in the source.
  parser.inline.ruler2.disable("fragments_join");
  parser.inline.State = class extends MarkdownIt.StateInline {
    override pushPending(): Token {
      const token = super.pushPending();
      token.level = textStart;
      return token;
    }

    override push(type: string, tag: string, nesting: -1 | 0 | 1): Token {
      const token = super.push(type, tag, nesting);
      token.level = markupStart;
      return token;
    }
  };
  parser.block.State = class extends MarkdownIt.StateBlock {
    override push(type: string, tag: string, nesting: -1 | 0 | 1): Token {
      const token = super.push(type, tag, nesting);
      // A row needs only its first cell's text, to be found in its line.
      const isLaterCell = type === "inline" && this.parentType === "table" && this.tokens.at(-2)!.type !== "tr_open";
      if (isLaterCell || NEEDLESS.test(type)) this.tokens.pop();
      return token;
    }
  };
  return { parser, startOf: ({ level }) => level };
}
