import { posix } from "node:path";
import type { DecodeOptions } from "@syntagm/encoding";
import { SyntagmError } from "@syntagm/utterance";
import type { DroppedTake } from "../annotated-take.ts";
import { wordsInLabels } from "../labels/label-file.ts";
import { tidyText } from "./entry.ts";
import { type CorpusFile, readTextOf } from "./files.ts";
import { keyOf, NameIndex } from "./name-index.ts";
import type { Prompt } from "./prompt.ts";
import { promptOfTake } from "./recordings.ts";
import { readSubtitles, SUBTITLE_EXTENSIONS } from "./subtitles.ts";
import { joinTimed, readPlainText, type Words } from "./timed-text.ts";
import type { TranscriptList } from "./transcript-lists.ts";

/** What is said in some files. */
export interface Claim extends Words {
  /** The file and line, for messages. */
  readonly origin: string;
  /** Why the files cannot be used, if that is known already. */
  readonly fault?: string;
  readonly files: CorpusFile[];
  readonly speaker?: string | undefined;
  readonly tag?: string | undefined;
  readonly sharesText?: boolean;
}

/** Gives each recording to at most one claim. */
export class Claims {
  readonly all: Claim[] = [];
  readonly missing: DroppedTake[] = [];
  readonly unrecorded: string[] = [];
  readonly #taken = new Set<CorpusFile>();

  free(files: readonly CorpusFile[]): CorpusFile[] {
    return files.filter((file) => !this.#taken.has(file));
  }

  add(claim: Claim): void {
    this.all.push(claim);
    for (const file of claim.files) this.#taken.add(file);
  }

  /** Notes a row that cannot be used, and its text if that is still to be recorded. */
  miss(id: string, reason: string, unrecorded?: string): void {
    this.missing.push({ id, reason });
    if (unrecorded !== undefined) this.unrecorded.push(unrecorded);
  }
}

/** Makes one row of those that give different times in one recording. */
function joinSegments(prompts: readonly Prompt[]): (Prompt & Words)[] {
  const segments = new Map<string, Prompt[]>();
  for (const prompt of prompts.filter(({ id, start }) => id !== "" && start !== undefined))
    segments.get(keyOf(prompt.id))?.push(prompt) ?? segments.set(keyOf(prompt.id), [prompt]);
  return prompts.flatMap((prompt) => {
    const own = segments.get(keyOf(prompt.id)) ?? [];
    if (own.every(({ start }) => Object.is(start, own[0]!.start))) return [prompt];
    if (prompt !== own[0]) return [];
    const speaker = own.every((one) => one.speaker === prompt.speaker) ? prompt.speaker : undefined;
    return [{ ...prompt, speaker, ...joinTimed(own.map(({ text, start, end }) => ({ text, start: start!, end }))) }];
  });
}

/** Claims the recordings that a list names. Of several rows for one recording, the last counts, unless they have times. */
export function claimList({ file, prompts: rows }: TranscriptList, find: Finder, claims: Claims): void {
  const prompts = joinSegments(rows);
  const from = posix.dirname(file.name);
  const named = prompts.flatMap(({ id }) => find.exact(id, from));
  // A second list of the same recordings, such as a training split, adds what is new and is otherwise ignored.
  const isCopy = 2 * claims.free(named).length <= named.length && named.length > 0;
  const lastRows = new Map(prompts.filter(({ text }) => text !== "").map((prompt) => [keyOf(prompt.id), prompt]));
  const spokenFor = new Set(named);
  for (const prompt of prompts) {
    const { id, text, line, speaker, tag, cues } = prompt;
    const origin = `${file.name}, line ${line}`;
    const miss = (why: string, unrecorded?: string) =>
      isCopy || claims.miss(id || file.name, `${origin}: ${why}`, unrecorded);
    const last = lastRows.get(keyOf(id)) ?? prompt;
    if (id === "") miss("this row is not like the others");
    else if (last !== prompt) {
      if (text !== "" && text !== last.text) miss(`line ${last.line} gives this recording another text`);
    } else {
      const exact = find.exact(id, from);
      const files = claims.free(exact.length > 0 ? exact : find.moved(id, from).filter((one) => !spokenFor.has(one)));
      const further = claims.free(find.takes(id, from)).filter((one) => !spokenFor.has(one));
      if (files.length + further.length > 0)
        claims.add({ text, cues, origin, speaker, tag, files: [...files, ...further] });
      else if (exact.length === 0 && text !== "") miss(`there is no recording named "${id}"`, text);
    }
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

async function wordsIn(file: CorpusFile, options: DecodeOptions): Promise<Words | undefined> {
  const content = await readTextOf(file, options);
  if (SUBTITLE_EXTENSIONS.includes(file.extension)) return readSubtitles(content, file.name);
  return file.extension === "txt" ? readPlainText(content) : wordsInLabels(content);
}

/** Claims recordings for the text files of the same name, beside them or in a folder of their own. */
export async function claimSidecars(
  sidecars: readonly CorpusFile[],
  find: Finder,
  claims: Claims,
  options: DecodeOptions,
): Promise<void> {
  const owned = new Set(sidecars.flatMap(({ stem }) => find.moved(stem)));
  for (const file of sidecars) {
    const further = find.takes(file.stem).filter((one) => !owned.has(one));
    const files = claims.free([...find.moved(file.stem), ...further]);
    if (files.length === 0) continue;
    try {
      const words = await wordsIn(file, options);
      if (words) claims.add({ ...words, text: tidyText(words.text), origin: file.name, files });
    } catch (error) {
      if (!(error instanceof SyntagmError)) throw error;
      claims.add({ text: "", origin: file.name, fault: error.message, files });
    }
  }
}
