// A document to one output, or a book to a folder with a file for each chapter.
import { existsSync, readFileSync, statSync } from "node:fs";
import { extname, join } from "node:path";
import type { SpeechDocument } from "@syntagm/documents";
import type { DocumentText, SpeechChunk } from "@syntagm/engine";
import { speechOptionsIn, streamSpeech, type VoiceSet } from "@syntagm/engine/internal";
import { makeFolder } from "@syntagm/files";
import { warningsAboutDocument } from "./document-input.ts";
import { filesOf, loadOptions, type SpeechFlags } from "./flags.ts";
import { tell } from "./messages.ts";
import { checkOutput, isStdout, writeLines } from "./output.ts";
import { type Advance, type Delivery, deliver, NothingToSay } from "./speaking.ts";
import { timingsExtension } from "./timings-output.ts";

/** In a book's folder: a hash of the text and settings from which each finished file was made. */
const RECORD = ".syntagm-chapters.json";
/** At four bytes a character, a name still fits the 255 bytes that file systems allow. */
const MAX_TITLE_CHARACTERS = 56;

/** Whether `-o` names a folder for a book's chapters: one that exists, or a new name with no extension. */
export function isBookFolder(output: string | undefined): boolean {
  if (!output || isStdout(output)) return false;
  if (/[\\/]$/.test(output)) return true;
  return existsSync(output) ? statSync(output).isDirectory() : extname(output) === "";
}

/** Speaks a document, or a part of it, to one output. */
export function sayDocument(
  voiceSet: VoiceSet,
  document: SpeechDocument,
  delivery: Delivery,
  advance: Advance,
  text: DocumentText = document,
): Promise<void> {
  const options = { ...delivery, onWarning: warningsAboutDocument(document) };
  async function* chunks(): AsyncGenerator<SpeechChunk> {
    for await (const [, chunk] of streamSpeech([{ text }], voiceSet, options)) {
      yield chunk;
      for (const { end } of chunk.sentences) advance(end);
    }
  }
  return deliver(chunks(), delivery);
}

/** Speaks each chapter into its own file, but for those that an earlier run made from the same text and settings. */
export async function sayChapters(
  voiceSet: VoiceSet,
  book: SpeechDocument,
  flags: Delivery & SpeechFlags,
  advance: Advance,
): Promise<void> {
  const { output: folder = ".", format, timings: kinds = [] } = flags;
  const { createHash } = await import("node:crypto");
  makeFolder(folder);
  const digits = Math.max(2, String(book.chapters.length).length);
  const jobs = book.chapters.map((chapter, index) => {
    const stem = [String(index + 1).padStart(digits, "0"), fileNameOf(chapter.title)].join(" ").trim();
    const timings = kinds.map((kind) => join(folder, `${stem}.${timingsExtension(kind)}`));
    return { chapter, name: `${stem}.${format}`, output: join(folder, `${stem}.${format}`), timings };
  });
  const recordPath = join(folder, RECORD);
  for (const path of [recordPath, ...jobs.flatMap(({ output, timings }) => [output, ...timings])]) checkOutput(path);
  const record = readRecord(recordPath);
  const settings = settingsOf(flags);
  let [kept, written] = [0, 0];
  for (const { chapter, name, output, timings } of jobs) {
    const hash = createHash("sha256").update(settings).update(chapter.text).digest("hex");
    if (record[name] === hash && [output, ...timings].every((path) => existsSync(path))) {
      kept++;
      continue;
    }
    try {
      await sayDocument(voiceSet, book, { ...flags, output, timings }, advance, chapter);
    } catch (error) {
      if (!(error instanceof NothingToSay)) throw error;
      tell(`warning: there is nothing to say for ${name}, so it is not written`);
      continue;
    }
    written++;
    record[name] = hash;
    await writeLines([JSON.stringify(record, undefined, 2)], recordPath);
  }
  if (kept + written === 0) throw new NothingToSay();
  if (kept > 0) tell(`kept ${kept} of ${jobs.length} chapters from an earlier run`);
}

/** A title with only what is safe in a name on every system, so that it cannot lead out of the folder. */
function fileNameOf(title: string): string {
  const words = title.normalize().replace(/[^\p{L}\p{M}\p{N},'’-]+/gu, " ");
  return [...words.trim()].slice(0, MAX_TITLE_CHARACTERS).join("");
}

/** All that shapes the sound. The number of threads does not. */
function settingsOf(flags: Delivery & SpeechFlags): string {
  const { jobs, ...speech } = speechOptionsIn(flags);
  const changed = filesOf(flags).map((path) => path && existsSync(path) && statSync(path).mtimeMs);
  return JSON.stringify([Object.entries(speech).sort(), loadOptions(flags), flags.bitrate, changed]);
}

/** Without a record that can be read, every chapter is spoken again. */
function readRecord(path: string): Record<string, unknown> {
  try {
    return { ...JSON.parse(readFileSync(path, "utf8")) };
  } catch {
    return {};
  }
}
