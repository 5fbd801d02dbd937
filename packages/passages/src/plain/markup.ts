import type { Edge } from "../pieces.ts";

/** Characters of plain text that are markup, and what they do. */
export interface Markup {
  readonly length: number;
  /** What is read in their place. Without it, they keep the words on either side apart. */
  readonly text?: string;
  readonly edge?: Edge;
  /** Starts emphasis, or with `null` ends it. */
  readonly emphasis?: "moderate" | "strong" | null;
  /** How many characters after it its partner stands. That is as long, and ends the emphasis. */
  readonly partner?: number;
  /** The tag up to which all is left out. */
  readonly hidesUntil?: string;
}

/** The end of a line or of a sentence. Few looks ahead go further, so that a stream is not held up. */
export const SENTENCE_END = /[\r\n]|[.?!…]\s/;
