// What the readers hand to the engine. It is plain data, so the engine needs none of the parsers.
import type { Seconds } from "@syntagm/utterance";

/** A stretch of a text. `end` is exclusive. */
interface Span {
  readonly start: number;
  readonly end: number;
}

/** A subtitle: where it is in the spoken text, and when it is shown. */
export interface Cue extends Span {
  readonly startTime: Seconds;
  readonly endTime: Seconds;
}

/** The words of a document or of a chapter, which a `Synthesizer` takes in place of a string. */
export interface DocumentText {
  /** Plain text, with a blank line after each heading, paragraph, item and cell. */
  readonly text: string;
  /** Three numbers for each stretch of `text`: where it starts there, and where it starts and ends in the source. */
  readonly sourceMap: Uint32Array;
  /** The subtitles in order, if their times are to be kept. */
  readonly cues?: readonly Cue[];
}

/** How many numbers `sourceMap` has for each stretch. */
export const RUN_FIELDS = 3;

/** Whether a value came from `readDocument`. */
export function isDocumentText(value: unknown): value is DocumentText {
  return typeof value === "object" && value !== null && "sourceMap" in value;
}

/** The index in `sourceMap` of the stretch that holds a character. */
export function runAt(sourceMap: Uint32Array, offset: number): number {
  let [low, high] = [0, sourceMap.length / RUN_FIELDS];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (sourceMap[RUN_FIELDS * middle]! <= offset) low = middle;
    else high = middle;
  }
  return RUN_FIELDS * low;
}

/** Where a stretch of the text stands in the source. A part of what `&amp;` or the like stands for has all its place. */
export function inSource({ text, sourceMap }: DocumentText, span: Span): Span {
  const place = (character: number, edge: 0 | 1): number => {
    const run = runAt(sourceMap, character);
    const [at = 0, start = 0, end = 0, next = text.length] = sourceMap.subarray(run, run + RUN_FIELDS + 1);
    return end - start === next - at ? start + character - at + edge : edge ? end : start;
  };
  return { start: place(span.start, 0), end: place(Math.max(span.start, span.end - 1), 1) };
}
