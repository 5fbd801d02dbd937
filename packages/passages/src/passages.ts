import type { CommunicativeType, ContourPoint, Milliseconds, Word, WordProsody } from "@syntagm/utterance";

/** A stretch of a text, in UTF-16 code units. `end` is exclusive. */
export interface Stretch {
  readonly start: number;
  readonly end: number;
}

/**
 * What a block is. `verse` is a stanza, whose sentences run on across its lines. Each line of `code` is a sentence.
 * A `sentence` goes on with the paragraph before it.
 */
export type BlockKind = "paragraph" | "heading" | "item" | "cell" | "verse" | "code" | "sentence";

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
  | { readonly alias: string }
  /** The text as one kind of thing, such as a `date`. */
  | { readonly as: string; readonly format?: string | undefined };

/** A stretch of `text` that has a melody or a length as a whole. */
export interface Extent extends Stretch {
  readonly contour?: readonly ContourPoint[] | undefined;
  readonly ms?: Milliseconds | undefined;
}

/** What all the markup around some text asks of it. */
export interface Style {
  /** A BCP 47 tag, such as `fr` or `en-GB`. */
  readonly language?: string | undefined;
  /** The name of a loaded voice. */
  readonly voice?: string | undefined;
  /** Italics also mark titles and whole paragraphs, so this counts only over a few words, unless `everyWord` is set. */
  readonly emphasis?: Word["emphasis"];
  readonly everyWord?: boolean;
  readonly say?: Replacement | undefined;
  readonly prosody?: WordProsody | undefined;
  readonly extent?: Extent | undefined;
  /** Names for a word's part of speech or sense, such as `amazon:VBD`. */
  readonly role?: string | undefined;
  /** The melody of the phrase in which the style ends. It is an object so that two alike can be told apart. */
  readonly typed?: { readonly type: CommunicativeType } | undefined;
  /** The markup's place in the source, for a warning that it cannot be followed. The default is that of the text. */
  readonly place?: Stretch | undefined;
}

/** A break or a mark between two words. `at` is an offset into the source. A pause of `none` forbids a boundary. */
export type Point = { readonly at: number } & (
  | { readonly pause: Milliseconds | "none" }
  /** A mark that `closes` a block is passed as the last word ends, and any other as the next one starts. */
  | { readonly mark: string; readonly closes?: boolean }
);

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
  /** In order. */
  readonly points?: readonly Point[];
}

/** Whether a value is what a reader gives, and no string or stream. */
export function isPassages(value: unknown): value is Passages {
  return typeof value === "object" && value !== null && "sourceMap" in value;
}
