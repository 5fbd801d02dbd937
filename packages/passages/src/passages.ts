import type { Word } from "@syntagm/utterance";

/** A stretch of a text, in UTF-16 code units. `end` is exclusive. */
export interface Stretch {
  readonly start: number;
  readonly end: number;
}

/** What a block is. `verse` is a stanza, whose sentences run on across its lines. Each line of `code` is a sentence. */
export type BlockKind = "paragraph" | "heading" | "item" | "cell" | "verse" | "code";

/** A larger division of a text than a block. */
export type Division = "scene" | "chapter";

/** A stretch that no sentence runs out of. */
export interface Block extends Stretch {
  readonly kind: BlockKind;
  /** Set on the first block after a scene break, and on the first of a chapter. */
  readonly opens?: Division;
}

/** What is to be said in place of a span's text. The text is shown in captions, and is read if this cannot be. */
export type Replacement =
  /** `alphabet` is `ipa`, `x-sampa`, or a name for the language's own symbols. */
  | { readonly phones: string; readonly alphabet: string }
  /** A formula in TeX, without dollar signs around it. */
  | { readonly maths: string }
  /** Other words. */
  | { readonly alias: string };

/** What all the markup around some text asks of it. */
export interface Style {
  /** A BCP 47 tag, such as `fr` or `en-GB`. */
  readonly language?: string | undefined;
  /** The name of a loaded voice. */
  readonly voice?: string | undefined;
  readonly emphasis?: Word["emphasis"];
  readonly say?: Replacement | undefined;
}

/** A stretch in one style. It may cross blocks. */
export interface Span extends Stretch {
  readonly style: Style;
}

/** A text with its structure. It is plain data, which can be posted to a worker. */
export interface Passages {
  /** Only text: nothing looks for markup in it. A blank line parts two blocks, and a line feed two lines of one. */
  readonly text: string;
  /** Three numbers for each run of `text`: where it starts there, and where it starts and ends in the source. */
  readonly sourceMap: Uint32Array;
  /** Stretches of `text`, in order. Every word is in one. */
  readonly blocks: readonly Block[];
  /** Stretches of `text`, in order and never overlapping. Text that is in none has no style. */
  readonly spans: readonly Span[];
}

/** Whether a value is what a reader gives, and no string or stream. */
export function isPassages(value: unknown): value is Passages {
  return typeof value === "object" && value !== null && "sourceMap" in value;
}
