import { type Row, rowsOf } from "./rows.ts";

export { cellsOf, type Row, rowsOf } from "./rows.ts";

/** A table that has a header. */
export interface Table {
  readonly separator: string;
  readonly header: Row;
  /** The header's cells, as `headingOf` gives them. */
  readonly headings: readonly string[];
  /**
   * The rows under the header, without empty ones and comments. They are read afresh on each pass. A row that was typed
   * may have more cells than the header, where a comma in its last one has no quotes.
   */
  readonly rows: Iterable<Row>;
}

/** What parts cells, with the least likely to occur in a sentence first. */
export const SEPARATORS: readonly string[] = ["\t", "|", ";", ","];

/** The header is sought in this much of the start of a text, and under this many rows of title. */
const MAX_HEAD_CHARACTERS = 20_000;
const MAX_TITLE_ROWS = 8;
/** A comment, a chat's code fence, the line that tells Excel the separator, or a row with nothing in its cells. */
const NO_ROW = /^\s*(?:#\s|```|"?sep=.{0,2}$)|^[\s,;|"]*$/i;

/** The words of a heading, in lower case and parted by spaces: `audioFile_path` is "audio file path". */
export function headingOf(cell: string): string {
  return cell
    .normalize()
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " ")
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, " ")
    .trim();
}

function* filledRows(text: string, separator: string, afterLine: number): Generator<Row> {
  for (const row of rowsOf(text, separator)) if (row.line > afterLine && !NO_ROW.test(row.written)) yield row;
}

/**
 * Finds the separator and the header of a table: the first row near the top that has several cells and that `isHeader`
 * accepts. It also gets the rows above, which are titles if it accepts. Undefined if there is no such row.
 */
export function findTable(
  text: string,
  isHeader: (headings: readonly string[], row: Row, above: readonly Row[]) => boolean,
): Table | undefined {
  for (const separator of SEPARATORS) {
    const above: Row[] = [];
    for (const header of filledRows(text.slice(0, MAX_HEAD_CHARACTERS), separator, 0)) {
      const headings = header.cells.map(headingOf);
      if (headings.length > 1 && isHeader(headings, header, above)) {
        const rows = { [Symbol.iterator]: () => filledRows(text, separator, header.line) };
        return { separator, header, headings, rows };
      }
      if (above.push(header) > MAX_TITLE_ROWS) break;
    }
  }
  return undefined;
}
