// A lexicon as a spreadsheet saves it.
import { findTable, type Row, rowsOf } from "@syntagm/text-files/tables";
import { type LexiconEntry, LineEntry, lineFault } from "./entry.ts";
import { entryOfLine } from "./lines.ts";

/** The headings of the column of words. The likelier come first, since a sheet may have a "word" and a "name". */
const WORD_HEADINGS = [
  /^(?:words?|terms?|graphemes?|headword|mots?|termes?|слово|термін)$/,
  /^(?:spelling|written|orthography|phrase|abbreviation|acronym|original|token|entry)$/,
  /^(?:text|name|input|source|from|key|nom|текст)$/,
];
const SAID_HEADING =
  /^(?:pron(?:[ou]+nc.*)?|phon(?:e|eme|etic)s?|say|said|speak|spoken|sounds? like|read as|reading|how to (?:say|pronounce)|alias|respelling|replace(?:ment| with)|substitut(?:e|ion)|expansion|transcription|ipa|arpa ?bet|x ?sampa|phonétique|вимова|транскрипція)(?: |$)/;
/** A heading that says which notation its column is in. */
const NOTATION = /\b(?:ipa|arpa ?bet|x ?sampa|respelling)\b/;

interface Columns {
  readonly word: number;
  readonly said: readonly { readonly column: number; readonly notation: string | undefined }[];
}

/** Where the words and their pronunciations are, if the headings name both. */
function columnsOf(headings: readonly string[]): Columns | undefined {
  const said = headings.flatMap((heading, column) =>
    SAID_HEADING.test(heading) && !/ (?:notes?|comments?)$/.test(heading)
      ? { column, notation: NOTATION.exec(heading)?.[0].replace(" ", "") }
      : [],
  );
  const word = WORD_HEADINGS.map((pattern) =>
    headings.findIndex((heading) => pattern.test(heading.split(" ")[0]!)),
  ).find((column) => column >= 0);
  return word !== undefined && said.length > 0 ? { word, said } : undefined;
}

/** A title above the header fills one cell. */
const isTitle = ({ cells, written }: Row): boolean =>
  cells.filter((cell) => cell.trim()).length === 1 && !written.includes("=");

/** The entries of a table, or undefined if no row at its top names a column of words and one of pronunciations. */
export function entriesOfSpreadsheet(text: string, name: string): Iterable<LexiconEntry> | undefined {
  const table = findTable(text, (headings, _, above) => above.every(isTitle) && columnsOf(headings) !== undefined);
  if (!table) return refuseNotes(text, name);
  const { separator, header, headings, rows } = table;
  const { word: wordColumn, said } = columnsOf(headings)!;
  return {
    *[Symbol.iterator]() {
      for (const { cells, written, line } of rows) {
        const word = cells[wordColumn]?.trim() ?? "";
        const filled = said.find(({ column }) => cells[column]?.trim());
        if (filled) {
          // In a last column, a comma needs no quotes: "AWS,amazon, web services".
          const runsOn = filled.column === headings.length - 1 && separator === ",";
          const pronunciation = runsOn
            ? cells
                .slice(filled.column)
                .join()
                .replace(/,{1,1000}$/, "")
            : cells[filled.column]!;
          yield new LineEntry(word, pronunciation, name, line, filled.notation);
        } else if (cells.length === 1 || cells.length > headings.length) {
          // It was typed in, with no regard for the columns.
          const entry = entryOfLine(written, name, line);
          if (entry) yield entry;
        } else
          throw lineFault(name, line, `"${word.slice(0, 100)}" has nothing under "${header.cells[said[0]!.column]}"`);
      }
    },
  };
}

/** With no header, a third column could be notes or more of the pronunciation. It is refused where every row has one. */
function refuseNotes(text: string, name: string): undefined {
  for (const separator of [",", ";"]) {
    let example: Row | undefined;
    let isTable = true;
    for (const row of rowsOf(text, separator)) {
      const { cells, written, line } = row;
      if (/^\s*(?:#|;;;|```|$)|^[\s,;]*$/.test(written)) continue;
      const entry = entryOfLine(written.split("\n", 1)[0]!, name, line);
      isTable = cells.length > 2 && (!entry || entry.word.startsWith(cells[0]!.trim()));
      if (!isTable) break;
      // The comma of "AWS,amazon, web services" is spaced as the one between the columns is not.
      const isPartOfReading = (cell: string): boolean => cell.startsWith(" ") && !cells[1]!.startsWith(" ");
      if (cells.slice(2).some((cell) => cell.trim() !== "" && !isPartOfReading(cell))) example ??= row;
    }
    if (!isTable || !example) continue;
    const header = ["word", "pronunciation", "notes"].join(separator);
    const third = example.cells.slice(2).join(separator).trim().slice(0, 40);
    throw lineFault(
      name,
      example.line,
      `"${third}" is in a third column, so the table needs a header such as ${header}`,
    );
  }
  return undefined;
}
