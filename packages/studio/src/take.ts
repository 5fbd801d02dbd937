import type { Assessment } from "./assess.ts";

/** What a take is a reading of. */
export interface Line {
  readonly text: string;
  /** Whether it is a message in the speaker's own words, which a voice keeps whole. */
  readonly message: boolean;
}

/** One reading of a line. It belongs to the line's text, and so outlives the script. */
export interface Take extends Line, Assessment {
  /** Its file's name without `.wav`. It never changes, and no other take of the folder ever gets it. */
  readonly name: string;
  /** Something other than the reader ended it, so words may be missing. */
  readonly interrupted: boolean;
  /** The reader wants it used despite its faults. */
  readonly kept: boolean;
  readonly deleted: boolean;
}

/** Tells one line from another. */
export function keyOf({ text, message }: Line): string {
  return `${message ? "message" : "sentence"} ${text}`;
}

/** The takes of each line by its key, in the order given. */
export function takesByLine<T extends Take>(takes: readonly T[]): Map<string, T[]> {
  const lines = new Map<string, T[]>();
  for (const take of takes) lines.get(keyOf(take))?.push(take) ?? lines.set(keyOf(take), [take]);
  return lines;
}

/**
 * Which of a line's takes, the oldest first, goes into the corpus: the newest good one. A quiet take will do where there
 * is no better, since some people cannot speak up.
 */
export function chosenTake<T extends Take>(takes: readonly T[]): T | undefined {
  const whole = takes.filter(({ deleted, interrupted, kept }) => !deleted && (kept || !interrupted));
  return whole.findLast(({ flaw, kept }) => kept || !flaw) ?? whole.findLast(({ flaw }) => flaw === "quiet");
}

/** The chosen take of every line. */
export function chosenTakes<T extends Take>(takes: readonly T[]): T[] {
  return [...takesByLine(takes).values()].flatMap((ofLine) => chosenTake(ofLine) ?? []);
}
