// Texts that name their recordings: the rows of a list, and files that are named as a recording is.

import { posix } from "node:path";
import type { DecodeOptions } from "@syntagm/text-files/encoding";
import { SyntagmError } from "@syntagm/utterance";
import { wordsInLabels } from "../labels/label-file.ts";
import { groupBy } from "../statistics.ts";
import { type Claims, originOf } from "./claims.ts";
import { tidyText } from "./entry.ts";
import { type CorpusFile, readTextOf } from "./files.ts";
import { keyOf, NameIndex } from "./name-index.ts";
import type { Prompt } from "./prompt.ts";
import { promptOfTake } from "./recordings.ts";
import { readSubtitles, SUBTITLE_EXTENSIONS } from "./subtitles.ts";
import { joinTimed, withoutTimes } from "./timed-text.ts";
import type { TranscriptList } from "./transcript-lists.ts";

/** An alignment, which this builder also writes, or LibriTTS's text before it was normalised: no rival of a transcript. */
const DERIVED = /\.(?:textgrid|original\.txt)$/i;

/** Makes one row of those that give different times in one recording. */
function joinSegments(prompts: readonly Prompt[]): Prompt[] {
  const timed = prompts.filter(({ id, start }) => id !== "" && start !== undefined);
  const segments = groupBy(timed, ({ id }) => keyOf(id));
  return prompts.flatMap((prompt) => {
    const own = segments.get(keyOf(prompt.id)) ?? [];
    if (own.every(({ start }) => Object.is(start, own[0]!.start))) return [prompt];
    if (prompt !== own[0]) return [];
    const speaker = own.every((one) => one.speaker === prompt.speaker) ? prompt.speaker : undefined;
    return [{ ...prompt, speaker, text: joinTimed(own.map(({ text, start }) => ({ text, start: start! }))) }];
  });
}

/** Claims the recordings that a list names. */
export function claimList({ file, layout, prompts: rows }: TranscriptList, find: Finder, claims: Claims): void {
  const prompts = joinSegments(rows);
  const [source, from] = [file.name, posix.dirname(file.name)];
  const named = prompts.flatMap(({ id }) => find.exact(id, from));
  // A second list of the same recordings, such as a training split, would only repeat what is missing.
  const isCopy = 2 * claims.free(named).length <= named.length && named.length > 0;
  const spokenFor = new Set(named);
  const unnamed = (files: readonly CorpusFile[]) => files.filter((one) => !spokenFor.has(one));
  if (prompts.length > 0 && !isCopy) claims.readAs(layout, source);
  for (const { id, text, line, speaker, tag } of prompts) {
    const miss = (why: string, unrecorded?: string) =>
      isCopy || claims.miss(id || source, `${originOf({ source, line })}: ${why}`, unrecorded);
    if (id === "") {
      miss("this row is not like the others");
      continue;
    }
    const exact = find.exact(id, from);
    const files = [...(exact.length > 0 ? exact : unnamed(find.moved(id, from))), ...unnamed(find.takes(id, from))];
    if (files.length > 0) claims.add({ text, source, line, speaker, tag, files });
    else if (text !== "") miss(`there is no recording named "${id}"`, text);
  }
}

/** The recordings that an id names: as it stands, with wrong folders, and as further takes. */
export type Finder = Record<"exact" | "moved" | "takes", (id: string, from?: string) => readonly CorpusFile[]>;

/** Indexes a corpus's recordings for claiming. */
export function finderOf(recordings: readonly CorpusFile[], index: NameIndex<CorpusFile>): Finder {
  const takes = new NameIndex(
    recordings.flatMap((file) => {
      const stem = promptOfTake(file);
      return stem === undefined ? [] : [{ stem, file }];
    }),
  );
  return {
    exact: (id, from) => index.find(id, from),
    moved: (id, from) => index.findMoved(id, from),
    takes: (id, from) => takes.findMoved(id, from).map(({ file }) => file),
  };
}

async function wordsIn(file: CorpusFile, options: DecodeOptions): Promise<string | undefined> {
  const content = await readTextOf(file, options);
  if (SUBTITLE_EXTENSIONS.includes(file.extension)) return readSubtitles(content, file.name);
  return file.extension === "txt" ? (withoutTimes(content) ?? content) : wordsInLabels(content);
}

/** Claims recordings for the text files of the same name, beside them or in a folder of their own. */
export async function claimSidecars(
  sidecars: readonly CorpusFile[],
  find: Finder,
  claims: Claims,
  options: DecodeOptions,
): Promise<void> {
  const namesakesOf = ({ stem, name }: CorpusFile) => find.moved(stem, posix.dirname(name));
  const owned = new Set(sidecars.flatMap(namesakesOf));
  for (const file of sidecars) {
    const source = file.name;
    const all = [
      ...namesakesOf(file),
      ...find.takes(file.stem, posix.dirname(source)).filter((one) => !owned.has(one)),
    ];
    const files = DERIVED.test(source) ? claims.free(all) : all;
    if (files.length === 0) continue;
    try {
      const words = await wordsIn(file, options);
      if (words === undefined) continue;
      if (claims.free(files).length > 0) claims.readAs("a text for each recording", source);
      claims.add({ text: tidyText(words), source, files });
    } catch (error) {
      if (!(error instanceof SyntagmError)) throw error;
      claims.add({ text: "", source, fault: { kind: "no-transcript", reason: error.message }, files });
    }
  }
}
