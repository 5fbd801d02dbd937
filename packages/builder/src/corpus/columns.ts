// Which column of a table holds what: by its heading, or else by its cells.
import { HEADINGS } from "./headings.ts";
import type { NamesRecording } from "./prompt.ts";

/** The cells of each row. */
type Cells = readonly (readonly string[])[];

/** A column with under this share of the wordiest one's letters holds a speaker or a note, and no transcript. */
const MIN_LETTER_SHARE = 0.7;
/** The same, for a column whose heading speaks of text. */
const MIN_HEADED_SHARE = 0.3;
/** Letters and marks of the IPA that ordinary spelling does not use, a vowel of ARPAbet with its stress, or a row of its phones. */
const PHONETIC =
  /[\u0250-\u02af\u02b0\u02b2\u02c8\u02cc\u02d0]|\b[AEIOU][A-Z][012]\b|^(?:[A-Za-z]{1,3} ){6,}[A-Za-z]{1,3}$/;
const ENDS_SENTENCE = /[\p{L}\d%)][.?!…。]{1,3}[\p{Pf}"']?\s*$/u;
/** What stands before the text in place of a speaker: a mood, a verdict on the take or a part of a data set. */
const NO_NAME =
  /^(?:neutral|normal|happy|sad|angry|calm|question|ok|good|bad|done|redo|train|test|(?:take|day|session).*)$/i;

/** Whether a cell holds anything. */
export const isFilled = (cell: string | undefined): boolean => (cell ?? "").trim() !== "";

/**
 * The column that names the most different recordings. A count or a row's number may pass for a name such as `0002`, so
 * of two alike it is the one that is not a bare number.
 */
export function findIdColumn(rows: Cells, names: NamesRecording): number {
  const named: Set<string>[] = [];
  for (const cells of rows) {
    for (const [column, cell] of cells.entries()) {
      named[column] ??= new Set();
      if (names(cell)) named[column].add(cell.trim());
    }
  }
  const weights = named.map(
    (cells) => cells.size + ([...cells].every((cell) => /^(?:0|[1-9]\d*)$/.test(cell)) ? 0 : 0.5),
  );
  return weights.indexOf(Math.max(...weights));
}

/** The letters in a filled cell. Each value counts once, so that a speaker's name weighs little however long it is. */
function lettersPerCell(rows: Cells, column: number): number {
  const cells = rows.map((cells) => cells[column]!).filter(isFilled);
  const distinct = [...new Set(cells)].filter((cell) => !/^\S*[/\\_]\S*$/.test(cell));
  return distinct.join("").replace(/\P{L}/gu, "").length / Math.max(1, cells.length);
}

/** The first column whose rows mostly end as sentences do, or else have several words. Notes may be wordier, but come after it. */
function findSentences(rows: Cells, columns: readonly number[]): number | undefined {
  const mostly = (pattern: RegExp) => (column: number) =>
    2 * new Set(rows.map((cells) => cells[column] ?? "").filter((cell) => pattern.test(cell))).size > rows.length;
  return columns.find(mostly(ENDS_SENTENCE)) ?? columns.find(mostly(/\p{L}\s+\p{L}/u));
}

/** Whether a column, where it is filled, has half of another's words, as one with the numbers spelt out does. */
function repeatsWords(rows: Cells, column: number, other: number): boolean {
  const wordsOf = (cell = ""): string[] =>
    cell
      .toLowerCase()
      .replace(/[\p{M}+]/gu, "")
      .match(/\p{L}+/gu) ?? [];
  let lead = 0;
  for (const cells of rows.filter((cells) => isFilled(cells[column]))) {
    const own = new Set(wordsOf(cells[column]));
    for (const word of wordsOf(cells[other])) lead += own.has(word) ? 1 : -1;
  }
  return lead >= 0;
}

/** Of some columns, those that may hold the transcript, the most wanted first: a later one has the numbers spelt out. */
export function findTextColumns(rows: Cells, header: readonly string[], candidates: readonly number[]): number[] {
  const isHeaded = (heading: RegExp) => (column: number) => heading.test(header[column] ?? "");
  const isPhonetic = (column: number): boolean =>
    isHeaded(HEADINGS.phones)(column) ||
    2 * rows.filter((cells) => PHONETIC.test(cells[column] ?? "")).length > rows.length;
  const columns = candidates.filter((column) => !isPhonetic(column) && !isHeaded(HEADINGS.speaker)(column));
  const letters = new Map(columns.map((column) => [column, lettersPerCell(rows, column)]));
  const wordy = (share: number, beside = columns): number[] => {
    const most = Math.max(...beside.map((column) => letters.get(column)!));
    return columns.filter((column) => letters.get(column)! >= share * most);
  };
  const sure = columns.filter(isHeaded(HEADINGS.text));
  const likely = wordy(MIN_HEADED_SHARE, sure.length > 0 ? sure : columns);
  const headed = [...likely.filter(isHeaded(HEADINGS.spelt)), ...sure, ...likely.filter(isHeaded(HEADINGS.aboutText))];
  if (headed.length > 0) return headed;
  const main = findSentences(rows, columns);
  if (main === undefined) return wordy(MIN_LETTER_SHARE).reverse();
  return wordy(MIN_LETTER_SHARE, [main])
    .filter((column) => repeatsWords(rows, column, main))
    .reverse();
}

/**
 * In a table with no header, the first of some columns whose few values repeat. Before the text, where Piper and VITS
 * have it, it holds speakers. After the text it may as well hold notes, so it is only a tag.
 */
export function findUnheadedSpeakers(rows: Cells, candidates: readonly number[], textColumn: number) {
  for (const column of candidates) {
    const cells = rows.map((cells) => cells[column]?.trim() ?? "");
    const values = [...new Set(cells)];
    if (values.length < 2 || 2 * values.length > cells.length) continue;
    if (!values.every((value) => /^\S+(?: \S+)?$/.test(value))) continue;
    return column < textColumn && !values.some((value) => NO_NAME.test(value)) ? { speaker: column } : { tag: column };
  }
  return {};
}
