/** What the shape of a text says in any language: lines, Markdown, and characters that stand for plainer ones. */

/** A longer line is running text, whatever it starts with. */
export const MAX_HEADING_LENGTH = 160;
/** Text is seldom wrapped at fewer columns, so a shorter line was ended on purpose. */
const MAX_SHORT_LINE = 48;

// biome-ignore lint/suspicious/noControlCharactersInRegex: terminal codes start with the escape character
const TERMINAL_CODE = /\x1b(?:\[[0-?]{0,40}[@-~]|\][^\x07\x1b\s]{0,150}(?:\x07|\x1b\\)|\(B)/g;
const VARIANT =
  // biome-ignore lint/suspicious/noControlCharactersInRegex: control characters count as spaces
  /[\0-\x08\x0e-\x1f\x7f\x85\xa0\u2000-\u200a\u2010-\u2012\u2028\u202f\u205f\u2236\u3000\ufeff\uff01-\uff5e]/g;
const APOSTROPHE_ENTITY = /&(?<=[A-Za-z]&)(?:#0?39|#x27|#8217|apos|rsquo);(?=[a-z])/g;
const FULL_WIDTH_OFFSET = 0xfee0;

const PARAGRAPH_BREAK = /\u2029|\f|(?:\r\n|\r(?!\n)|\n)[^\r\n]*[\r\n]/;
const BULLET = "[-*+•◦‣▪▫■□●○·–➤►▶→]";
const ITEM = String.raw`(?:${BULLET}|\(?(?:\d{1,2}|[a-h])\)|(?:\d{1,2}|[a-h])\.)[ \t]`;
const WHOLE_LINE = String.raw`#{1,6} |\||\x60{3}|~{3}|[-=*_]{3}`;
const OPENS_BLOCK = new RegExp(String.raw`(?:> ?){0,4}(?:\*\*)?(?:${ITEM}|${WHOLE_LINE})|\[?\d\d?:\d\d\]`, "y");
const IS_ITEM = new RegExp(`^${ITEM}`);
const IS_WHOLE_LINE = new RegExp(String.raw`^(?:${WHOLE_LINE})|^\*\*[^*]+\*\*:?$|\|$`);
/** The line that gives a label its target, as in "[docs]: https://example.org". */
const LINK_DEFINITION = String.raw`\[[^\][^\r\n]{1,60}\]: {1,4}(?:[^\s/]{0,60}[/#.]\S{1,600}|LICENSE)(?: "[^".?!\r\n]{0,100}")?(?![^\r\n])`;
const LINE_MARKUP = new RegExp(
  String.raw`(?:${BULLET}[ \t](?:\[[ xX]\] )?|#{1,6} |>{1,4}|(?:\x60{3}|~{3})(?: [a-z]{1,12}(?=[\r\n])|[\w+#-]{0,20})|\|(?![a-zA-Z]\| ?[=<>≤≥])|${LINK_DEFINITION})`,
  "y",
);
/** A link's opening bracket, and its closing one with the target. The look ahead stays within the sentence. */
const LINK = String.raw`!\[|\[(?=(?:[^\][.?!…\r\n]|\.\w){1,100}\][([])(?<![\w\]]\[)|\[(?=!\[)|\]\((?:[^\s()]|\([^\s()]{0,80}\)){1,600}(?: "[^".?!\r\n]{0,100}")?\)`;
/** The label that ends a link in Markdown's other style, "[text][label]". In "a[i][j]" a name comes first. */
const LINK_LABEL = String.raw`\](?<=(?:(?<![\w\]])\[[^\][\r\n]{1,100}|[\])])\])\[(?:[^\][\s]|(?<![.?!]) ){0,60}\]`;
const FOOTNOTE = String.raw`\[\^\w{1,12}\]|(?<=[.,;:"”\]])\[\d{1,3}\]|(?<=[^\s\d]{3}|[.,])[⁰¹²³⁴-⁹]{1,3}`;
/** The rule under a table's head or a heading. */
const RULE = String.raw`\|[ :]{0,2}-{2,200}[ :]{0,2}|[-=+]{4,200}|===|_{2,200}`;
/** Signs of emphasis, code and formulas, and the characters that draw boxes. */
const DECORATION = String.raw`(?<![A-Za-z\d])_|_(?![A-Za-z\d])|\\[()[\]]|[*\x60~#^\\<>{}\u2500-\u25ff]`;
const INLINE_MARKUP = new RegExp([LINK, LINK_LABEL, FOOTNOTE, RULE, DECORATION].join("|"), "y");

/** The text with terminal codes blanked and variants of ASCII made plain. Every offset stays as it was. */
export function plainText(text: string): string {
  return text
    .replace(TERMINAL_CODE, (code, at: number) => {
      const insideWord = /^\p{Ll}{2}$/u.test(text.charAt(at - 1) + text.charAt(at + code.length));
      return (insideWord ? "\u2060" : " ").repeat(code.length);
    })
    .replace(APOSTROPHE_ENTITY, (entity) => "'".padStart(entity.length, "\u2060"))
    .replace(VARIANT, (character) => {
      if (character > "\uff00") return String.fromCharCode(character.charCodeAt(0) - FULL_WIDTH_OFFSET);
      if (character === "\u2236") return ":";
      return /[\x85\u2028]/.test(character) ? "\n" : /[\u2010-\u2012]/.test(character) ? "-" : " ";
    });
}

/** Whether the white space from `start` to `end` closes a paragraph, a heading or an item of a list. */
export function endsBlock(text: string, start: number, end: number): boolean {
  const space = text.slice(start, end);
  if (PARAGRAPH_BREAK.test(space)) return true;
  if (!/[\r\n]/.test(space)) return false;
  OPENS_BLOCK.lastIndex = end;
  if (OPENS_BLOCK.test(text)) return true;

  const before = text.slice(Math.max(0, start - MAX_HEADING_LENGTH), start);
  const line = before.slice(Math.max(before.lastIndexOf("\n"), before.lastIndexOf("\r")) + 1).trimStart();
  if (line.endsWith("|") || (line.length <= MAX_SHORT_LINE && /[@#]\w+$/.test(line))) return true;
  if (line.length === MAX_HEADING_LENGTH) return false;
  if (IS_WHOLE_LINE.test(line)) return true;
  const next = text.slice(end, end + 4);
  if (/^\p{Extended_Pictographic}|^\*\*\p{Lu}/u.test(next) && !/^\p{Ll}/u.test(line)) return true;
  if (!/^["“*[]{0,2}[\p{Lu}\d]/u.test(next) || /[.,;]$/.test(line)) return false;
  if (IS_ITEM.test(line)) return /[\r\n]$/.test(space);
  return line.length <= MAX_SHORT_LINE && isTitle(line);
}

/** A few words, or words with capitals. A short last word in lower case ("of", "and") leads on to the next line. */
function isTitle(line: string): boolean {
  const words = line.split(" ");
  if (/^\p{Ll}/u.test(line) || /^\p{Ll}{1,4}$/u.test(words.at(-1)!)) return false;
  return words.length <= 3 || !words.some((word) => /^\p{Ll}{5}/u.test(word) || /^\p{Ll}.*[.,]$/u.test(word));
}

/** The length of the bullet, heading sign, quotation sign or code fence that opens a line at `start`, or 0. */
export function lineMarkupAt(text: string, start: number): number {
  // No markup opens with a letter, and most tokens do.
  const lowered = text.charCodeAt(start) | 0x20;
  if ((lowered >= 0x61 && lowered <= 0x7a) || text[start] === "." || text[start] === ",") return 0;
  LINE_MARKUP.lastIndex = start;
  const length = LINE_MARKUP.exec(text)?.[0].length ?? 0;
  return length > 0 && /(?:^|[\r\n])[ \t>]*$/.test(text.slice(Math.max(0, start - 25), start)) ? length : 0;
}

/** The length of the silent markup at `start`, or 0. */
export function inlineMarkupAt(text: string, start: number): number {
  INLINE_MARKUP.lastIndex = start;
  return INLINE_MARKUP.exec(text)?.[0].length ?? 0;
}
