import { firstIndex, type PassageWriter } from "@syntagm/passages";
import { SyntagmError } from "@syntagm/utterance";
import type { Env, Token } from "markdown-it";
import type { About } from "../about.ts";
import { writeElement } from "../elements/walk.ts";
import { Styles } from "../markup/style-sheets.ts";
import { Outline } from "./outline.ts";
import { createParser, forParser, frontMatterOf, MAX_NESTING } from "./syntax.ts";
import { closedIn, closerOfBlock, closerOfTag, standsAsText } from "./tags.ts";

const FORMULA_TAG = '<script type="math/tex">';
/** The box before an item of a list of tasks. */
const CHECKBOX = /^\[[ xX]\]\s/;
const CELL = /(?<=^|\|)[^|].*?(?=(?<!\\)\||$)/gs;

/** Writes the text of Markdown, as GitHub shows it. */
export function readMarkdown(source: string, name: string, writer: PassageWriter): About {
  const root = new Translation(source, name).outline().parse(name);
  new Styles().apply(root);
  const matter = frontMatterOf(source);
  const field = (key: string): string =>
    new RegExp(`^${key}[ \\t]*[:=][ \\t]*(["']?)([^\\s[>|].*?)\\1[ \\t]*$`, "m").exec(matter)?.[2] ?? "";
  const language = field("lang(?:uage)?");
  writeElement(root, writer, { language });
  return { title: field("title"), author: field("author"), language };
}

/** The lines of a block's content, which lack the marks of its lists and quotations, and where each is in the source. */
interface Lines {
  readonly inContent: number[];
  readonly inSource: number[];
  readonly lengths: number[];
}

/** Turns the parser's tokens into an outline. The parser knows only the lines that a block has, so the columns are found here. */
class Translation {
  readonly #outline: Outline;
  readonly #syntax = createParser();
  readonly #env: Env = {};
  readonly #text: string;
  /** Where each line starts in the source, and in the parser's text. */
  readonly #lineStarts: number[];
  readonly #textStarts: number[];

  constructor(
    private readonly source: string,
    private readonly name: string,
  ) {
    this.#outline = new Outline(source);
    this.#text = forParser(source);
    const startsIn = (text: string): number[] => {
      const starts = [Number(text.startsWith("\ufeff"))];
      for (const { 0: end, index } of text.matchAll(/\r\n?|\n/g)) starts.push(index + end.length);
      return starts;
    };
    this.#lineStarts = startsIn(source);
    this.#textStarts = startsIn(this.#text);
  }

  outline(): Outline {
    const { parser } = this.#syntax;
    const tokens: Token[] = [];
    parser.block.parse(this.#text, parser, this.#env, tokens);
    this.#outline.tag("<!doctype html><body>");
    /** The number that the last item of each open list was written with, and the one that it shows. */
    const lists: { written?: string; shown: number }[] = [];
    for (const [index, token] of tokens.entries()) {
      const { type, tag, nesting, content, info, markup, level } = token;
      const line = token.map?.[0] ?? 0;
      if (level >= MAX_NESTING - 1) throw new SyntagmError(`${this.name}: its lists or quotations nest too deep`);
      if (type === "ordered_list_open") lists.push({ shown: 0 });
      if (type === "ordered_list_close") lists.pop();
      if (type === "list_item_open" && info) {
        const list = lists.at(-1)!;
        // Some number every item 1, and leave the counting to Markdown.
        list.shown = list.written === info ? list.shown + 1 : Number(info);
        list.written = info;
        const start = this.#lineStarts[line]! + this.#line(line).indexOf(info + markup);
        this.#outline.placedTag(`<li value=${list.shown}>`, start, start + info.length + 1);
      } else if (type === "tr_open") this.#row(line, tokens[index + 1]?.content ?? "");
      else if (type === "inline" && !token.map) continue;
      else if (type === "inline") this.#inline(content, this.#linesOf(content, line), tokens[index - 2]);
      else if (type === "html_block") this.#htmlBlock(content, line);
      else if (type === "fence" || type === "code_block") {
        const isFormula = info.trim() === "math";
        this.#outline.tag(isFormula ? `<p>${FORMULA_TAG}` : "<pre>");
        this.#add("words", this.#linesOf(content, line + Number(type === "fence")), 0, content.length);
        this.#outline.tag(isFormula ? "</script></p>" : "</pre>");
      } else if (tag && !token.hidden) this.#outline.tag(nesting < 0 ? `</${tag}>` : `<${tag}>`);
    }
    return this.#outline;
  }

  #line(number: number): string {
    return this.#text.slice(this.#textStarts[number], (this.#textStarts[number + 1] ?? this.#text.length + 1) - 1);
  }

