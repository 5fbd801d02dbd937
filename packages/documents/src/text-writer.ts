import { type DocumentText, RUN_FIELDS, runAt } from "./document-text.ts";

/** Words with single spaces between them, or else white space. */
const PIECE = /\S+(?: \S+){0,200}|(\s+)/g;
/** A tag that a document shows as text. The text processor would take it for markup, and leave it unsaid. */
const SHOWN_TAG = /<(\/?[A-Za-z!][^<>\n]{0,400})>/g;
const PIECES_PER_JOIN = 4096;

/** What may come between two words, from the weakest to the strongest. */
const GAPS = ["", " ", "\n", "\n\n"] as const;
const [NONE, SPACE, LINE, BLOCK] = [0, 1, 2, 3];

/** Gathers the spoken text of a document, with the place in the source that each stretch came from. */
export class TextWriter {
  /** What to add to the offsets that are given, where the source is several files. */
  origin = 0;
  #joined = "";
  #pieces: string[] = [];
  #length = 0;
  #map = new Uint32Array(RUN_FIELDS * 256);
  #used = 0;
  #sourceEnd = 0;
  /** Whether the last stretch is as long as its source, so that one that follows it in both can join it. */
  #literal = false;
  #gap = NONE;

  /** Where the text so far ends. A gap is written only when a word follows it. */
  get length(): number {
    return this.#length;
  }

  /** Whether what is added next would touch the text before it. */
  get isInWord(): boolean {
    return this.#gap === NONE && this.#length > 0;
  }

  /** Adds text that stands in the source as it is. Its white space shrinks to single spaces, or `inLines` ends blocks. */
  copy(text: string, start: number, inLines = false): void {
    for (const { 0: piece, 1: space, index } of text.matchAll(PIECE)) {
      if (!space) this.#write(piece, start + index, start + index + piece.length);
      else if (inLines && /[\r\n]/.test(space)) this.endBlock();
      else this.space();
    }
  }

  /** Adds text that the source writes in another way, such as `&` for `&amp;`. */
  substitute(text: string, start: number, end: number): void {
    const words = text.trim().replace(/\s+/g, " ");
    if (words) this.#write(words, start, end);
    else if (text) this.space();
  }

  space(): void {
    this.#gap = Math.max(this.#gap, SPACE);
  }

  /** Takes back a space that no word has followed yet. */
  closeUp(): void {
    if (this.#gap === SPACE) this.#gap = NONE;
  }

  /** Two in a row end the block. */
  endLine(): void {
    this.#gap = this.#gap < LINE ? LINE : BLOCK;
  }

  /** Ends the sentence. */
  endBlock(): void {
    this.#gap = BLOCK;
  }

  finish(): DocumentText {
    const text = (this.#joined + this.#pieces.join("")).replace(SHOWN_TAG, "‹$1›");
    return { text, sourceMap: this.#map.slice(0, this.#used) };
  }

  #write(text: string, start: number, end: number): void {
    if (this.#gap !== NONE && this.#length > 0)
      this.#append(GAPS[this.#gap]!, this.#sourceEnd, Math.max(this.#sourceEnd, this.origin + start));
    this.#gap = NONE;
    this.#append(text, this.origin + start, this.origin + end);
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
      this.#map.set([this.#length, start, end], this.#used);
      this.#used += RUN_FIELDS;
    }
    this.#literal = literal;
    this.#sourceEnd = end;
    this.#length += text.length;
    if (this.#pieces.push(text) === PIECES_PER_JOIN) this.#joined += this.#pieces.splice(0).join("");
  }
}

/** A part of a text, without the gap before it. Its offsets still point into the whole source. */
export function partOf({ text, sourceMap }: DocumentText, from: number, to: number): DocumentText {
  const part = text.slice(from, to).trimStart();
  const first = to - part.length;
  const runs = sourceMap.slice(runAt(sourceMap, first), runAt(sourceMap, to - 1) + RUN_FIELDS);
  // A stretch that is cut is a literal one, since no substitute holds a gap between blocks.
  const lastEnd = sourceMap[runAt(sourceMap, to - 1) + RUN_FIELDS] ?? text.length;
  runs[runs.length - 1]! -= lastEnd - to;
  runs[1]! += first - runs[0]!;
  for (let i = 0; i < runs.length; i += RUN_FIELDS) runs[i] = Math.max(0, runs[i]! - first);
  return { text: part, sourceMap: runs };
}
