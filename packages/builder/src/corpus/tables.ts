import { parse } from "csv-parse/sync";
import { type NamesRecording, PHONES_KEY, type Prompt, SPEAKER_KEY, TEXT_KEYS } from "./prompt.ts";
import { beforeResaving } from "./resaved-rows.ts";

interface Row {
  readonly cells: readonly string[];
  readonly line: number;
}

const DELIMITERS = ["|", "\t", "==", ";", ","];
/** A column with under this share of the wordiest one's letters holds a speaker or a note, and no transcript. */
const MIN_LETTER_SHARE = 0.7;
const SPEAKER_HEADING = /speaker|client|voice/i;
/** Letters and marks of the IPA that ordinary spelling does not use, or a vowel of ARPAbet with its stress. */
const PHONETIC = /[\u0250-\u02af\u02b0\u02b2\u02c8\u02cc\u02d0]|\b[AEIOU][A-Z][012]\b/;
/** A spreadsheet does not part rows at these. */
const UNKNOWN_TO_SPREADSHEETS = ["|", "=="];
const ID_HEADING = /^\W*(?:id|name|(?:audio|wav|file|path|utt|record|clip)[a-z_ ]*)\W*$/i;

const isFilled = (cell: string | undefined): boolean => (cell ?? "").trim() !== "";

/** The rows with quotes as CSV has them, and with quotes as part of the text, as LJSpeech has them. */
export function splitRows(text: string, delimiter: string): Row[][] {
  const literal = text.split("\n").map((row, index) => ({ cells: row.split(delimiter), line: index + 1 }));
  if (!text.includes('"')) return [literal];
  const quoted: Row[] = [];
  try {
    parse(text, {
      delimiter,
      trim: delimiter !== "\t",
      relax_column_count: true,
      relax_quotes: true,
      on_record: (cells, { lines }) => void quoted.push({ cells, line: lines }),
    });
    return [quoted, literal];
  } catch {
    return [literal];
  }
}

/** The columns that may hold the transcript, the most wanted first: a later one has the numbers spelt out. */
function textColumns(rows: readonly Row[], candidates: readonly number[]): number[] {
  const isPhonetic = (column: number): boolean =>
    2 * rows.filter(({ cells }) => PHONETIC.test(cells[column] ?? "")).length > rows.length;
  const columns = candidates.filter((column) => !isPhonetic(column));
  const letters = columns.map((column) => {
    const cells = rows.map(({ cells }) => cells[column]!).filter(isFilled);
    // Each value counts once, so that a speaker's name weighs little however long it is.
    const distinct = [...new Set(cells)].filter((cell) => !/^\S*[/\\_]\S*$/.test(cell));
    return distinct.join("").replace(/\P{L}/gu, "").length / Math.max(1, cells.length);
  });
  const most = Math.max(...letters);
  return columns.filter((_, index) => letters[index]! >= MIN_LETTER_SHARE * most).reverse();
}

/** In a table of three columns with no header, as Piper and VITS have, the column of single words that repeat. */
function speakerColumn(rows: readonly Row[], columns: readonly number[]): number | undefined {
  if (columns.length !== 1) return undefined;
  const cells = rows.map((row) => row.cells[columns[0]!]?.trim() ?? "");
  return cells.every((cell) => /^\S+$/.test(cell)) && 2 * new Set(cells).size <= cells.length ? columns[0] : undefined;
}

/**
 * The column that names the most different recordings. A count or a row's number may pass for a name such as `0002`, so
 * of two alike it is the one that is not a bare number.
 */
function findIds(rows: readonly Row[], names: NamesRecording): { idColumn: number; columnCount: number } {
  const named: Set<string>[] = [];
  for (const { cells } of rows) {
    for (const [column, cell] of cells.entries()) {
      named[column] ??= new Set();
      if (names(cell)) named[column].add(cell.trim());
    }
  }
  const weights = named.map(
    (cells) => cells.size + ([...cells].every((cell) => /^(?:0|[1-9]\d*)$/.test(cell)) ? 0 : 0.5),
  );
  return { idColumn: weights.indexOf(Math.max(...weights)), columnCount: named.length };
}

function readTable(all: readonly Row[], delimiter: string, names: NamesRecording): Prompt[] {
  const rows = all.filter(({ cells }) => cells.some(isFilled));
  const { idColumn, columnCount } = findIds(rows, names);
  const isData = ({ cells }: Row): boolean => cells.length > 1 && names(cells[idColumn] ?? "");
  const first = rows.findIndex(isData);
  if (first < 0) return [];
  const data = rows.filter(isData);
  const headerAt = rows
    .slice(0, first)
    .findLastIndex(({ cells }) => cells.length > 1 && ID_HEADING.test(cells[idColumn] ?? ""));
  const header = rows[headerAt]?.cells.map((cell) => cell.trim()) ?? [];
  const isWordless = (heading = ""): boolean => SPEAKER_HEADING.test(heading) || PHONES_KEY.test(heading);
  const others = [...Array(columnCount).keys()].filter((i) => i !== idColumn && !isWordless(header[i]));
  const headed = TEXT_KEYS.flatMap((key) => others.filter((column) => key.test(header[column] ?? "")));
  const columns = headed.length > 0 ? headed : textColumns(data, others);
  const spare = delimiter === "|" && columnCount === 3 ? others.filter((column) => !columns.includes(column)) : [];
  const speakerAt = header.length > 0 ? header.findIndex((cell) => SPEAKER_KEY.test(cell)) : speakerColumn(data, spare);

  // Commas and semicolons also occur in sentences, and a list that was typed does not quote those.
  const isPunctuation = ",;".includes(delimiter);
  const width = header.length || data.reduce((least, { cells }) => Math.min(least, cells.length), Infinity);
  const textOf = ({ cells }: Row): string => {
    const runsOn = (i: number): boolean => cells[i]!.startsWith(" ") && !cells[1]!.startsWith(" ");
    const last = header.length > 0 ? width - 1 : cells.findLastIndex((_, i) => i < width && !runsOn(i));
    const overflows = isPunctuation && last !== idColumn && (columns.includes(last) || last === 1);
    const own = overflows ? cells.slice(0, last).concat(cells.slice(last).filter(isFilled).join(delimiter)) : cells;
    return [...columns.map((column) => own[column]), overflows ? own[last] : ""].find(isFilled) ?? "";
  };
  // Above the first recording, a row is a title unless it has two cells, and then its recording is missing.
  const isTitle = ({ cells }: Row): boolean =>
    cells.filter(isFilled).length < 2 || /\s/.test(cells[idColumn]?.trim() ?? "");
  return rows
    .filter((row, index) => index >= first || (index > headerAt && !isTitle(row)))
    .filter((row) => isData(row) || (!/^\s*#/.test(row.cells[0]!) && row.cells.join() !== header.join()))
    .map((row) => ({
      id: row.cells[idColumn] ?? "",
      text: row.cells.length > 1 ? textOf(row) : "",
      line: row.line,
      speaker: row.cells[speakerAt ?? -1],
    }));
}

/**
 * Every way to read a text as a table. The column of ids is the one that names recordings; the transcript's is the
 * one whose heading says so, or else the wordiest. Title rows and the header are left out.
 */
export function readTables(text: string, names: NamesRecording): Prompt[][] {
  return DELIMITERS.filter((delimiter) => text.includes(delimiter)).flatMap((delimiter) => {
    const original = UNKNOWN_TO_SPREADSHEETS.includes(delimiter) ? beforeResaving(text, delimiter) : text;
    return splitRows(original, delimiter).map((rows) => readTable(rows, delimiter, names));
  });
}
