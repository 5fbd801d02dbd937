import { type MarkdownConfig, parser, Strikethrough, Table, TaskList } from "@lezer/markdown";
import { SyntagmError } from "@syntagm/utterance";
import { decodeHTML } from "entities/decode";
import { UNSPOKEN } from "./hidden.ts";
import { BLOCKS, HtmlReader } from "./html.ts";
import type { TextWriter } from "./text-writer.ts";

const FRONT_MATTER = /^\ufeff?(---|\+\+\+)[ \t]*\n(?=[\w"#-]+[^\n]*[:=]).{0,20000}?\n(?:\1|\.\.\.)[ \t]*(?:\n|$)/s;
/** A line that no YAML or TOML has. It shows that the dashes around it are rules across the page. */
const PROSE_LINE = /^\p{L}[^\n:=]*$/mu;
const LINK_DEFINITION = /^[ >]{0,8}(\[[^\][\n]{1,999}\]):/gm;
const FORMULA = /^(?:\$\$.+?\$\$|\$(?!\s)[^$\n]*[^$\s]\$(?!\d)|\\\(.+?\\\)|\\\[.*?[\\=^_+].*?\\\])/s;
const MAX_FORMULA_LENGTH = 600;
const NOTE_NUMBER = /^\[\^[^\]\s]+\]:?/;

/** A formula goes to the text processor as it is, since its `*`, `_` and `\` are not Markdown's. A note's number is silent. */
const EXTRAS: MarkdownConfig = {
  defineNodes: ["Formula", "NoteMark"],
  parseInline: [
    {
      name: "Extras",
      before: "Escape",
      parse(context, next, at) {
        const opening = String.fromCharCode(next);
        if (!"$\\[".includes(opening)) return -1;
        const [pattern, node] = opening === "[" ? [NOTE_NUMBER, "NoteMark"] : [FORMULA, "Formula"];
        const found = pattern.exec(context.slice(at, Math.min(context.end, at + MAX_FORMULA_LENGTH)))?.[0];
        // "$5 for **one**, or 9$" is no formula.
        return found && !found.includes("**") ? context.addElement(context.elt(node, at, at + found.length)) : -1;
      },
    },
  ],
};

const SILENT =
  /Mark(?:er)?$|^(?:CodeInfo|Link(?:Title|Label|Reference)|HorizontalRule|TableDelimiter|Comment|Processing.*)$/;
const BLOCK = /Heading|^(?:Paragraph|Task|ListItem|TableCell|FencedCode|CodeBlock|HTMLBlock|CommentBlock|Blockquote)$/;

/** Tags that people leave open, and mean as HTML all the same. */
const OFTEN_UNCLOSED = /^(?:[biu]|br|wbr|em|strong|small|span|su[bp])$/;

/**
 * The parser knows only line feeds, and no table whose rule has a space after it. It takes a footnote of one word for a
 * link's address. Every offset stays as it was.
 */
function forParser(source: string): string {
  return source
    .replace(/(?<! ) \r\n/g, "\t \n")
    .replaceAll("\r\n", " \n")
    .replaceAll("\r", "\n")
    .replace(/^(\[\^[^\]\s]{1,100}\]):/gm, "$1 ")
    .replace(/^[-|:> \t]{1,2000}[ \t]$/gm, (line) => {
      const rule = line.trimEnd();
      return rule.includes("|") && rule.includes("-")
        ? rule.replace("-", "-".repeat(1 + line.length - rule.length))
        : line;
    });
}

function frontMatterLength(text: string): number {
  const matter = FRONT_MATTER.exec(text)?.[0];
  return matter && !PROSE_LINE.test(matter) ? matter.length : Number(text.startsWith("\ufeff"));
}

/** Whether a tag that its paragraph never closes is one that the text talks about, or a placeholder: `List<String>`. */
function standsAsText(tag: string, name: string): boolean {
  if (/^<\/|\/>$/.test(tag)) return false;
  if (UNSPOKEN.has(name)) return true;
  return !tag.includes("=") && (/\s\w/.test(tag) || !(BLOCKS.has(name) || OFTEN_UNCLOSED.test(name)));
}

