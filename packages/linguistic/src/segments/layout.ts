import type { BlockKind, Division, Edge } from "@syntagm/passages";
import type { Opening, ParagraphPlace } from "@syntagm/utterance";
import type { Conventions } from "../language.ts";
import type { Segment } from "./segment.ts";

/** Follows the blocks of a text, and tells each sentence what it opens and where it stands in its paragraph. */
export class Layout {
  #kind: BlockKind = "paragraph";
  /** The kind of the last block that had words, and what has come since, if the open block has none yet. */
  #before: BlockKind | undefined;
  #division: Division | undefined;
  #isOpening = true;
  #inParagraph = false;

  constructor(private readonly conventions: Conventions | undefined) {}

  /** That of the open block. */
  get kind(): BlockKind {
    return this.#kind;
  }

  /** Says what the open block has turned out to be, before its last sentence is placed. */
  close({ after }: Edge): void {
    if (after) this.#kind = after;
  }

  open({ kind, opens }: Edge): void {
    if (!this.#isOpening) this.#before = this.#kind;
    // A line break at the start of a paragraph leaves it a paragraph.
    if (!this.#isOpening || kind !== "sentence") this.#kind = kind;
    if (this.#kind !== "sentence") this.#inParagraph = false;
    if (opens && this.#division !== "chapter") this.#division = opens;
    this.#isOpening = true;
  }

  /** Places the segments of one sentence. `written` is its text, and `endsLine` whether a line end follows it. */
  place(segments: readonly Segment[], written: string, endsLine: boolean): Segment[] {
    const isFirstOfText = this.#isOpening && this.#before === undefined;
    const opens = this.#isOpening ? this.#opening(written) : undefined;
    return segments.map((segment, index) => {
      const closes = endsLine && this.#kind !== "verse" && index === segments.length - 1 && !segment.continues;
      // The first sentence of a text is said as it would be alone, since a stream cannot tell that more will come.
      const first: ParagraphPlace | undefined = closes || isFirstOfText ? undefined : "first";
      const place = !this.#inParagraph ? first : closes ? "last" : undefined;
      this.#inParagraph = !closes;
      return { ...segment, ...(place && { place }), ...(index === 0 && opens && { opens }) };
    });
  }

  #opening(written: string): Opening | undefined {
    const mayBeChapter = this.#kind === "paragraph" || this.#kind === "heading";
    if (mayBeChapter && this.conventions?.chapter.test(written)) [this.#kind, this.#division] = ["heading", "chapter"];
    const [kind, before, division] = [this.#kind, this.#before, this.#division];
    this.#isOpening = false;
    this.#division = undefined;
    if (before === undefined) return undefined;
    if (division) return division;
    if (kind === "sentence" || (kind === before && (kind === "code" || kind === "cell"))) return undefined;
    if (before === "heading") return "body";
    return kind === "heading" ? "heading" : kind === "item" ? "item" : "paragraph";
  }
}
