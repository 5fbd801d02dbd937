import { MAX_HEADING_LENGTH } from "../lines.ts";
import type { BlockKind, Style } from "../passages.ts";
import type { Edge, PassagePiece } from "../pieces.ts";
import type { Cursor } from "./cursor.ts";
import type { Markup } from "./markup.ts";

/** Enough of a line to show that it is too long for a heading, even without its spaces. */
const KEPT_OF_A_LINE = 2 * MAX_HEADING_LENGTH;

/** Moves a cursor on, and gathers the pieces that its text makes. */
export class Output {
  readonly pieces: PassagePiece[] = [];
  /** The open block: its kind, how many of its lines have ended, and the last of those. */
  kind: BlockKind = "paragraph";
  lines = 0;
  lineBefore = "";
  /** The line as it is written, or the end of a long one. */
  line = "";
  /** The last that was given in this block. */
  lastCharacter = "";
  #style: Style | undefined;
  #afterMarkup = false;

  constructor(private readonly cursor: Cursor) {}

  /** Passes characters of the source, and has `text` read in their place. */
  take(length: number, text?: string): void {
    const { cursor } = this;
    const start = cursor.offset;
    const written = cursor.text.substr(cursor.at, length);
    const read = text ?? written;
    cursor.at += length;
    this.line = (this.line + written).slice(-KEPT_OF_A_LINE);
    if (read === "") return;
    if (this.#afterMarkup && /^[\p{L}\p{N}]{2}/u.test(this.lastCharacter + read[0]))
      this.pieces.push({ text: " ", start, end: start });
    this.pieces.push({ text: read, start, end: start + length, style: this.#style });
    this.lastCharacter = read.at(-1)!;
    this.#afterMarkup = false;
  }

  /** Passes markup, and does what it asks. */
  follow({ length, text, edge, emphasis }: Markup): void {
    this.take(length, text ?? "");
    if (text === undefined) this.#afterMarkup = true;
    if (edge) this.edge(edge);
    if (emphasis !== undefined) this.#style = emphasis ? { emphasis } : undefined;
  }

  edge(edge: Edge): void {
    this.pieces.push(edge);
    this.kind = edge.kind;
    this.lines = 0;
    this.lineBefore = this.lastCharacter = "";
    this.#style = undefined;
  }
}
