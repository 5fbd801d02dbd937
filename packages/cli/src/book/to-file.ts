// A book as one audio file. Its chapters wait in a folder beside it until all are there.
import { createReadStream, readFileSync } from "node:fs";
import type { Tags } from "@syntagm/audiobook";
import type { Audio } from "@syntagm/encoders";
import type { Timings } from "@syntagm/engine";
import { chunkAt } from "@syntagm/engine/internal";
import type { Hertz, Seconds } from "@syntagm/utterance";
import { writeAudio } from "../audio-output.ts";
import { writeBound, writeTagged } from "../tagged-output.ts";
import { TimingsFile } from "../timings-output.ts";
import { type Narration, NO_TIMINGS, tagsOf } from "./narration.ts";
import { FolderRecord } from "./record.ts";
import { type StoredChapter, storeChapters } from "./resume.ts";

const FULL_SCALE = 32_767;

/** Speaks the chosen chapters into one file, with chapter marks if its format holds any. */
export async function bookToFile(narration: Narration, path: string): Promise<void> {
  const { flags, voiceSet, report } = narration;
  const { format, timings = [], sampleRate = voiceSet.get(undefined)!.sampleRate } = flags;
  // The slow encoders run a chapter at a time. The others take a moment, and run once over plain samples.
  const isLossy = format === "m4b" || format === "mp3" || format === "opus";
  const extension = format === "m4b" ? "aac" : isLossy ? format : "pcm";
  const record = new FolderRecord(`${path}.parts`);
  const { stored } = await storeChapters(narration, record, {
    namesOf: ({ number }) => [`${number}.${extension}`, ...(timings.length > 0 ? [`${number}.json`] : [])],
    write: (part, chunks) => writeAudio(part, chunks, isLossy ? flags : { format: "pcm" }),
    paused: true,
  });

  report({ stage: "joining the chapters", done: 0, total: 1 });
  const tagsAt = (starts: readonly Seconds[]): Tags => ({
    ...tagsOf(narration),
    chapters: stored.map(({ chapter: { title } }, index) => ({ title, start: starts[index]! })),
  });
  let starts: readonly Seconds[];
  if (isLossy) starts = await writeBound(path, format, stored, tagsAt);
  else {
    starts = stored.map((_, index) => stored.slice(0, index).reduce((sum, { seconds }) => sum + seconds, 0));
    await writeTagged(path, samplesOf(stored, sampleRate), flags, tagsAt(starts));
  }
  await joinTimings(timings, stored, starts, sampleRate);
  record.clear();
  report({ stage: "joining the chapters", done: 1, total: 1 });
}

async function* samplesOf(stored: readonly StoredChapter[], sampleRate: Hertz): AsyncGenerator<Audio> {
  for (const { path } of stored) {
    for await (const bytes of createReadStream(path) as AsyncIterable<Buffer>) {
      const pcm = new Int16Array(bytes.buffer, bytes.byteOffset, bytes.length / 2);
      const samples = new Float32Array(pcm.length);
      for (let at = 0; at < pcm.length; at++) samples[at] = pcm[at]! / FULL_SCALE;
      yield { samples, sampleRate };
    }
  }
}

async function joinTimings(
  paths: readonly string[],
  stored: readonly StoredChapter[],
  starts: readonly Seconds[],
  sampleRate: Hertz,
): Promise<void> {
  if (paths.length === 0) return;
  const files = paths.map((path) => new TimingsFile(path));
  for (const [index, { timings, seconds }] of stored.entries()) {
    const start = starts[index]!;
    const own: Timings = JSON.parse(readFileSync(timings[0]!, "utf8"));
    const moved = chunkAt({ ...NO_TIMINGS, ...own, samples: new Float32Array(), sampleRate }, start * sampleRate);
    const duration = (starts[index + 1] ?? start + seconds) - start;
    for (const file of files) file.add({ ...moved, duration });
  }
  for (const file of files) await file.write();
}
