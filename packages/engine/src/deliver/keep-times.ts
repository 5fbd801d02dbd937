// Subtitles at their times. Units are not always fitted to their planned lengths, so each try is rendered and measured.
import type { DocumentText } from "@syntagm/documents/text";
import { inSource } from "@syntagm/passages";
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
/** How many overlapping cues are weighed at once. Rolling captions overlap from the first to the last. */
const MAX_SHARING = 32;
const LONGEST_SILENT_CHUNK: Seconds = 10;

/** Speaks each cue at its time, with silence between them. Cues that overlap share their joint time, in turn. */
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

  /** When each cue and all before it have left the screen. */
  const ends: Seconds[] = [];
  for (const { endTime } of cues) ends.push(Math.max(endTime, ends.at(-1) ?? 0));
  /** Beyond this, a cue would delay one that it does not overlap. */
  const deadlineOf = (index: number): Seconds => Math.max(ends[index]!, cues[index + 1]?.startTime ?? 0);
  const roomUntil = (time: Seconds): number => Math.max(1, Math.round(time * sampleRate) - written);
  /** The present cue and those that overlap it in a chain, at the rate that was asked for. */
  const sharing: { readonly tasks: readonly Task[]; readonly parts: SpeechData[] }[] = [];

  for (const [index, cue] of cues.entries()) {
    yield* silenceUntil(cue.startTime);
    for (let next = index + sharing.length; next < cues.length && sharing.length < MAX_SHARING; next++) {
      if (next > index && cues[next]!.startTime >= ends[next - 1]!) break;
      const tasks = [...tasksOfDocument(document, voiceSet, options, cues[next]!)];
      sharing.push({ tasks, parts: await speak(tasks, voiceSet, options) });
    }
    const lengths = sharing.map(({ parts }) => Math.max(1, lengthOf(parts)));
    /** This cue's samples, if all are sped up alike and each ends by its limit. */
    const shareBy = (limitOf: (index: number) => Seconds): number => {
      let total = 0;
      const shares = lengths.map((length, ahead) => {
        total += length;
        return (roomUntil(limitOf(index + ahead)) * lengths[0]!) / total;
      });
      return Math.min(...shares);
    };
    const [onScreen, atMost] = [shareBy((each) => ends[each]!), shareBy(deadlineOf)];
    let { tasks, parts } = sharing.shift()!;
    let rate = asked;
    for (let tries = 1; tries < MAX_TRIES; tries++) {
      const rateToFit = (room: number): number => (rate * lengthOf(parts)) / room;
      const needed = Math.max(rateToFit(atMost), Math.min(rateToFit(onScreen), asked * COMFORTABLE_SPEED_UP));
      if (needed <= rate || rate === fastest) break;
      rate = Math.min(fastest, needed * MARGIN ** tries);
      parts = await speak(tasks, voiceSet, { ...options, rate });
    }
    yield* parts;
    const late = (lengthOf(parts) - roomUntil(deadlineOf(index))) / sampleRate;
    written += lengthOf(parts);
    if (late <= RELEASE) continue;
    const message = `this subtitle ends ${late.toFixed(2)} s late, even at ${rate.toFixed(1)} times the speed`;
    yield { ...nothing, samples: new Float32Array(), warnings: [{ message, ...inSource(document, cue) }] };
  }
  yield* silenceUntil(ends.at(-1) ?? 0);
}

/** The sentences of one cue, without the pause after the last. */
async function speak(tasks: readonly Task[], voiceSet: VoiceSet, options: SpeechOptions): Promise<SpeechData[]> {
  async function* jobs(): AsyncGenerator<Job<undefined>> {
    yield [undefined, tasks];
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
