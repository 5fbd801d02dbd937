import { SyntagmError } from "@syntagm/utterance";
import { Parser } from "htmlparser2";
import { HiddenElements } from "./hidden.ts";
import { FormulaSigns } from "./mathml.ts";
import type { TextWriter } from "./text-writer.ts";

/** Old pages leave hundreds of tags open. The parser's time for each tag grows with their number. */
export const MAX_DEPTH = 2000;

/** The elements that end a sentence. */
export const BLOCKS = new Set(
  `address article aside blockquote body button caption center dd details dialog div dl dt fieldset figcaption figure
  footer form h1 h2 h3 h4 h5 h6 header hgroup hr legend li main menu nav ol p pre section summary table td th tr
  ul`.split(/\s+/),
);
/** They stand apart from their neighbours even with no space between. */
const SPACED = new Set(["del", "img", "input", "label", "mi", "mn", "mo"]);

/** A power or a note's number. On the line, it would join the word before it: 10<sup>3</sup> is not 103. */
const RAISED_NUMBER = /^[-−–]?\d{1,3}$/;
const superscript = (sign: string): string => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(sign)] ?? "⁻";

/** What a book needs to hear of as its pages are read. */
export interface BookHooks {
  /** A heading or any other element starts, with its `id` if it has one. */
  onElement(name: string, id: string | undefined): void;
  /** The content of a linked style sheet, if it is at hand. */
  styleSheet(address: string): string | undefined;
}

/** Writes the visible text of HTML. It takes a whole page, or the fragments that Markdown has between its own text. */
export class HtmlReader {
  /** The content of `title`. */
  title = "";
  readonly #parser: Parser;
  readonly #hidden: HiddenElements;
  readonly #open: string[] = [];
  /** The depth of the outermost hidden element that is open, or 0. */
  #hiddenAt = 0;
  #preformatted = 0;
  readonly #formula = new FormulaSigns();
  /** How much text had been written when the last link ended. */
  #linkEnd = -1;
  #sheet = "";
  /** How much the parser has been given, and what to add to its offsets to reach the source. */
  #given = 0;
  #shift = 0;

  constructor(
    private readonly source: string,
    private readonly name: string,
    private readonly writer: TextWriter,
    private readonly book?: BookHooks,
  ) {
    this.#hidden = new HiddenElements(book !== undefined);
    this.#parser = new Parser(
      {
        onopentag: (tag, attributes) => this.#enter(tag, attributes),
        onclosetag: (tag) => this.#leave(tag),
        ontext: (text) => this.#text(text),
      },
      // Books, and many pages, are XHTML.
      { recognizeSelfClosing: true },
    );
  }

  /** Whether the place that has been reached is inside a hidden element. */
  get isHidden(): boolean {
    return this.#hiddenAt > 0;
  }

  /** Reads a stretch of the source. */
  read(start: number, end: number): void {
    this.#shift = start - this.#given;
    this.#given += end - start;
    this.#parser.write(this.source.slice(start, end));
  }

  /** Writes text that stands in the source as it is, in the manner of the elements that are open. */
  copy(text: string, start: number, inLines = false): void {
    if (this.isHidden) return;
    const isRaised = RAISED_NUMBER.test(text) && this.writer.isInWord && this.#open.includes("sup");
    this.writer.copy(isRaised ? text.replace(/./g, superscript) : text, start, inLines);
  }

  end(): void {
    this.#parser.end();
    this.writer.endBlock();
  }

  #span(): [start: number, end: number] {
    const end = Math.min(this.source.length, this.#shift + this.#parser.endIndex + 1);
    return [Math.max(0, Math.min(end, this.#shift + this.#parser.startIndex)), end];
  }

  #enter(tag: string, attributes: Record<string, string>): void {
    const depth = this.#open.push(tag);
    if (depth > MAX_DEPTH) throw new SyntagmError(`${this.name}: elements nest more than ${MAX_DEPTH} deep`);
    const { id = tag === "a" ? attributes.name : undefined, alt, href, rel, media = "all" } = attributes;
    if (tag === "link" && href && rel === "stylesheet") this.#hidden.addStyles(this.book?.styleSheet(href) ?? "");
    // The rules of a sheet for print land inside this block, where they are passed over.
    if (tag === "style") this.#sheet = /all|screen/.test(media) ? "" : "@media print {";
    this.book?.onElement(tag, id);
    if (!this.isHidden && this.#hidden.has(tag, attributes)) this.#hiddenAt = depth;
    if (tag === "pre") this.#preformatted++;
    const signs = this.#formula.enter(tag);
    if (this.isHidden) return;
    this.#edge(tag);
    if (signs.startsWith("^")) this.writer.closeUp();
    if (signs) this.writer.substitute(signs, ...this.#span());
    if (signs === "÷") this.writer.space();
    // The links of a menu are set apart by their style alone.
    if (tag === "a" && this.#linkEnd === this.writer.length) this.writer.space();
    if (tag === "br") this.writer.endLine();
    if (tag === "img" && alt) this.writer.substitute(alt, ...this.#span());
  }

  #leave(tag: string): void {
    // A tag that the end of the file cuts short is closed without having been opened.
    if (this.#open.at(-1) !== tag) return;
    if (tag === "style") this.#hidden.addStyles(this.#sheet);
    if (tag === "pre") this.#preformatted--;
    const signs = this.#formula.leave();
    if (!this.isHidden) {
      this.#edge(tag);
      if (signs) this.writer.substitute(signs, ...this.#span());
      if (tag === "a") this.#linkEnd = this.writer.length;
    }
    if (this.#hiddenAt === this.#open.length) this.#hiddenAt = 0;
    this.#open.pop();
  }

  #edge(tag: string): void {
    if (BLOCKS.has(tag)) this.writer.endBlock();
    else if (SPACED.has(tag)) this.writer.space();
  }

  #text(text: string): void {
    const within = this.#open.at(-1);
    if (within === "style") this.#sheet += text;
    if (within === "title" && this.#hiddenAt === this.#open.length) this.title += text;
    if (this.isHidden) return;
    const [start, end] = this.#span();
    if (this.source.endsWith(text, end)) this.copy(text, end - text.length, this.#preformatted > 0);
    else this.writer.substitute(text === "−" && within === "sup" ? superscript(text) : text, start, end);
  }
}

/** Writes the visible text of a page, and gives its title. */
export function readHtml(source: string, name: string, writer: TextWriter, book?: BookHooks): string {
  const reader = new HtmlReader(source, name, writer, book);
  reader.read(0, source.length);
  reader.end();
  return reader.title.replace(/\s+/g, " ").trim();
}
