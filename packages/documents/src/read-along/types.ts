import type { Seconds } from "@syntagm/utterance";

/** A word or a sentence of a recording. Its offsets point into the book's `source`. */
interface Heard {
  readonly start: number;
  readonly end: number;
  readonly startTime: Seconds;
}

/** The speech of a chapter. But for `mp3`, these are the fields of its `Speech`. */
export interface ReadAlongChapter {
  readonly mp3: Blob;
  readonly duration: Seconds;
  readonly sentences: readonly Heard[];
  readonly words: readonly Heard[];
}

/** How to write a read-along book. */
export interface ReadAlongOptions {
  /** The book's file name, which errors mention. */
  readonly name?: string | undefined;
  /** Who is credited with the reading. */
  readonly narrator?: string | undefined;
}
