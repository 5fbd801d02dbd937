import type { Seconds } from "@syntagm/utterance";

/** One row of a transcript file. */
export interface Prompt {
  /** Empty where the row cannot be read. */
  readonly id: string;
  /** Empty where the row has none. */
  readonly text: string;
  /** Counted from 1. */
  readonly line: number;
  /** Where the list has a column for that. */
  readonly speaker?: string | undefined;
  /** From a column with no heading, which may hold speakers or notes. */
  readonly tag?: string | undefined;
  /** Where in the recording the text is said, if the list has a column for that. */
  readonly start?: Seconds | undefined;
}

/** Whether a cell is the name of a recording that is there. */
export type NamesRecording = (cell: string) => boolean;

/** `7. Text`, `7) Text`, `7: Text`, `7 - Text`, or a number and a text as two cells. */
export const NUMBERED_ROW = /^\(?(\d+)(?:[.):,;]+(?!\d)\s*|\s*\|\s*|\s+(?:[-–—]\s+)?)(\S.*)$/;

/** A few single words over and over are speakers or moods. Even a corpus of digits has more. */
const MOST_LABELS = 9;
const ENDS_SENTENCE = /[.?!…][\p{Pf}\p{Pe}"']*$/u;

/** Whether most of some texts are words, and not the durations, checksums, names of files or labels that other lists hold. */
export function areTranscripts(texts: readonly string[]): boolean {
  const worded = texts.filter((text) => /\p{L}/u.test(text) && !/^\S*(?:[/\\_]|\p{L}\d|\.[a-z]{3})\S*$/u.test(text));
  const kinds = new Set(texts).size;
  const areLabels = kinds <= Math.min(MOST_LABELS, texts.length / 2) && texts.every((text) => /^\S+$/.test(text));
  return 2 * worded.length > texts.length && !(areLabels && !texts.some((text) => ENDS_SENTENCE.test(text)));
}

/** Moves the rest of each numbered row that an editor wrapped up to its first line. The count of lines stays. */
export function unwrapNumbered(text: string): string {
  const rows = text.split("\n").map((row) => row.trimEnd());
  let open: number | undefined;
  rows.forEach((row, index) => {
    if (NUMBERED_ROW.test(row.trim())) open = index;
    else if (open === undefined || row === "" || (/^\S/.test(row) && ENDS_SENTENCE.test(rows[open]!))) open = undefined;
    else [rows[open], rows[index]] = [`${rows[open]} ${row.trim()}`, ""];
  });
  return rows.join("\n");
}
