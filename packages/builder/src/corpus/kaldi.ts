import { stat } from "node:fs/promises";
import { dirname, extname, posix, resolve } from "node:path";
import type { DecodeOptions } from "@syntagm/text-files/encoding";
import type { DroppedTake } from "../annotated-take.ts";
import { audioFormat } from "../audio/formats.ts";
import { type AreAlike, conflictOf } from "./claims.ts";
import { type CorpusEntry, type CorpusListing, untranscribed } from "./entry.ts";
import { type CorpusFile, readTextOf } from "./files.ts";
import type { NameIndex } from "./name-index.ts";

/** A recipe keeps its lists in `data/train`, and writes their paths from two folders above. */
const RECIPE_DEPTH = 2;
/** `<unk>`, `[noise]` and the like. */
const NOTE = /<[^>]*>|\[[^\]]*\]/g;
/** A command that gives a part of a file, or plays it at another speed, does not give what the file holds. */
const CHANGES_TIMES = /\s(?:speed|tempo|trim|-ss)\s/;

/** Each row's first word, and the rest of it. */
type Rows = (readonly [string, { readonly value: string; readonly line: number }])[];

async function readRows(file: CorpusFile | undefined, options: DecodeOptions): Promise<Rows> {
  const rows = file ? (await readTextOf(file, options)).split("\n") : [];
  return rows.flatMap((row, index) => {
    const match = /^\s*(\S+)\s*(.*?)\s*$/.exec(row);
    return match ? [[match[1]!, { value: match[2]!, line: index + 1 }] as const] : [];
  });
}

/** A row's file, or for a command that ends in `|`, the one recording that it names. No command is ever run. */
function fileNamedBy(value: string): string | undefined {
  if (!value.endsWith("|")) return value;
  if (CHANGES_TIMES.test(value)) return undefined;
  const words = Array.from(value.matchAll(/"([^"]*)"|'([^']*)'|[^\s|]+/g), (word) => word[1] ?? word[2] ?? word[0]);
  const names = words.filter((word) => audioFormat(extname(word).slice(1).toLowerCase()));
  return names.length === 1 ? names[0] : undefined;
}

async function locate(name: string, list: CorpusFile, recordings: NameIndex<CorpusFile>): Promise<string | undefined> {
  for (let folder = dirname(list.path), depth = 0; depth <= RECIPE_DEPTH; folder = resolve(folder, ".."), depth++) {
    const path = resolve(folder, name);
    if ((await stat(path).catch(() => undefined))?.isFile()) return path;
  }
  return recordings.findMoved(name, posix.dirname(list.name))[0]?.path;
}

/** Reads every Kaldi data folder among `files`: `wav.scp` and `text`, with `segments` and `utt2spk` if they are there. */
export async function listKaldi(
  files: readonly CorpusFile[],
  recordings: NameIndex<CorpusFile>,
  options: DecodeOptions,
  areAlike: AreAlike,
): Promise<CorpusListing> {
  const entries = new Map<string, CorpusEntry>();
  const dropped: DroppedTake[] = [];
  const earlier = new Map<string, { text: string; source: string; line: number }>();
  for (const list of files.filter(({ name }) => posix.basename(name) === "wav.scp")) {
    const beside = (name: string): Promise<Rows> => {
      const wanted = posix.join(posix.dirname(list.name), name);
      return readRows(
        files.find((file) => file.name === wanted) ?? files.find((file) => file.name === `${wanted}.txt`),
        options,
      );
    };
    const [sources, texts] = [new Map(await beside("wav.scp")), await beside("text")];
    const [segments, speakers] = [new Map(await beside("segments")), new Map(await beside("utt2spk"))];
    const transcribed = new Set(texts.map(([id]) => id));
    for (const id of texts.length === 0 ? [] : (segments.size > 0 ? segments : sources).keys())
      if (!transcribed.has(id)) dropped.push(untranscribed(id));
    for (const [id, { value, line }] of texts) {
      // Split folders repeat their parent's rows, and an id becomes the name of a TextGrid.
      const safeId = id.replace(/\.\.(?=[/\\])/g, "_");
      const row = { text: value.replace(NOTE, " ").trim(), source: posix.join(posix.dirname(list.name), "text"), line };
      if (entries.has(safeId) && !areAlike(earlier.get(safeId)!.text, row.text)) {
        entries.delete(safeId);
        dropped.push({ id, ...conflictOf(earlier.get(safeId)!, row) });
      }
      if (earlier.has(safeId)) continue;
      const drop = (reason: string) => dropped.push({ id, kind: "no-recording", reason });
      const segment = segments.get(id);
      const [recording = id, from, to] = segment?.value.split(/\s+/) ?? [];
      // An end of −1 stands for the end of the recording.
      const span = segment && { start: Number(from), end: Number(to) < 0 ? Infinity : Number(to) };
      const source = sources.get(recording);
      const name = source && fileNamedBy(source.value);
      const path = name && (await locate(name, list, recordings));
      if (span && !(span.start >= 0 && span.end > span.start))
        drop(`segments, line ${segment.line}: expected a recording, a start and a later end, in seconds`);
      else if (!source) drop(`${list.name} has no recording named "${recording}"`);
      else if (!name) drop(`${list.name}, line ${source.line}: a command is never run, so give the recording's path`);
      else if (!path) drop(`${list.name}, line ${source.line}: there is no recording named "${name}"`);
      else {
        const speaker = speakers.get(id)?.value;
        entries.set(safeId, { id: safeId, text: row.text, path, span, speaker });
        earlier.set(safeId, row);
      }
    }
  }
  return {
    entries: [...entries.values()],
    dropped,
    unrecorded: [],
    notes: ["The transcripts are read as Kaldi's wav.scp and text."],
  };
}
