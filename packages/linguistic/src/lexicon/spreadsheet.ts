// A lexicon as a spreadsheet saves it. Every page that has SSML fetches this file, and a CSV library would be several
// times its size.
import { type LexiconEntry, LineEntry, lineFault } from "./entry.ts";
import { entryOfLine } from "./lines.ts";

const SEPARATORS = ["\t", ",", ";", "|"];
/** Blank rows, comments, and the line by which Excel is told the separator. */
const BEFORE_HEADER = /^(?:(?:[ \t,;]*|(?:# |```|"?sep=)[^\r\n]*)[\r\n]){0,200}/i;
/** The headings of the column of words. The likelier come first, since a sheet may have a "word" and a "name". */
const WORD_HEADINGS = [
  /^(?:words?|terms?|graphemes?|headword|mots?|termes?|слово|термін)$/,
  /^(?:spelling|written|orthography|phrase|abbreviation|acronym|original|token|entry)$/,
  /^(?:text|name|input|source|from|key|nom|текст)$/,
];
const SAID_HEADING =
  /^(?:pron(?:[ou]+nc.*)?|phon(?:e|eme|etic)s?|say|said|speak|spoken|sounds? like|read as|reading|how to (?:say|pronounce)|alias|respelling|replace(?:ment| with)|substitut(?:e|ion)|expansion|transcription|ipa|arpabet|x sampa|phonétique|вимова|транскрипція)(?: |$)/;
/** A heading that says which notation its column is in. */
const NOTATION = /\b(?:ipa|arpabet|x sampa)\b/;
/** No header is longer. */
const MAX_HEADER_LENGTH = 2000;
const MAX_TITLE_ROWS = 5;
const MAX_COLUMNS = 1000;

interface Row {
  readonly cells: readonly string[];
  readonly written: string;
  readonly line: number;
}

/** The rows of RFC 4180: a cell in double quotes may hold separators, line ends and doubled quotes. */
function* rowsOf(text: string, separator: string, from: number): Generator<Row> {
  const quotedCell = ' {0,20}"([^"]*(?:""[^"]*){0,200})" {0,20}';
  const cell = new RegExp(String.raw`(?:${quotedCell}|([^${separator}\r\n]*))([${separator}]|\r\n?|\n|$)`, "y");
  const lineEnds = (part: string): number => part.match(/\r\n?|\n/g)?.length ?? 0;
  let line = 1 + lineEnds(text.slice(0, from));
  for (cell.lastIndex = from; cell.lastIndex < text.length; ) {
    const start = cell.lastIndex;
    const cells: string[] = [];
    for (let end = separator; end === separator; ) {
      const [, quoted, plain = "", after = ""] = cell.exec(text)!;
      if (cells.length < MAX_COLUMNS) cells.push(quoted?.replaceAll('""', '"') ?? plain);
      end = after;
    }
    const written = text.slice(start, cell.lastIndex);
    yield { cells, written, line };
    line += lineEnds(written);
  }
}

/** The entries of a table, or undefined if no row at its top names a column of words and one of pronunciations. */
export function entriesOfSpreadsheet(text: string, name: string): Iterable<LexiconEntry> | undefined {
  const from = BEFORE_HEADER.exec(text)![0].length;
  for (const separator of SEPARATORS) {
    const first = [...rowsOf(text.slice(0, from + MAX_HEADER_LENGTH), separator, from)].slice(0, MAX_TITLE_ROWS + 1);
    // A title above the header fills one cell.
    const header = first.find(
      ({ cells, written }) => cells.filter((cell) => cell.trim()).length > 1 || written.includes("="),
    );
    const headings = (header?.cells ?? []).map((cell) =>
      cell
        .toLowerCase()
        .replace(/[^\p{L}]+/gu, " ")
        .trim(),
    );
    const said = headings.flatMap((heading, column) =>
      SAID_HEADING.test(heading) && !/ (?:notes?|comments?)$/.test(heading)
        ? { column, notation: NOTATION.exec(heading)?.[0].replace(" ", "-") }
        : [],
    );
    const wordColumn = WORD_HEADINGS.map((pattern) =>
      headings.findIndex((heading) => pattern.test(heading.split(" ")[0]!)),
    ).find((column) => column >= 0);
    if (wordColumn === undefined || said.length === 0) continue;
    return {
      *[Symbol.iterator]() {
        for (const { cells, written, line } of rowsOf(text, separator, from)) {
          if (line <= header!.line || cells.every((cell) => cell.trim() === "") || /^\s*(?:#\s|```)/.test(written))
            continue;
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
            throw lineFault(
              name,
              line,
              `"${word.slice(0, 100)}" has nothing under "${header!.cells[said[0]!.column]}"`,
            );
        }
      },
    };
  }
  return undefined;
}
