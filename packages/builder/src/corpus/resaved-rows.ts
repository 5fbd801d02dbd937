// A spreadsheet that opens `id|text` rows parts them at their commas, and saves the parts as cells: quoted where they
// need it, and with empty ones to make the rows equally wide.
import { cellsOf } from "@syntagm/text-files/tables";

const SEPARATORS = [",", ";"];

/** The separator that a spreadsheet saved these rows with, if their quotes or their padding show that one did. */
function separatorOf(rows: readonly string[], delimiter: string): string | undefined {
  const opensQuoted = (row: string): boolean | undefined => /^"(?:[^"]|"")*/.exec(row)?.[0].includes(delimiter);
  return SEPARATORS.find((separator) => {
    // A quotation after a comma lies in a later cell, which is then the only one that is quoted.
    const laterQuoted = new RegExp(`^[^"]*${separator}"[^"]*""`);
    const quoted = rows.filter((row) => opensQuoted(row) || laterQuoted.test(row));
    if (quoted.length > 0) return quoted.every((row) => cellsOf(row, separator));
    if (!rows.some((row) => row.trimEnd().endsWith(separator))) return false;
    const width = cellsOf(rows[0]!, separator)?.length;
    return width !== undefined && rows.every((row) => cellsOf(row, separator)?.length === width);
  });
}

/** A table's rows as they were before a spreadsheet saved them. A table with no sign of that is given back as it is. */
export function beforeResaving(text: string, delimiter: string): string {
  const rows = text.split("\n");
  const separator = separatorOf(
    rows.filter((row) => row.includes(delimiter)),
    delimiter,
  );
  if (!separator) return text;
  const rejoin = (row: string): string => {
    const cells = cellsOf(row, separator);
    return cells?.slice(0, cells.findLastIndex((cell) => cell !== "") + 1).join(separator) ?? row;
  };
  return rows.map(rejoin).join("\n");
}
