import { type LexiconEntry, LineEntry, lineFault } from "./entry.ts";

/** The word ends at the first of these that its line has. A comma or semicolon counts as a spreadsheet writes it. */
const SEPARATORS = [
  /\t/,
  /(?<=.)=/,
  /(?<=^"[^"]+")[,;]|(?<=^[^\s,;:]+)(?!,\d{3})[,;:]|(?!,\d{3})[,;](?=\S)/,
  / {2}/,
  / /,
];
/** Comments, and the fences that a chat puts around a file. */
const COMMENT = /(?:^|\s)#(?:\s.*|$)|^\s*(?:#|;;;|```).*/;
/** Far above any word with its pronunciation. */
const MAX_LINE_LENGTH = 2000;

/** The entries of a file with a word and its pronunciation on each line. */
export function* entriesOfLines(text: string, name: string): Generator<LexiconEntry> {
  let number = 0;
  for (const [, written = ""] of text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    const entry = entryOfLine(written, name, ++number);
    if (entry) yield entry;
  }
}

/** Undefined for a line that holds none. */
export function entryOfLine(written: string, name: string, number: number): LexiconEntry | undefined {
  if (written.length > MAX_LINE_LENGTH)
    throw lineFault(name, number, `a line can have at most ${MAX_LINE_LENGTH} characters`);
  const line = written
    .replace(/[^\S\t]/g, " ")
    .replace(COMMENT, "")
    .trim();
  if (/^[\s,;]*$/.test(line)) return undefined;
  const at = SEPARATORS.map((separator) => line.search(separator)).find((found) => found > 0);
  if (at === undefined) throw lineFault(name, number, `"${line}" has no pronunciation: write it after a tab or "="`);
  const unquoted = (field: string): string => field.trim().replace(/^"(.*)"$/, "$1");
  const word = unquoted(line.slice(0, at));
  // CMUdict numbers a word's further pronunciations.
  if (/.\(\d\)$/.test(word)) return undefined;
  // Columns after the second are the user's notes.
  const [pronunciation = ""] = line
    .slice(at + 1)
    .replace(/^\s*=?\s*/, "")
    .split("\t");
  return new LineEntry(word, unquoted(pronunciation), name, number);
}
