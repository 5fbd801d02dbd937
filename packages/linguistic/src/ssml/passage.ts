import type { CommunicativeType, ContourPoint, Milliseconds, Word, WordProsody } from "@syntagm/utterance";
import type { Said } from "../language.ts";

/** An element that asks something of its content as a whole. Its bounds count the characters of all passages. */
export interface Extent {
  readonly from: number;
  to: number;
  readonly contour?: readonly ContourPoint[] | undefined;
  readonly ms?: Milliseconds | undefined;
}

/** What the enclosing elements ask of some text. */
export interface Style {
  /** Undefined for the main voice. */
  readonly voice?: string | undefined;
  /** That of the nearest `xml:lang` that names one. */
  readonly region?: string | undefined;
  readonly emphasis?: Word["emphasis"];
  readonly prosody?: WordProsody | undefined;
  /** What the `role` of a `w` says about its word. */
  readonly usage?: Pick<Said, "pos" | "sense"> | undefined;
  readonly extent?: Extent | undefined;
  /** An object, so that two elements with one type can be told apart. */
  readonly typed?: { readonly type: CommunicativeType } | undefined;
}

/** A stretch of a passage's text, and where it stands in the document. */
export interface Run {
  /** Its place in the passage. */
  readonly at: number;
  readonly length: number;
  readonly start: number;
  readonly end: number;
  readonly style: Style;
  /** For `sub`, `phoneme` and `say-as`: the passage has a stand-in, and these are said and shown for it. */
  readonly replacement?: { readonly words: readonly Said[]; readonly shown: string };
}

/** A break or a mark, at a place in a passage. `strength="none"` is a break of `"none"`. */
export type Cue = { readonly at: number; readonly start: number } & (
  | { readonly pause: Milliseconds | "none" }
  | { readonly mark: string }
);

/** The text between two edges of a paragraph, sentence or voice, with the markup set aside. */
export class Passage {
  readonly runs: Run[] = [];
  readonly cues: Cue[] = [];
  /** Whether a change of voice cut it short, perhaps in the middle of a sentence. */
  interrupted = false;
  readonly #pieces: string[] = [];
  #length = 0;

  /** `before` is the length of all earlier passages. */
  constructor(readonly before: number) {}

  get length(): number {
    return this.#length;
  }

  get text(): string {
    return this.#pieces.join("");
  }

  /** The last stretch that was added. */
  get tail(): string {
    return this.#pieces.at(-1) ?? " ";
  }

  /** Adds text, which holds no white space but single spaces. */
  add(text: string, source: Omit<Run, "at" | "length">): void {
    if (text === " " && this.tail.endsWith(" ")) return;
    this.runs.push({ ...source, at: this.#length, length: text.length });
    this.#pieces.push(text);
    this.#length += text.length;
  }

  /** The run that holds a character. */
  runAt(index: number): Run {
    let [low, high] = [0, this.runs.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (this.runs[middle]!.at <= index) low = middle;
      else high = middle;
    }
    return this.runs[low]!;
  }

  /** Where a stretch of the passage stands in the document. */
  inSource({ start, end }: { readonly start: number; readonly end: number }): { start: number; end: number } {
    const [first, last] = [this.runAt(start), this.runAt(Math.max(start, end - 1))];
    const isLiteral = (run: Run): boolean => !run.replacement && run.end - run.start === run.length;
    return {
      start: isLiteral(first) ? first.start + start - first.at : first.start,
      end: isLiteral(last) ? last.start + end - last.at : last.end,
    };
  }
}
