// Texts that name no recording: a numbered list, one column in the order of the files, or a whole book.
import { posix } from "node:path";
import type { DecodeOptions } from "@syntagm/encoding";
import { SyntagmError } from "@syntagm/utterance";
import type { Claims } from "./claims.ts";
import { LONG_TEXT } from "./entry.ts";
import type { CorpusFile } from "./files.ts";
import { AUDIO_KEYS, NUMBERED_ROW } from "./prompt.ts";
import { splitRows } from "./tables.ts";
import { readListTexts } from "./transcript-lists.ts";

const EXTENSIONS = ["txt", "text", "csv", "tsv", "xlsx"];
const NOT_READ_ALOUD = /(?:^|\/)(?:read[ _-]?me|licen[cs]e|copying|credits|changelog|notes?)[^/]*$/i;
const HEADING = /^(?:text|transcript(?:ion)?|sentence|prompt|script|line)s?$/i;
const MOST_TITLE_ROWS = 8;
/** As a file manager sorts: `take 9` before `take 10`. */
const NATURAL_ORDER = new Intl.Collator("en", { numeric: true });

interface Line {
  readonly text: string;
  readonly line: number;
}

/** The cells under a heading such as `text`, in a spreadsheet that has a title or other columns. */
function headedColumn(content: string): Line[] | undefined {
  for (const delimiter of ["\t", ";", ","]) {
    const rows = splitRows(content, delimiter)[0]!;
    const isHeading = (cell: string): boolean => HEADING.test(cell.trim());
    const at = rows.slice(0, MOST_TITLE_ROWS + 1).findIndex(({ cells }) => cells.some(isHeading));
    const header = rows[at]?.cells ?? [];
    const names = (cell: string): boolean => AUDIO_KEYS[0]!.test(cell) || /^\s*id\s*$/i.test(cell);
    if (header.length < 2 || header.some(names)) continue;
    return rows
      .slice(at + 1)
      .map(({ cells, line }) => ({
        text: (cells[header.findIndex(isHeading)] ?? "").replace(/\s+/g, " ").trim(),
        line,
      }))
      .filter(({ text }) => text !== "");
  }
  return undefined;
}

/** The lines that hold something, without the title, the quotes and the empty cells that a spreadsheet adds. */
function linesOf(content: string, { extension }: CorpusFile): Line[] {
  const column = extension === "txt" ? undefined : headedColumn(content);
  if (column) return column;
  const lines = content.split("\n").flatMap((row, index) => {
    const cell = extension === "txt" ? row.trim() : row.replace(/^[\s,;]+|[\s,;]+$/g, "");
    const quoted = extension === "txt" ? undefined : /^"((?:[^"]|"")*)"$/.exec(cell)?.[1];
    return cell === "" ? [] : [{ text: quoted?.replaceAll('""', '"').trim() ?? cell, line: index + 1 }];
  });
  return lines.slice(lines.slice(0, MOST_TITLE_ROWS + 1).findIndex(({ text }) => HEADING.test(text)) + 1);
}

/** The recordings that a text may speak of, in order, each with its copies in other formats. */
function takesBeside(file: CorpusFile, recordings: readonly CorpusFile[]): CorpusFile[][] {
  const under = recordings.filter(({ name }) => name.startsWith(`${posix.dirname(file.name)}/`));
  const byStem = new Map<string, CorpusFile[]>();
  for (const one of under.length > 0 ? under : recordings) byStem.set(one.stem, [...(byStem.get(one.stem) ?? []), one]);
  return [...byStem].sort(([a], [b]) => NATURAL_ORDER.compare(a, b)).map(([, copies]) => copies);
}

/** Gives row 7 to the recording whose name ends in 7, if most rows find one that way. */
function claimByNumber(file: CorpusFile, rows: readonly Line[], takes: CorpusFile[][], claims: Claims): boolean {
  const byNumber = new Map(takes.map((copies) => [Number(/(\d+)\D*$/.exec(copies[0]!.stem)?.[1]), copies]));
  const parts = rows.map(({ text, line }) => ({ line, match: NUMBERED_ROW.exec(text)! }));
  const found = parts.filter(({ match }) => byNumber.has(Number(match[1]))).length;
  // With as many rows as files and a number astray, as when the files count from 0, the order is the better guide.
  const isOrderBetter = rows.length === takes.length && found < rows.length;
  if (byNumber.size < takes.length || 2 * found <= takes.length || isOrderBetter) return false;
  for (const { line, match } of parts) {
    const [origin, files] = [`${file.name}, line ${line}`, byNumber.get(Number(match[1]))];
    if (files) claims.add({ text: match[2]!, origin, files });
    else claims.miss(match[1]!, `${origin}: there is no recording numbered ${match[1]}`, match[2]!);
  }
  return true;
}

function claimLines(file: CorpusFile, content: string, takes: CorpusFile[][], claims: Claims): boolean {
  const lines = linesOf(content, file);
  const numbered = lines.filter(({ text }) => NUMBERED_ROW.test(text));
  const isNumbered = 2 * numbered.length > lines.length;
  if (isNumbered && claimByNumber(file, numbered, takes, claims)) return true;
  const rows = isNumbered ? numbered : lines;
  // A row with cells belongs to a table whose names are wrong, and the user should hear of that.
  if (rows.length !== takes.length || rows.some(({ text }) => /[|\t]|^[\w./-]*\d(?:\.\w+)?[,;]\D/.test(text)))
    return false;
  rows.forEach(({ text, line }, index) => {
    const spoken = isNumbered ? NUMBERED_ROW.exec(text)![2]! : text;
    claims.add({ text: spoken, origin: `${file.name}, line ${line}`, files: takes[index]! });
  });
  return true;
}

/**
 * Claims recordings for texts that do not name them: by number, or else line by line if the counts agree. If there is
 * neither, the longest prose is taken for what all the recordings read from.
 */
export async function claimUnnamed(
  files: readonly CorpusFile[],
  recordings: readonly CorpusFile[],
  claims: Claims,
  options: DecodeOptions,
): Promise<void> {
  let book: { file: CorpusFile; text: string } | undefined;
  for (const file of files) {
    if (!EXTENSIONS.includes(file.extension) || NOT_READ_ALOUD.test(file.name)) continue;
    const [content = ""] = await readListTexts(file, options).catch((error) => {
      if (error instanceof SyntagmError) return [];
      throw error;
    });
    const takes = takesBeside(file, claims.free(recordings));
    if (takes.length === 0 || claimLines(file, content, takes, claims)) continue;
    const isProse = file.extension === "txt" && content.length > LONG_TEXT && !/\|.*\n.*\|/.test(content);
    if (isProse && content.length > (book?.text.length ?? 0)) book = { file, text: content };
  }
  if (!book || claims.all.length > 0) return;
  const text = book.text.replace(/^\d+[.)] +/gm, "");
  for (const files of takesBeside(book.file, recordings))
    claims.add({ text, origin: book.file.name, files, sharesText: true });
}
