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
  /** Where in the recording the text is said, if the list has columns for that. */
  readonly start?: Seconds | undefined;
  readonly end?: Seconds | undefined;
}

/** Whether a cell is the name of a recording that is there. */
export type NamesRecording = (cell: string) => boolean;

/** `7. Text`, `7) Text`, `7: Text`, `7 - Text`, or a number and a text as two cells. */
export const NUMBERED_ROW = /^\(?(\d+)(?:[.):,;]+(?!\d)\s*|\s*\|\s*|\s+(?:[-–—]\s+)?)(\S.*)$/;

const ENDS_SENTENCE = /[.?!…][\p{Pf}\p{Pe}"']*$/u;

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
