import type { Seconds } from "@syntagm/utterance";
import type { DroppedTake } from "../annotated-take.ts";
import { sumBy } from "../statistics.ts";

/** A recording and its transcript. */
export interface CorpusEntry {
  /** The recording's path without its extension, from the folder that holds all the recordings. */
  readonly id: string;
  readonly text: string;
  readonly path: string;
  /** Who speaks, if a list or the layout says. */
  readonly speaker?: string | undefined;
  /** What a list's column with no heading says of it. That names a speaker only if the sound agrees. */
  readonly tag?: string | undefined;
  /** The part of the file that is meant, if not all of it. */
  readonly span?: { readonly start: Seconds; readonly end: Seconds } | undefined;
  /** The text is that of the whole corpus, and the recording holds some part of it. */
  readonly sharesText?: boolean | undefined;
}

/** A corpus's takes, sorted into those that can be tried and those that cannot. */
export interface CorpusListing {
  readonly entries: readonly CorpusEntry[];
  readonly dropped: readonly DroppedTake[];
  /** The sentences of the rows whose recording is missing. */
  readonly unrecorded: readonly string[];
  /** Sentences that say how the transcripts were read. */
  readonly notes: readonly string[];
}

/** A recording that has no text. */
export const untranscribed = (id: string): DroppedTake => ({
  id,
  kind: "no-transcript",
  reason: "no transcript names this recording",
});

/** A text of this many characters takes over half a minute to read, so it is no single sentence. */
export const LONG_TEXT = 500;

/** A short text on one line. A long one keeps its lines, since a blank line ends a heading and messages count them. */
export function tidyText(text: string): string {
  return text.length > LONG_TEXT ? text.trimEnd() : text.replace(/\s+/g, " ").trim();
}

/** How much text some entries have. */
export const characters = (entries: readonly CorpusEntry[]): number => sumBy(entries, ({ text }) => text.length);
