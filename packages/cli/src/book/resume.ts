// Speaks the chapters of a book into a folder, but for those that an earlier run has left there.
import { readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import type { SpeechChunk } from "@syntagm/engine";
import { languagePack, locateVoice, speechOptionsIn } from "@syntagm/engine/internal";
import type { Seconds } from "@syntagm/utterance";
import { heard, NothingToSay } from "../delivery.ts";
import { filesOf, loadOptions } from "../flags.ts";
import { tell } from "../messages.ts";
import { checkOutput } from "../output.ts";
import { TimingsFile } from "../timings-output.ts";
import type { NumberedChapter } from "./chapters.ts";
import { type Narration, speakChapter } from "./narration.ts";
import { type FolderRecord, hashOf, hashOfFile } from "./record.ts";

/** How each chapter is stored. */
export interface ChapterFiles {
  /** The name of its audio, and those of its timings, whose extensions give their kinds. */
  namesOf(chapter: NumberedChapter): readonly [audio: string, ...timings: string[]];
  /** Gives the length of what it wrote. */
  write(path: string, chunks: AsyncIterable<SpeechChunk>, chapter: NumberedChapter): Promise<Seconds>;
  /** Whatever else shapes the audio's bytes, such as its tags. */
  readonly settings?: unknown;
  /** Whether it ends in the silence before the next chapter. */
  readonly paused?: boolean;
}

/** A chapter whose files are there. */
export interface StoredChapter {
  readonly chapter: NumberedChapter;
  readonly path: string;
  readonly timings: readonly string[];
  readonly seconds: Seconds;
}

/** Stores the chosen chapters that have anything to say. `strays` are files of earlier runs that fit this book no more. */
export async function storeChapters(
  narration: Narration,
  record: FolderRecord,
  files: ChapterFiles,
): Promise<{ readonly stored: readonly StoredChapter[]; readonly strays: readonly string[] }> {
  const { all, chosen, flags } = narration;
  const inFolder = (name: string): string => join(record.folder, name);
  for (const name of chosen.flatMap(files.namesOf)) checkOutput(inFolder(name));
  const settings = hashOf(await settingsOf(narration), files.settings, files.paused);
  const sourcesOf = (chapter: NumberedChapter): { audio: string; timings: string } => {
    const { text, blocks, spans, title, sourceMap } = chapter;
    const audio = hashOf(settings, files.namesOf(chapter)[0], title, text, blocks, spans);
    // Only timings point into the source, so a change to an earlier chapter leaves this one's audio good.
    return { audio, timings: hashOf(audio, [...sourceMap]) };
  };

  const stored: StoredChapter[] = [];
  let kept = 0;
  for (const chapter of chosen) {
    const [name, ...others] = files.namesOf(chapter);
    const from = sourcesOf(chapter);
    const made = new Map([[name, from.audio], ...others.map((other) => [other, from.timings] as const)]);
    const [path, timings] = [inFolder(name), others.map(inFolder)];
    const lengths = await Promise.all([...made].map((file) => record.lengthIfKept(...file)));
    if (!lengths.includes(undefined)) {
      stored.push({ chapter, path, timings, seconds: lengths[0]! });
      kept++;
      continue;
    }
    const timingsFiles = timings.map((each) => new TimingsFile(each));
    let seconds: Seconds;
    try {
      const chunks = speakChapter(narration, chapter, files.paused);
      seconds = await files.write(path, heard(chunks, flags, timingsFiles), chapter);
    } catch (error) {
      if (!(error instanceof NothingToSay)) throw error;
      tell(`warning: there is nothing to say in chapter ${chapter.number}, so it is left out`);
      continue;
    }
    for (const file of timingsFiles) await file.write();
    await record.add(made, seconds);
    stored.push({ chapter, path, timings, seconds });
  }
  if (stored.length === 0) throw new NothingToSay();
  if (kept > 0) tell(`kept ${kept} of ${chosen.length} chapters from an earlier run`);
  return { stored, strays: record.strays(new Set(all.flatMap((chapter) => Object.values(sourcesOf(chapter))))) };
}

/** All that shapes the sound: the options, and the bytes of the voices, the lexicons, the language and Syntagm itself. */
async function settingsOf({ flags, voiceSet }: Narration): Promise<unknown> {
  const { jobs, ...speech } = speechOptionsIn(flags);
  const { voice, language } = voiceSet.get(undefined)!;
  const { format, bitrate, loudness } = flags;
  // Two builds may have one version number. The built package has all its code in one folder.
  const codeFolder = dirname(fileURLToPath(import.meta.url));
  const code = readdirSync(codeFolder).filter((name) => /\.(?:c?js|ts|wasm)$/.test(name));
  const named = filesOf({ ...flags, voice: flags.voice ?? voice.description.name }).flatMap((name) => name ?? []);
  const paths = [
    ...named.map((name) => (name === "untrained" || flags.lexicon?.includes(name) ? name : locateVoice(name))),
    ...code.sort().map((name) => join(codeFolder, name)),
    (await languagePack(language.code)).dataUrl,
  ];
  const contents: unknown[] = [];
  for (const path of paths) contents.push((await hashOfFile(path)) ?? String(path));
  return [Object.entries(speech).sort(), language.region, format, bitrate, loudness, loadOptions(flags), contents];
}
