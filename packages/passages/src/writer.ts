import type { Block, BlockKind, Division, Passages, Span, Style } from "./passages.ts";
import { RUN_FIELDS } from "./places.ts";

/** Words with single spaces between them, or else white space. */
const PIECE = /\S+(?: \S+){0,200}|(\s+)/g;
const PIECES_PER_JOIN = 4096;

/** What may come between two words, from the weakest to the strongest. */
const GAPS = ["", " ", "\n", "\n\n"] as const;
const [NONE, SPACE, LINE, BLOCK] = [0, 1, 2, 3];

type Growing<T> = T & { end: number };

/** Gathers passages as a reader walks its source. A gap, a block or a span is written only once it has a word. */
export class PassageWriter {
  /** What to add to the offsets that are given, where the source is several files. */
  origin = 0;
  /** The kind that a block gets when its first word is written. */
  kind: BlockKind = "paragraph";
  #joined = "";
  #pieces: string[] = [];
  #length = 0;
  #map = new Uint32Array(RUN_FIELDS * 256);
  #used = 0;
  #sourceEnd = 0;
  /** Whether the last run is as long as its source, so that one that follows it in both can join it. */
  #literal = false;
  #gap = BLOCK;
  #division: Division | undefined;
  readonly #blocks: Growing<Block>[] = [];
  readonly #spans: Growing<Span>[] = [];
  readonly #styles: Style[] = [];

  /** Where the text so far ends. */
  get length(): number {
    return this.#length;
  }

  /** Whether what is added next would touch the text before it. */
  get isInWord(): boolean {
    return this.#gap === NONE;
  }

  /** Adds text that stands in the source as it is. Its white space shrinks to single spaces, or `inLines` ends lines. */
  copy(text: string, start: number, inLines = false): void {
    for (const { 0: piece, 1: space, index } of text.matchAll(PIECE)) {
      if (!space) this.#write(piece, start + index, start + index + piece.length);
      else if (!inLines || !/[\r\n]/.test(space)) this.space();
      else for (const _ of space.match(/\r\n?|\n/g)!) this.endLine();
    }
  }

  /** Adds text that the source writes in another way, such as `&` for `&amp;`. */
  substitute(text: string, start: number, end: number): void {
    const words = text.trim().replace(/\s+/g, " ");
    if (words) this.#write(words, start, end);
    else if (text) this.space();
  }

  /** Adds a formula in TeX. `shown` is for captions, and for a language that cannot read formulas. */
  maths(tex: string, start: number, end: number, shown = tex): void {
    this.open({ say: { maths: tex } });
    this.substitute(shown, start, end);
    this.close();
  }

  /** Adds to the style of what follows, until the matching `close`. Within a replacement it changes nothing. */
  open(style: Style): void {
    const outer = this.#styles.at(-1);
    this.#styles.push(outer?.say ? outer : { ...outer, ...style });
  }

  close(): void {
    this.#styles.pop();
  }

  space(): void {
    this.#gap = Math.max(this.#gap, SPACE);
  }

  /** Breaks the line, as `<br>` does. Two in a row end the block. */
  endLine(): void {
    this.#gap = this.#gap < LINE ? LINE : BLOCK;
  }

  endBlock(): void {
    this.#gap = BLOCK;
  }

  /** Ends the block, and has the next one open a scene or a chapter. */
  divide(division: Division): void {
    this.endBlock();
    if (this.#division !== "chapter") this.#division = division;
  }

  finish(): Passages {
    const text = this.#joined + this.#pieces.join("");
    return { text, sourceMap: this.#map.slice(0, this.#used), blocks: this.#blocks, spans: this.#spans };
  }

  #write(text: string, from: number, to: number): void {
    const before = this.#length;
    if (this.#gap !== NONE && before > 0)
      this.#append(GAPS[this.#gap]!, this.#sourceEnd, Math.max(this.#sourceEnd, this.origin + from));
    const start = this.#length;
    this.#append(text, this.origin + from, this.origin + to);
    const end = this.#length;

    if (this.#gap !== BLOCK) this.#blocks.at(-1)!.end = end;
    else if (this.#division) this.#blocks.push({ kind: this.kind, start, end, opens: this.#division });
    else this.#blocks.push({ kind: this.kind, start, end });
    this.#division = undefined;
    this.#gap = NONE;

    const [style, span] = [this.#styles.at(-1), this.#spans.at(-1)];
    if (span && span.style === style && span.end === before) span.end = end;
    else if (style) this.#spans.push({ start, end, style });
  }

  #append(text: string, start: number, end: number): void {
    const literal = text.length === end - start;
    if (literal && this.#literal && start === this.#sourceEnd) this.#map[this.#used - 1] = end;
    else {
      if (this.#used === this.#map.length) {
        const grown = new Uint32Array(2 * this.#used);
        grown.set(this.#map);
        this.#map = grown;
      }
      this.#map[this.#used++] = this.#length;
      this.#map[this.#used++] = start;
      this.#map[this.#used++] = end;
    }
    this.#literal = literal;
    this.#sourceEnd = end;
    this.#length += text.length;
    if (this.#pieces.push(text) === PIECES_PER_JOIN) this.#joined += this.#pieces.splice(0).join("");
  }
}
