import { isHeading, MAX_VERSE_LINE, mayBeVerse, OPENING_LENGTH, opensWithCapital, standsAlone } from "../lines.ts";
import { type Edge, type PassagePiece, VERSE_BREAK } from "../pieces.ts";
import { Cursor } from "./cursor.ts";
import { fenceEndAt, type LineStart, lineStartAt } from "./line-start.ts";
import { Output } from "./output.ts";
import { WithinLine } from "./within-line.ts";

const LINE_END = /[\r\n\f\x85\u2028\u2029]/;
const ENDS_SENTENCE = /[.?!…][\p{Pe}\p{Pf}"'*_]{0,3}$/u;
/** Nobody wraps text at this many columns, so a longer line that ends a sentence is a paragraph. */
const MAX_WRAPPED_LINE = 120;
/** So many blank lines part more than paragraphs. */
const BLANK_LINES_OF_A_SCENE = 3;
/** The end of a line, or a start that no line of verse has. */
const VERSE_STOP = /[\r\n]|^[ \t]*[^\p{Lu} \t"“‘'(«]/u;

/**
 * Reads plain text into passages as it arrives, with the Markdown and the stray tags that chat answers have. Markup is
 * taken only once it is known to close, so no word is lost to it. The result does not depend on where the text was cut.
 */
export class PlainReader {
  readonly #cursor = new Cursor();
  readonly #output = new Output(this.#cursor);
  readonly #within: WithinLine;
  #atLineStart = true;
  #blankLines = 0;
  /** Whether the line is a block by itself, as a heading or a row of a table is. */
  #isWhole = false;
  #afterVerse = false;
  /** Whether the line before goes on with a sentence that was wrapped, and so is no title. */
  #afterWrap = false;
  /** The sign of the open fence of code. */
  #fence = "";

  /** With `skipsThinking`, a language model's `<think>` blocks are left out. */
  constructor(skipsThinking = false) {
    this.#within = new WithinLine(this.#cursor, this.#output, skipsThinking);
  }

  /** Takes more text, and gives what is now certain. */
  push(text: string): PassagePiece[] {
    if (text !== "") this.#cursor.append(text);
    return this.#read(false);
  }

  /** Gives all that is held, as if the text ended here. More may still be pushed. */
  flush(): PassagePiece[] {
    this.#cursor.append("");
    return this.#read(true);
  }

  #read(ended: boolean): PassagePiece[] {
    const cursor = this.#cursor;
    cursor.ended = ended;
    cursor.starved = false;
    while (cursor.at < cursor.text.length && !cursor.starved) {
      const character = cursor.text[cursor.at]!;
      if (this.#within.thoughtEnd) this.#passThought(this.#within.thoughtEnd);
      else if (this.#repeatsLineEnd(character)) this.#output.take(1, "");
      else if (LINE_END.test(character)) this.#endLine(character);
      else if (!this.#atLineStart) this.#within.step(this.#fence !== "");
      else if (/\s/.test(character) || (character === ">" && !this.#fence)) this.#output.take(1, "");
      else if (this.#fence) this.#startCodeLine();
      else this.#startLine(character);
    }
    return this.#output.pieces.splice(0);
  }

  /** The second half of CRLF, or the end of a page in the middle of a sentence. */
  #repeatsLineEnd(character: string): boolean {
    if (character === "\n") return this.#cursor.behind(1) === "\r";
    return character === "\f" && this.#atLineStart && !ENDS_SENTENCE.test(this.#output.lineBefore);
  }

  #passThought(closing: string): void {
    const cursor = this.#cursor;
    const found = cursor.text.indexOf(closing, cursor.at);
    cursor.starved = found < 0;
    // The closing tag may have begun.
    cursor.at = found < 0 ? Math.max(cursor.at, cursor.text.length - closing.length) : found + closing.length;
    if (found < 0) return;
    this.#within.thoughtEnd = "";
    this.#atLineStart = this.#output.lastCharacter === "";
  }

  #endLine(character: string): void {
    const output = this.#output;
    const isBlank = this.#atLineStart;
    const line = isBlank ? "" : output.line.trim();
    const isVerse = !this.#fence && !this.#isWhole && !ENDS_SENTENCE.test(line) && this.#isInPoem(line);
    if (this.#cursor.starved) return;
    output.take(1, isVerse ? VERSE_BREAK : "\n");
    this.#blankLines = isBlank ? this.#blankLines + 1 : 0;
    this.#within.endLine(isBlank);
    if (this.#fence && /.```$/.test(line) && !line.slice(0, -3).includes("```"))
      [this.#fence, this.#isWhole] = ["", true];
    const edge = this.#edgeAfter(line, isBlank || character === "\f" || character === "\u2029");
    this.#afterWrap = /(?<!\S)\p{Ll}+$/u.test(output.lineBefore.slice(-MAX_VERSE_LINE));
    if (edge) output.edge(edge);
    else [output.lineBefore, output.lines] = [line, output.lines + 1];
    [this.#atLineStart, this.#isWhole, this.#afterVerse] = [true, false, isVerse];
  }

  /** What the end of a line does, if it ends the block. */
  #edgeAfter(line: string, endsParagraph: boolean): Edge | undefined {
    const { kind, lines, lineBefore } = this.#output;
    if (this.#fence) return { kind: "code" };
    if (endsParagraph) {
      const after = kind === "paragraph" && lines === 1 && line === "" && isHeading(lineBefore) ? "heading" : undefined;
      return { kind: "paragraph", opens: this.#blankLines >= BLANK_LINES_OF_A_SCENE ? "scene" : undefined, after };
    }
    if (this.#within.inFormula) return undefined;
    if (this.#isWhole || (line.length > MAX_WRAPPED_LINE && ENDS_SENTENCE.test(line))) return { kind: "paragraph" };
    if (line.endsWith("|")) return { kind: "item" };
    return kind !== "item" && /^\*\*[^*]+\*\*:?$/.test(line) ? { kind: "paragraph", after: "heading" } : undefined;
  }

  /** Whether the line that ends here is one of three in a row with the shape of verse. */
  #isInPoem(line: string): boolean {
    if (this.#output.kind === "item" || !mayBeVerse(line)) return false;
    const cursor = this.#cursor;
    let offset = 0;
    const nextIsVerse = (): boolean => {
      offset += cursor.until(offset, 2, /^[^\r]/) === "\r\n" ? 2 : 1;
      const next = cursor.until(offset, MAX_VERSE_LINE + 1, VERSE_STOP).replace(/[\r\n]$/, "");
      offset += next.length;
      return mayBeVerse(next.trim());
    };
    return nextIsVerse() && (mayBeVerse(this.#output.lineBefore) || nextIsVerse());
  }

  #startCodeLine(): void {
    const length = fenceEndAt(this.#cursor, this.#fence);
    if (this.#cursor.starved) return;
    if (length > 0) {
      this.#fence = "";
      this.#output.follow({ length, edge: { kind: "paragraph" } });
      this.#isWhole = true;
    }
    this.#atLineStart = false;
    this.#output.line = "";
  }

  #startLine(first: string): void {
    const [cursor, output] = [this.#cursor, this.#output];
    const { inFormula } = this.#within;
    const start = inFormula ? undefined : lineStartAt(cursor);
    const goesOn = !start && output.lines > 0 && !this.#afterVerse && !inFormula;
    const edge = goesOn ? this.#edgeBefore(cursor.until(0, OPENING_LENGTH, /\p{L}|\s/u)) : undefined;
    if (cursor.starved) return;
    if (edge) output.edge(edge);
    if (start) this.#open(start, first);
    this.#atLineStart = false;
    output.line = "";
  }

  /** What a line with no markup does to the block, by how it opens. */
  #edgeBefore(opening: string): Edge | undefined {
    const { kind, lines, lineBefore } = this.#output;
    if (/^\*\*\p{Lu}/u.test(opening) && !/^\p{Ll}/u.test(lineBefore)) return { kind: "item" };
    if (kind !== "item" || lines > 1)
      return !this.#afterWrap && standsAlone(lineBefore, opening) ? { kind: "sentence" } : undefined;
    const isIndented = /[ \t]/.test(this.#cursor.behind(1));
    const opens =
      /^\p{Extended_Pictographic}/u.test(opening) || (opensWithCapital(opening) && !/[.,;]$/.test(lineBefore));
    return opens && !isIndented ? { kind: "paragraph" } : undefined;
  }

  #open({ kind, length }: LineStart, first: string): void {
    const output = this.#output;
    if (kind === "underline" && output.lines === 1 && !ENDS_SENTENCE.test(output.lineBefore))
      output.edge({ kind: "paragraph", after: "heading" });
    else if (kind === "rule" || kind === "underline") output.edge({ kind: "paragraph", opens: "scene" });
    else if (kind === "fence") this.#fence = first;
    else if (kind !== "silent") output.edge({ kind: kind === "row" ? "item" : kind });
    this.#isWhole = kind !== "item";
    output.take(length, "");
  }
}
