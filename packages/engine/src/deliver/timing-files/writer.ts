import type { Seconds } from "@syntagm/utterance";
import type { Timings } from "../../render/timings.ts";

/**
 * Writes one file of timings as the speech is made. A file has one or more lists that grow side by side, which the
 * caller keeps where it likes: in memory, or on disk for a long text.
 */
export interface TimingsWriter {
  /** What to append to each list for the next stretch of speech. */
  add(timings: Timings): readonly string[];
  /** The text before each list, and then after the last. It is asked for once, at the end. */
  frame(duration: Seconds): readonly string[];
}

/** Finer than one sample at any rate. */
export function inMicroseconds(time: Seconds): Seconds {
  return Math.round(time * 1e6) / 1e6;
}

/** A user's text as one line, with no control characters. */
export function oneLine(text: string): string {
  return text.replace(/[\s\p{Cc}]+/gu, " ").trim();
}