const labelOf = (written: string): string => written.toLowerCase().replace(/\s+/g, " ");

/** Writes the text of Markdown, as GitHub reads it. */
export function readMarkdown(source: string, name: string, writer: TextWriter): void {
  const text = forParser(source);
  const skipped = frontMatterLength(text);
  const labels = new Set(Array.from(text.matchAll(LINK_DEFINITION), ([, label]) => labelOf(label!)));
  const html = new HtmlReader(source, name, writer);
  const parents: string[] = [];
  const bareLinks: boolean[] = [];
  let at = skipped;
  /** The block that is being read, and the elements that it closes outside its spans of code. */
  let block: { readonly from: number; readonly to: number; closed?: Set<string> } = { from: 0, to: 0 };
  const isText = (tag: string): boolean => {
    const element = /[\w-]+/.exec(tag)![0].toLowerCase();
    if (!standsAsText(tag, element)) return false;
    block.closed ??= new Set(
      text
        .slice(block.from, block.to)
        .toLowerCase()
        .match(/`[^`]*`|<\/[\w-]+/g),
    );
    return !block.closed.has(`</${element}`);
  };
  /** The parser takes any brackets for a link, as in "a[i][j]" or "[sic]". */
  const isBare = (link: string): boolean => {
    const [, first, second = "[]"] = /^(\[[^\]]*\])(\[[^\]]*\])?$/.exec(link) ?? [];
    return first !== undefined && !labels.has(labelOf(second === "[]" ? first : second));
  };
  /** Passes what lies before a place, which is text unless it is inside HTML. */
  const passTo = (end: number): void => {
    if (end <= at) return;
    if (parents.includes("HTMLBlock") || parents.includes("CommentBlock")) html.read(at, end);
    else html.copy(text.slice(at, end), at, parents.at(-1) === "CodeText");
    at = end;
  };
  const enter = (node: { name: string; from: number; to: number }): boolean => {
    const [from, to] = [skipped + node.from, skipped + node.to];
    if (node.name !== "LinkTitle") passTo(from);
    const written = (): string => text.slice(from, to);
    const isNumber = node.name === "ListMark" && /^\d/.test(written());
    const isTarget = node.name === "URL" && parents.at(-1) !== "Autolink";
    const isBracket = /^Link(?:Mark|Label)$/.test(node.name) && bareLinks.at(-1) === true;
    if (BLOCK.test(node.name)) block = { from, to };
    // An item's paragraph goes on from its number.
    if (BLOCK.test(node.name) && !(node.name === "Paragraph" && parents.at(-1) === "ListItem")) writer.endBlock();
    if (node.name === "HTMLTag" && !isText(written())) html.read(from, to);
    else if (node.name === "HardBreak") writer.endLine();
    else if (node.name === "Escape" || node.name === "Entity") {
      if (!html.isHidden)
        writer.substitute(node.name === "Escape" ? written().slice(1) : decodeHTML(written()), from, to);
    } else if (isNumber || isBracket || !(isTarget || SILENT.test(node.name))) {
      parents.push(node.name);
      bareLinks.push(node.name === "Link" && isBare(written()));
      return true;
    }
    at = Math.max(at, to);
    return false;
  };
  const leave = (node: { name: string; to: number }): void => {
    passTo(skipped + node.to);
    parents.pop();
    bareLinks.pop();
    if (BLOCK.test(node.name)) writer.endBlock();
  };
  try {
    parser.configure([Table, TaskList, Strikethrough, EXTRAS]).parse(text.slice(skipped)).iterate({ enter, leave });
  } catch (error) {
    throw error instanceof RangeError ? new SyntagmError(`${name}: its lists or quotations nest too deep`) : error;
  }
  html.end();
}
