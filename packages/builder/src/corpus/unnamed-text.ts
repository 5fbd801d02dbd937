// Texts that name no recording: a numbered list, one column in the order of the files, or a whole book.

import { posix } from "node:path";
import { readDocument } from "@syntagm/documents";
import type { DecodeOptions } from "@syntagm/text-files/encoding";
import { findTable, headingOf } from "@syntagm/text-files/tables";
import { SyntagmError } from "@syntagm/utterance";
import { groupBy } from "../statistics.ts";
import type { Claims } from "./claims.ts";
import { isFilled } from "./columns.ts";
import { LONG_TEXT, tidyText } from "./entry.ts";
import { type CorpusFile, readBytesOf } from "./files.ts";
import { HEADINGS } from "./headings.ts";
import { areTranscripts, NUMBERED_ROW, unwrapNumbered } from "./prompt.ts";
import { readSubtitles, SUBTITLE_EXTENSIONS } from "./subtitles.ts";
import { withoutTimes } from "./timed-text.ts";
import { readListTexts } from "./transcript-lists.ts";

const EXTENSIONS = ["txt", "text", "csv", "tsv", "xlsx", "epub", ...SUBTITLE_EXTENSIONS];
const MOST_TITLE_ROWS = 8;
/** In characters: about twenty seconds of speech. */
const SHORTEST_SCRIPT = 300;
/** A text with this many recordings, and as many lines to within this share, is a script with a slip in it and no book. */
const [MANY_TAKES, MOST_SLIPS] = [10, 0.2];
/** As a file manager sorts: `take 9` before `take 10`. */
const NATURAL_ORDER = new Intl.Collator("en", { numeric: true });

interface Line {
  readonly text: string;
  readonly line: number;
  /** That of a numbered row, which `text` is then without. */
  readonly number?: number;
}

const isHeading = (cell: string): boolean =>
  /^\s*(?:script|lines?)\s*$/i.test(cell) || (!/[.?!]/.test(cell) && HEADINGS.text.test(headingOf(cell)));

const unquoted = (cell: string): string => /^"((?:[^"]|"")*)"$/.exec(cell)?.[1]?.replaceAll('""', '"').trim() ?? cell;

/** The cells under a heading such as `text`, in a spreadsheet that has a title or other columns. */
function headedColumn(content: string): Line[] | undefined {
  const table = findTable(
    content,
    (headings, { cells }) => cells.some(isHeading) && !headings.some((heading) => HEADINGS.recording.test(heading)),
  );
  if (!table) return undefined;
  const column = table.header.cells.findIndex(isHeading);
  return Array.from(table.rows, ({ cells, line }) => ({
    text: (cells[column] ?? "").replace(/\s+/g, " ").trim(),
    line,
  })).filter(({ text }) => text !== "");
}

/** The lines that hold something, without the title, the quotes and the empty cells that a spreadsheet adds. */
function linesOf(content: string, { extension }: CorpusFile): Line[] {
  const column = extension === "txt" ? undefined : headedColumn(content);
  if (column) return column;
  const lines = content.split("\n").flatMap((row, index) => {
    const cell = extension === "txt" ? row.trim() : row.replace(/^[\s,;]+|[\s,;]+$/g, "");
    return cell === "" ? [] : [{ text: extension === "txt" ? cell : unquoted(cell), line: index + 1 }];
  });
  return lines.slice(lines.slice(0, MOST_TITLE_ROWS + 1).findIndex(({ text }) => isHeading(text)) + 1);
}

/** The recordings that a text may speak of, in order, each with its copies in other formats. */
function takesBeside(textName: string, recordings: readonly CorpusFile[]): CorpusFile[][] {
  const under = recordings.filter(({ name }) => name.startsWith(`${posix.dirname(textName)}/`));
  const byStem = groupBy(under.length > 0 ? under : recordings, ({ stem }) => stem);
  return [...byStem].sort(([a], [b]) => NATURAL_ORDER.compare(a, b)).map(([, copies]) => copies);
}

/** A list's rows: its numbered lines if most are numbered, and else all its lines. */
function rowsOf(content: string, file: CorpusFile): Line[] {
  const lines = linesOf(content, file);
  if (2 * lines.filter(({ text }) => NUMBERED_ROW.test(text)).length <= lines.length) return lines;
  return linesOf(unwrapNumbered(content), file).flatMap(({ text, line }) => {
    const match = NUMBERED_ROW.exec(text);
    return match ? [{ text: unquoted(match[2]!), line, number: Number(match[1]) }] : [];
  });
}

/** A row with cells belongs to a table whose names are wrong, and the user should hear of that. */
const hasCells = ({ text }: Line): boolean => /[|\t]|^[\w./-]*\d(?:\.\w+)?[,;]\D/.test(text);

