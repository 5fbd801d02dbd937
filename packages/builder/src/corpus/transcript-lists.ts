import { realpath, stat } from "node:fs/promises";
import { basename, posix } from "node:path";
import type { DecodeOptions } from "@syntagm/text-files/encoding";
import { SyntagmError } from "@syntagm/utterance";
import { type CorpusFile, corpusFile, readTextOf } from "./files.ts";
import { type Listed, readPrompts } from "./layouts.ts";
import type { NameIndex } from "./name-index.ts";
import { readSheets } from "./spreadsheet.ts";

/** A file with the transcripts of many recordings. */
export interface TranscriptList extends Listed {
  readonly file: CorpusFile;
}

const LIST_EXTENSIONS = ["", ..."csv tsv psv txt text data jsonl ndjson json list lst gz xlsx".split(" ")];
/** These names promise transcripts, so they come first and a fault in one is an error. */
const USUAL_NAME = /(?:^|\/)(?:metadata\.(?:csv|tsv|txt|jsonl|xlsx)|txt\.done\.data|manifest\.jsonl?)$/i;
/** Kaldi's lists of speakers and times name recordings too, and Excel keeps a lock beside an open workbook. */
const NO_TRANSCRIPTS = /(?:^|\/)(?:utt2\w+|spk2\w+|reco2\w+|segments|~\$.*)$/;
/** Ten hours of transcripts take about 1 MB. A file of this size is something else. */
const MAX_LIST_BYTES = 50e6;

/** Debian installs Asterisk's recordings in one place and their transcripts in another. */
async function debianList(folder: string): Promise<CorpusFile[]> {
  const match = /^(.*)\/asterisk\/sounds\/([a-z]{2})(?:_[^/]*)?$/.exec(await realpath(folder));
  const path = match && `${match[1]}/doc/asterisk-core-sounds-${match[2]}/core-sounds-${match[2]}.txt.gz`;
  return path ? [corpusFile(path, basename(path))] : [];
}

/** The text of a file, or of each sheet of a workbook. */
export async function readListTexts(file: CorpusFile, options: DecodeOptions): Promise<string[]> {
  return file.extension === "xlsx" ? readSheets(file) : [await readTextOf(file, options)];
}

/** Reads a file as a list of transcripts. It has no prompts if it names none of the recordings. */
export async function readList(
  file: CorpusFile,
  recordings: NameIndex<CorpusFile>,
  options: DecodeOptions,
): Promise<TranscriptList> {
  const names = (cell: string): boolean => recordings.findMoved(cell, posix.dirname(file.name)).length > 0;
  const sheets = (await readListTexts(file, options)).map((text) => readPrompts(text, names));
  const layout = file.extension === "xlsx" ? "a workbook" : sheets[0]!.layout;
  return { file, layout, prompts: sheets.flatMap(({ prompts }) => prompts) };
}

/**
 * Finds the lists of transcripts among `files` by their content, the most trusted first. `faults` are why some files
 * that might have been lists were not.
 */
export async function findLists(
  folder: string,
  files: readonly CorpusFile[],
  recordings: NameIndex<CorpusFile>,
  options: DecodeOptions,
): Promise<{ lists: TranscriptList[]; faults: string[] }> {
  const lists: TranscriptList[] = [];
  const faults: string[] = [];
  const candidates = files.filter(
    ({ name, extension }) => LIST_EXTENSIONS.includes(extension) && !NO_TRANSCRIPTS.test(name),
  );
  for (const file of [...candidates, ...(await debianList(folder))]) {
    if (((await stat(file.path).catch(() => undefined))?.size ?? 0) > MAX_LIST_BYTES) continue;
    try {
      const list = await readList(file, recordings, options);
      if (list.prompts.length > 0) lists.push(list);
      else if (USUAL_NAME.test(file.name)) faults.push(`no row of ${file.name} has a recording's name and a text`);
    } catch (error) {
      if (!(error instanceof SyntagmError) || USUAL_NAME.test(file.name)) throw error;
      if (file.extension !== "") faults.push(error.message);
    }
  }
  const isUsual = ({ file }: TranscriptList): number => Number(USUAL_NAME.test(file.name));
  return { lists: lists.sort((a, b) => isUsual(b) - isUsual(a) || b.prompts.length - a.prompts.length), faults };
}
