import { headingOf, rowsOf, type Row as WrittenRow } from "@syntagm/text-files/tables";
import { findIdColumn, findTextColumns, findUnheadedSpeakers, isFilled } from "./columns.ts";
import { HEADINGS } from "./headings.ts";
import type { NamesRecording, Prompt } from "./prompt.ts";
import { beforeResaving } from "./resaved-rows.ts";
import { secondsIn } from "./timed-text.ts";

/** A row of a table, or a record of JSON. */
export type Row = Omit<WrittenRow, "written">;

/** These also occur in sentences, and a list that was typed does not quote them. */
const PUNCTUATION = [",", ";"];
/** A spreadsheet does not part rows at these. */
const UNKNOWN_TO_SPREADSHEETS = ["|", "=="];

function isHeader({ cells }: Row, idColumn: number): boolean {
  const id = headingOf(cells[idColumn] ?? "");
  const hasText = cells.some((cell) => HEADINGS.text.test(headingOf(cell)));
  // A row for `clip_01` or `filet` has a sentence beside it, and a header has none.
  const hasSentence = cells.some((cell) => /\p{L}{4}[.?!]\s*$/u.test(cell));
  return cells.length > 1 && !/\d/.test(id) && !hasSentence && (hasText || HEADINGS.recording.test(id));
}

/** The prompts in some rows, without the title rows and the header. `delimiter` is what parted the cells, if anything did. */
export function readTable(all: readonly Row[], names: NamesRecording, delimiter = ""): Prompt[] {
  const rows = all.filter(({ cells }) => cells.some((cell) => /[\p{L}\d]/u.test(cell)));
  const idColumn = findIdColumn(
    rows.map(({ cells }) => cells),
    names,
  );
  const isData = ({ cells }: Row): boolean => cells.length > 1 && names(cells[idColumn] ?? "");
  const first = rows.findIndex(isData);
  if (first < 0) return [];
  const data = rows.filter(isData).map(({ cells }) => cells);
  const headerAt = rows.slice(0, first).findLastIndex((row) => isHeader(row, idColumn));
  const header = rows[headerAt]?.cells.map(headingOf) ?? [];
  const widest = data.reduce((most, { length }) => Math.max(most, length), 0);
  const others = [...Array(widest).keys()].filter((column) => column !== idColumn);
  const columns = findTextColumns(data, header, others);
  if (columns.length === 0) return [];
  const headed = (heading: RegExp): number => header.findIndex((words) => heading.test(words));
  const start = headed(HEADINGS.start);
  const isPunctuation = PUNCTUATION.includes(delimiter);
  // The tail of a sentence that was parted at its commas is no speaker.
  const spare = others.filter((column) => !columns.includes(column) && !(isPunctuation && column > columns[0]!));
  const { speaker = -1, tag = -1 } =
    header.length > 0 ? { speaker: headed(HEADINGS.speaker) } : findUnheadedSpeakers(data, spare, columns[0]!);

  const width = header.length || data.reduce((least, { length }) => Math.min(least, length), Infinity);
  // Where a space follows every separator, it shows no sentence that runs on. A quoted cell has lost its own.
  const isSpaced = 2 * data.filter((cells) => cells[1]!.startsWith(" ")).length > data.length;
  const textOf = (cells: readonly string[]): string => {
    const runsOn = (i: number): boolean => !isSpaced && cells[i]!.startsWith(" ") && !cells[1]!.startsWith(" ");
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
    .filter((row) => isData(row) || !(/^\s*#/.test(row.cells[0]!) || isHeader(row, idColumn)))
    .map(({ cells, line }) => ({
      id: cells[idColumn] ?? "",
      text: cells.length > 1 ? textOf(cells) : "",
      line,
      speaker: cells[speaker],
      tag: cells[tag],
      ...(start >= 0 && { start: secondsIn(cells[start] ?? "") }),
    }));
}

/** The prompts in a text whose cells are parted by `delimiter`. */
export function readDelimited(text: string, names: NamesRecording, delimiter: string): Prompt[] {
  if (!text.includes(delimiter)) return [];
  const original = UNKNOWN_TO_SPREADSHEETS.includes(delimiter) ? beforeResaving(text, delimiter) : text;
  return readTable([...rowsOf(original, delimiter)], names, delimiter);
}
