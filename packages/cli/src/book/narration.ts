// What every form of a book starts from.
import type { Tags } from "@syntagm/audiobook";
import type { SpeechDocument } from "@syntagm/documents";
import type { SpeechChunk } from "@syntagm/engine";
import { chunkAt, streamSpeech, type VoiceSet } from "@syntagm/engine/internal";
import type { Seconds } from "@syntagm/utterance";
import type { Delivery } from "../delivery.ts";
import type { SpeechFlags } from "../flags.ts";
import { tell } from "../messages.ts";
import type { Progress } from "../progress.ts";
import type { NumberedChapter } from "./chapters.ts";

/** With the pause that ends its last sentence, this parts two chapters by the two seconds or so that audiobooks leave. */
const CHAPTER_PAUSE: Seconds = 1.5;

/** A book, and how it is to be spoken. */
export interface Narration {
  readonly book: SpeechDocument;
  readonly all: readonly NumberedChapter[];
  readonly chosen: readonly NumberedChapter[];
  readonly voiceSet: VoiceSet;
  readonly flags: Delivery & SpeechFlags & { readonly file?: string | undefined };
  readonly report: (progress: Progress) => void;
}

/** The timings of a chunk and nothing else. */
export const NO_TIMINGS = { sentences: [], words: [], phones: [], marks: [], warnings: [] } as const;

/** Speaks one chapter, and reports its warnings and the book's progress. `paused` adds the silence before the next. */
export async function* speakChapter(
  { all, chosen, voiceSet, flags, report }: Narration,
  chapter: NumberedChapter,
  paused = false,
): AsyncGenerator<SpeechChunk> {
  const lengthOf = (chapters: readonly NumberedChapter[]): number =>
    chapters.reduce((sum, { text }) => sum + text.length, 0);
  const [before, total] = [lengthOf(chosen.slice(0, chosen.indexOf(chapter))), lengthOf(chosen)];
  const step = `chapter ${chapter.number} of ${all.length}`;
  let [spoken, samples, sampleRate] = [0, 0, 0];
  const advance = (): void =>
    report({ stage: "speaking", step, done: before + Math.min(spoken, chapter.text.length), total });
  advance();
  for await (const [, chunk] of streamSpeech([{ text: chapter }], voiceSet, flags)) {
    for (const { message } of chunk.warnings) tell(`warning: chapter ${chapter.number}: ${message}`);
    yield chunk;
    [samples, sampleRate] = [samples + chunk.samples.length, chunk.sampleRate];
    for (const { caption } of chunk.words) spoken += caption.length;
    advance();
  }
  if (paused && samples > 0)
    yield chunkAt({ ...NO_TIMINGS, sampleRate, samples: new Float32Array(CHAPTER_PAUSE * sampleRate) }, samples);
}

/** The tags of the whole book. */
export function tagsOf({ book: { title, author, cover }, voiceSet }: Narration): Tags {
  // Players show only these two kinds, and books often name the wrong one.
  const magic = cover && String.fromCharCode(...cover.data.subarray(0, 3));
  const type = magic === "\xff\xd8\xff" ? "image/jpeg" : magic === "\x89PN" ? "image/png" : undefined;
  const language = voiceSet.get(undefined)!.language.code;
  return { title, album: title, author, language, cover: cover && type && { data: cover.data, type } };
}