/** The recording of each row: the one whose name ends in its number if most find one that way, or else the next in order. */
function pairRows(all: readonly Line[], takes: readonly CorpusFile[][]): [Line, CorpusFile[] | undefined][] {
  if (all.some(hasCells)) return [];
  const hasTitle = all.length === takes.length + 1 && all[1]!.line > all[0]!.line + 1 && !/[.?!]/.test(all[0]!.text);
  const rows = hasTitle && all[0]!.number === undefined ? all.slice(1) : all;
  const byNumber = new Map(takes.map((copies) => [Number(/(\d+)\D*$/.exec(copies[0]!.stem)?.[1]), copies]));
  const found = rows.filter(({ number }) => byNumber.has(number!)).length;
  // With as many rows as files and a number astray, as when the files count from 0, the order is the better guide.
  if (rows.length === takes.length && found < rows.length) return rows.map((row, index) => [row, takes[index]]);
  // Numbers that start again are those of a book's verses.
  const isEachOnce = byNumber.size === takes.length && 2 * new Set(rows.map(({ number }) => number)).size > rows.length;
  const goesByNumber = isEachOnce && 2 * found > takes.length;
  return goesByNumber ? rows.map((row) => [row, byNumber.get(row.number!)]) : [];
}

/** A file of text, as a list and as running prose. */
interface Text {
  readonly file: CorpusFile;
  readonly rows: readonly Line[];
  readonly prose: string | undefined;
}

async function readText(file: CorpusFile, options: DecodeOptions): Promise<Text> {
  if (file.extension === "epub") {
    const { text } = await readDocument(await readBytesOf(file), { name: file.name });
    return { file, rows: [], prose: text };
  }
  const [content = ""] = await readListTexts(file, options);
  if (SUBTITLE_EXTENSIONS.includes(file.extension))
    return { file, rows: [], prose: await readSubtitles(content, file.name) };
  const timed = withoutTimes(content);
  const prose = timed ?? content.replace(/^\d+[.)] +/gm, "");
  const isProse =
    file.extension === "txt" && areTranscripts(prose.split("\n").filter(isFilled)) && !/\|.*\n.*\|/.test(content);
  return { file, rows: timed === undefined ? rowsOf(content, file) : [], prose: isProse ? prose : undefined };
}

const isLong = ({ prose }: Text): boolean => (prose?.length ?? 0) > LONG_TEXT;

/** The search for a book's sentences learns from long recordings, and finds few of them in a file each. */
const isScript = ({ rows }: Text, takeCount: number): boolean =>
  takeCount >= MANY_TAKES && Math.abs(rows.length - takeCount) <= MOST_SLIPS * takeCount;

/** Gives all the recordings the texts that they read from: the long ones, or any if there is just one recording. */
function claimProse(texts: readonly Text[], recordings: readonly CorpusFile[], claims: Claims): void {
  const usable = texts.filter(texts.some(isLong) || recordings.length > 1 ? isLong : ({ prose }) => prose);
  // A book may lie beside its own chapters, or a text beside its subtitles.
  const openingOf = ({ prose }: Text): string => prose!.replace(/\P{L}/gu, "").slice(0, LONG_TEXT);
  const parts: Text[] = [];
  let letters = "";
  for (const text of usable.toSorted((a, b) => b.prose!.length - a.prose!.length)) {
    if (letters.includes(openingOf(text))) continue;
    parts.push(text);
    letters += text.prose!.replace(/\P{L}/gu, "");
  }
  const [first] = parts.sort((a, b) => NATURAL_ORDER.compare(a.file.name, b.file.name));
  if (!first) return;
  const text = tidyText(parts.map(({ prose }) => prose!).join("\n\n"));
  const takes = takesBeside(parts.length === 1 ? first.file.name : "", recordings);
  for (const files of takes) claims.add({ text, source: first.file.name, files, sharesText: takes.length > 1 });
  for (const { file } of parts) claims.readAs("a running text, to be found in the recordings", file.name);
}

/**
 * Claims recordings for texts that do not name them: by number, or else line by line if the counts agree. If there is
 * neither, the prose is taken for what all the recordings read from. Returns why some files could not be used.
 */
export async function claimUnnamed(
  files: readonly CorpusFile[],
  recordings: readonly CorpusFile[],
  claims: Claims,
  options: DecodeOptions,
): Promise<string[]> {
  const texts: Text[] = [];
  const faults: string[] = [];
  for (const file of files.filter(({ extension }) => EXTENSIONS.includes(extension))) {
    try {
      texts.push(await readText(file, options));
    } catch (error) {
      if (!(error instanceof SyntagmError)) throw error;
      faults.push(error.message);
    }
  }
  const hasBook = texts.some(isLong);
  for (const { file, rows } of texts) {
    const takes = takesBeside(file.name, claims.free(recordings));
    // A short note beside a book may have as many lines as there are chapters.
    const isNote = hasBook && rows.reduce((sum, { text }) => sum + text.length, 0) < SHORTEST_SCRIPT;
    if (takes.length === 0 || isNote || !areTranscripts(rows.map(({ text }) => text))) continue;
    if (rows.length !== takes.length && !rows.some(hasCells))
      faults.push(`${file.name} has ${rows.length} lines for ${takes.length} recordings`);
    const pairs = pairRows(rows, takes);
    const source = file.name;
    const isInOrder = pairs.every(([, files], index) => files === takes[index]);
    if (pairs.length > 0) claims.readAs(isInOrder ? "a line for each recording, in order" : "a numbered list", source);
    for (const [{ text, line, number }, files] of pairs) {
      if (files) claims.add({ text, source, line, files });
      else claims.miss(String(number), `${source}, line ${line}: there is no recording numbered ${number}`, text);
    }
  }
  const hasScript = texts.some((text) => isScript(text, takesBeside(text.file.name, recordings).length));
  if (claims.all.length === 0 && !hasScript) claimProse(texts, recordings, claims);
  return faults;
}
