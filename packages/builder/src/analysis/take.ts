import { createHash } from "node:crypto";
import { extname } from "node:path";
import type { Seconds } from "@syntagm/utterance";
import { audioFile, bytesOf } from "../audio/audio-file.ts";
import { decodeUpTo } from "../audio/decode-audio.ts";
import type { Recording } from "../audio/recording.ts";
import { type Excerpt, fromIntegers, readSpool } from "../audio/spool.ts";
import type { CorpusEntry } from "../corpus/entry.ts";
import type { Restoration } from "../restore/restore.ts";
import { cacheKey } from "./cache.ts";
import { MAX_TAKE_LENGTH } from "./condition.ts";

/** Where a take's sound is, and what to do to it. Plain data. */
export interface TakeAudio {
  readonly path: string;
  /** Set where the file has been decoded already. */
  readonly excerpt?: Excerpt | undefined;
  /** Where the excerpt starts in the file. */
  readonly origin?: Seconds | undefined;
  readonly restoration?: Restoration | undefined;
}

/** A sentence or a few, short enough to align as a whole: a file of the corpus, or a piece of a long one. */
export interface Take extends CorpusEntry, TakeAudio {
  /** Whether the recording starts, and whether it ends, in the middle of a sound. */
  readonly cutOff?: readonly [start: boolean, end: boolean] | undefined;
}

/** Just what a thread needs to load a take. */
export function audioOf({ path, excerpt, origin, restoration }: TakeAudio): TakeAudio {
  return { path, excerpt, origin, restoration };
}

/** A take as it was recorded. */
export async function loadRecording({ path, excerpt }: TakeAudio): Promise<Recording> {
  if (!excerpt) return decodeUpTo(audioFile(path), MAX_TAKE_LENGTH);
  return { samples: fromIntegers(readSpool(excerpt)), sampleRate: excerpt.sampleRate };
}

/** A hash of a take's sound as it was recorded. A file's size and date would not do: a copy may keep both. */
export async function digestOf({ path, excerpt }: TakeAudio): Promise<string> {
  if (excerpt) return cacheKey(readSpool(excerpt), excerpt.sampleRate);
  const hash = createHash("sha256");
  for await (const bytes of bytesOf(path)) hash.update(bytes);
  return cacheKey(hash.digest(), extname(path));
}
