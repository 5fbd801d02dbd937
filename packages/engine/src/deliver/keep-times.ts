// Subtitles at their times. Units are not always fitted to their planned lengths, so each try is rendered and measured.
import { type DocumentText, inSource } from "@syntagm/documents/text";
import type { Seconds } from "@syntagm/utterance";
import type { VoiceSet } from "../load/voice-set.ts";
import { OPTION_RANGES, type SpeechOptions } from "../options.ts";
import { type Task, tasksOfDocument } from "../plan/tasks.ts";
import type { SpeechData } from "../render/speech-data.ts";
import { inTurn, type Job } from "./jobs/job.ts";

/** Faster speech is hard to follow, so beyond this a subtitle first runs on into the silence after it. */
const COMFORTABLE_SPEED_UP = 1.5;
/** Each try aims a little short, so that the next seldom misses. */
const MARGIN = 1.02;
const MAX_TRIES = 5;
/** What is kept after the last phone, in which its sound dies away. */
const RELEASE: Seconds = 0.02;
const LONGEST_SILENT_CHUNK: Seconds = 10;

/** Speaks each cue at its time, with silence between them. */
export async function* speakAtTimes(
  document: DocumentText,
  voiceSet: VoiceSet,
  options: SpeechOptions,
): AsyncGenerator<SpeechData> {
  const { cues = [] } = document;
  const { sampleRate = voiceSet.get(undefined)!.sampleRate, rate: asked = 1 } = options;
  const fastest = OPTION_RANGES.rate[1];
  const nothing = { sampleRate, sentences: [], words: [], phones: [], marks: [], warnings: [] };
  const lengthOf = (parts: readonly SpeechData[]): number => parts.reduce((sum, part) => sum + part.samples.length, 0);
  let written = 0;
  function* silenceUntil(time: Seconds): Generator<SpeechData> {
    for (const end = Math.round(time * sampleRate); written < end; ) {
      const samples = new Float32Array(Math.min(end - written, LONGEST_SILENT_CHUNK * sampleRate));
      written += samples.length;
      yield { ...nothing, samples };
    }
  }

  for (const [index, cue] of cues.entries()) {
    yield* silenceUntil(cue.startTime);
    const deadline = cues[index + 1]?.startTime ?? cue.endTime;
    const roomUntil = (time: Seconds): number => Math.max(1, Math.round(time * sampleRate) - written);
    const tasks = [...tasksOfDocument(document, voiceSet, options, cue)];
    let rate = asked;
    let parts = await speak(tasks, voiceSet, options);
    for (let tries = 1; tries < MAX_TRIES; tries++) {
      const rateToEndBy = (time: Seconds): number => (rate * lengthOf(parts)) / roomUntil(time);
      const needed = Math.max(rateToEndBy(deadline), Math.min(rateToEndBy(cue.endTime), asked * COMFORTABLE_SPEED_UP));
      if (needed <= rate || rate === fastest) break;
      rate = Math.min(fastest, needed * MARGIN ** tries);
      parts = await speak(tasks, voiceSet, { ...options, rate });
    }
    yield* parts;
    const late = (lengthOf(parts) - roomUntil(deadline)) / sampleRate;
    written += lengthOf(parts);
    if (late <= RELEASE) continue;
    const message = `this subtitle ends ${late.toFixed(2)} s late, even at ${rate.toFixed(1)} times the speed`;
    yield { ...nothing, samples: new Float32Array(), warnings: [{ message, ...inSource(document, cue) }] };
  }
  yield* silenceUntil(cues.at(-1)?.endTime ?? 0);
}

/** The sentences of one cue, without the pause after the last. */
async function speak(tasks: readonly Task[], voiceSet: VoiceSet, options: SpeechOptions): Promise<SpeechData[]> {
  async function* jobs(): AsyncGenerator<Job<undefined>> {
    for (const task of tasks) yield [undefined, task];
  }
  const parts: SpeechData[] = [];
  for await (const [, part] of inTurn(jobs(), voiceSet, options)) parts.push(part);
  const last = parts.findLast(({ phones }) => phones.length > 0);
  return parts.map((part) =>
    part === last
      ? {
          ...part,
          samples: part.samples.slice(0, Math.ceil((part.phones.at(-1)!.endTime + RELEASE) * part.sampleRate)),
        }
      : part,
  );
}