  #linesOf(content: string, first: number): Lines {
    const lines: Lines = { inContent: [], inSource: [], lengths: [] };
    let at = 0;
    for (const [index, line] of content.split("\n").entries()) {
      const words = line.trim();
      const whole = this.#line(first + index);
      lines.inContent.push(at + line.length - line.trimStart().length);
      lines.inSource.push((this.#lineStarts[first + index] ?? this.source.length) + whole.lastIndexOf(words));
      lines.lengths.push(words.length);
      at += line.length + 1;
    }
    return lines;
  }

  /** Adds a stretch of a block's content, line by line. */
  #add(kind: "words" | "html" | "reference", lines: Lines, from: number, to: number): void {
    const { inContent, inSource, lengths } = lines;
    const first = Math.max(0, firstIndex(inContent.length, (line) => inContent[line]! > from) - 1);
    for (let line = first; line < inContent.length && inContent[line]! <= to; line++) {
      const [at, start] = [inContent[line]!, inSource[line]!];
      if (line > first) this.#lineEnd(inSource[line - 1]! + lengths[line - 1]!, kind);
      this.#outline[kind](start + Math.max(0, from - at), start + Math.min(lengths[line]!, to - at));
    }
  }

  /** Adds the end of the line that has its last word before an offset. */
  #lineEnd(offset: number, kind: "words" | "html" | "reference"): void {
    const next = this.#lineStarts[firstIndex(this.#lineStarts.length, (line) => this.#lineStarts[line]! > offset)];
    if (next !== undefined) this.#outline[kind](next - 1, next);
  }

  /** The cells are taken from the line, since the parser drops those that the table's head has no column for. */
  #row(number: number, firstCell: string): void {
    const line = this.#line(number);
    // The marks of a list or a quotation may come before the row.
    const opening = line.search(/\||$/);
    const skipped = firstCell ? line.lastIndexOf(firstCell.split("|")[0]!, opening) : -1;
    const from = skipped < 0 ? opening : skipped;
    this.#outline.tag("<tr>");
    for (const { 0: cell, index } of line.slice(from).matchAll(CELL)) {
      const start = this.#lineStarts[number]! + from + index;
      this.#outline.tag("<td>");
      this.#inline(cell, { inContent: [0], inSource: [start], lengths: [cell.length] });
    }
  }

  #htmlBlock(content: string, line: number): void {
    const lines = this.#linesOf(content, line);
    const closer = closerOfBlock(content);
    if (closer === undefined) {
      this.#outline.tag("<p>");
      this.#inline(content, lines);
    } else this.#add("html", lines, 0, content.length);
    this.#outline.tag(closer ?? "</p>");
  }

  #inline(content: string, lines: Lines, opener?: Token): void {
    const { parser } = this.#syntax;
    const tokens: Token[] = [];
    const from = opener?.type === "list_item_open" && CHECKBOX.test(content) ? "[x]".length : 0;
    parser.inline.parse(" ".repeat(from) + content.slice(from), parser, this.#env, tokens);
    this.#addTokens(tokens, content, lines, from);
  }

  #addTokens(tokens: readonly Token[], content: string, lines: Lines, from: number): void {
    const outline = this.#outline;
    let closed: Set<string> | undefined;
    let at = from;
    for (const token of tokens) {
      const { type, tag, nesting, markup } = token;
      const start = this.#syntax.startOf(token);
      const add = (kind: "words" | "html" | "reference", first: number, length: number): void => {
        this.#add(kind, lines, Math.max(first, at), first + length);
        at = first + length;
      };
      const { length } = token.content;
      if (type === "text")
        add("words", start < from ? start : content.indexOf(token.content, Math.max(at, start)), length);
      else if (type === "text_special" && token.info === "entity") add("reference", start, markup.length);
      else if (type === "text_special") add("words", content.indexOf(token.content, start), length);
      else if (type === "code_inline") {
        const isPadded = !content.startsWith(markup, start + markup.length + length);
        add("words", start + markup.length + Number(isPadded), length);
      } else if (type === "formula") {
        outline.tag(FORMULA_TAG);
        add("words", content.indexOf(token.content, start + 1), length);
        outline.tag("</script>");
      } else if (type === "html_inline") {
        closed ??= closedIn(tokens);
        const isText = standsAsText(token.content, closed);
        add(isText ? "words" : "html", start, length);
        if (!isText) outline.tag(closerOfTag(token.content, closed));
      } else if (type === "softbreak") {
        const line = firstIndex(lines.inContent.length, (index) => lines.inContent[index]! > start) - 1;
        this.#lineEnd(lines.inSource[Math.max(0, line)]!, "words");
      } else if (type === "image") {
        outline.tag("<img>");
        this.#addTokens(token.children ?? [], content, lines, start);
        outline.tag("<img>");
      } else if (tag) outline.tag(nesting < 0 ? `</${tag}>` : `<${tag}>`);
    }
  }
}
