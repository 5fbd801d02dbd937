import { readFile } from "node:fs/promises";
import { extname } from "node:path";
import type { Seconds } from "@syntagm/utterance";
import { audioFile } from "../audio/audio-file.ts";
import { decodeUpTo } from "../audio/decode-audio.ts";
import type { Recording } from "../audio/recording.ts";
import { type Excerpt, fromIntegers, readSpool } from "../audio/spool.ts";
import type { CorpusEntry } from "../corpus/entry.ts";
import type { Restoration } from "../restore/restoration.ts";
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
  /** Differs when the sound does. Only an excerpt has one, since a file has its size and date. */
  readonly fingerprint?: string | undefined;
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

/** What a take's sound rests on, for a cache key. */
export async function contentOf({ path, excerpt }: TakeAudio): Promise<unknown[]> {
  return excerpt ? [readSpool(excerpt), excerpt.sampleRate] : [await readFile(path), extname(path)];
}
