import Papa from "papaparse";

/** A row of a table. */
export interface Row {
  /** Without their quotes, but with the spaces around them. */
  readonly cells: readonly string[];
  /** The row as the file has it, without its line end. */
  readonly written: string;
  /** Where it starts, counted from 1. */
  readonly line: number;
}

const LINE = /([^\r\n]*)(?:\r{0,2}\n|\r|$)/y;
/** A quote that is still open after this many lines belongs to the text. */
const MAX_LINES_IN_ROW = 50;
/** These do not occur in sentences, so a line that has as many of them as the one before is a row of its own. */
const NOT_PUNCTUATION = /[^,;]/;

/** The cells of one row by RFC 4180, or undefined if its quotes are not those of CSV. */
export function cellsOf(written: string, separator: string): string[] | undefined {
  if (!written.includes('"')) return written.split(separator);
  // Whoever types a space after the first separator also types one before an opening quote.
  const isSpaced = written[written.indexOf(separator) + separator.length] === " " && !written.startsWith('"');
  const tight = isSpaced ? written.replace(new RegExp(`(?<=[${separator}]) (?="[^"])`, "g"), "") : written;
  const { data, errors } = Papa.parse<string[]>(tight.replace(/" {1,20}$/, '"'), {
    delimiter: separator,
    newline: "\n",
  });
  return errors.length === 0 && data.length === 1 ? data[0] : undefined;
}

const hasOddQuotes = (line: string): boolean => line.includes('"') && line.split('"').length % 2 === 0;

/**
 * The rows of a text, one at a time. A cell in double quotes may hold separators, line ends and doubled quotes. Where a
 * row's quotes do not fit that rule, as in `01|"Stop," he said.`, they are part of its text.
 */
export function* rowsOf(text: string, separator: string): Generator<Row> {
  const lineAt = (at: number): [line: string, next: number] => {
    LINE.lastIndex = at;
    return [LINE.exec(text)![1]!, LINE.lastIndex];
  };
  /** The lines up to the one that closes an open quote, if they make one row. */
  const runOn = (first: string, from: number) => {
    const lines = [first];
    for (let at = from; at < text.length && lines.length < MAX_LINES_IN_ROW; ) {
      const [line, next] = lineAt(at);
      if (NOT_PUNCTUATION.test(separator) && line.split(separator).length >= Math.max(2, first.split(separator).length))
        return undefined;
      lines.push(line);
      at = next;
      if (!hasOddQuotes(line)) continue;
      const cells = cellsOf(lines.join("\n"), separator);
      return cells && { cells, lines, next };
    }
    return undefined;
  };
  for (let [at, line] = [0, 1]; at < text.length; ) {
    const [first, after] = lineAt(at);
    const own = cellsOf(first, separator);
    const long = !own && hasOddQuotes(first) ? runOn(first, after) : undefined;
    yield { cells: own ?? long?.cells ?? first.split(separator), written: long?.lines.join("\n") ?? first, line };
    at = long?.next ?? after;
    line += long?.lines.length ?? 1;
  }
}
