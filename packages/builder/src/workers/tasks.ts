import type { Hertz, Seconds } from "@syntagm/utterance";
import { flatStart } from "../align/flat-start.ts";
import type { Script } from "../align/script.ts";
import { labelBatch } from "../align/train.ts";
import { analyzeTake, type TakeAnalysis } from "../analysis/analyze-take.ts";
import { cacheKey, recall, remember } from "../analysis/cache.ts";
import { type Conditioned, condition, FULL_SCALE } from "../analysis/condition.ts";
import { learnGlottalSource, type SpeakerModel } from "../analysis/speaker-model.ts";
import { loadRecording, type TakeAudio } from "../analysis/take.ts";
import type { DropKind } from "../annotated-take.ts";
import { decodeForSpool, measureLength, spoolRecording } from "../audio/audio-file.ts";
import type { Label } from "../labels/lay-labels.ts";
import { calibrate, findText, learnSeed, prepareMatch } from "../long/passes.ts";
import { findRuns } from "../long/runs.ts";
import { trainProsody } from "../prosody.ts";
import { surveyRecording } from "../survey/measure.ts";
import { TakeFault } from "../take-fault.ts";

interface TakeSource {
  readonly audio: TakeAudio;
  readonly script: Script;
}

interface AnalysisRequest extends TakeSource {
  readonly digest: string;
  readonly speaker: SpeakerModel;
  readonly labels: readonly Label[] | undefined;
  readonly cache: string | undefined;
}

/** A take with all that was found in it alone. */
export interface AnalysedTake {
  /** The right way up. */
  readonly samples: Int16Array;
  readonly offset: Seconds;
  readonly length: Seconds;
  readonly analysis: TakeAnalysis;
  readonly key: string;
  /** The analysis came from the cache. */
  readonly reused: boolean;
}

async function load(audio: TakeAudio, sampleRate: Hertz): Promise<Conditioned> {
  const { samples, offset, length } = condition(await loadRecording(audio), sampleRate, audio.restoration);
  const { origin = 0 } = audio;
  return { samples, offset: origin + offset, length: origin + length };
}

async function survey(audio: TakeAudio) {
  return surveyRecording(await loadRecording(audio));
}

async function prepare({ audio, script, sampleRate }: TakeSource & { readonly sampleRate: Hertz }) {
  const { samples } = await load(audio, sampleRate);
  return { samples, training: flatStart(samples, sampleRate, script) };
}

/** Samples are not cached: decoding them again is quick, and they would make the cache as large as the corpus. */
async function analyze({ audio, digest, script, speaker, labels, cache }: AnalysisRequest): Promise<AnalysedTake> {
  const take = await load(audio, speaker.sampleRate);
  // Labels are in the times of the file, so it matters where in it the take lies.
  const key = cacheKey(digest, script, labels && [labels, take.offset], speaker.identity, audio.restoration);
  const stored = await recall<TakeAnalysis>(cache, key);
  const analysis = stored ?? analyzeTake(take, script, speaker, labels);
  if (!stored) await remember(cache, key, analysis);
  const samples = new Int16Array(take.samples.length);
  const scale = analysis.inverted ? -FULL_SCALE : FULL_SCALE;
  for (let i = 0; i < samples.length; i++) samples[i] = Math.round(take.samples[i]! * scale);
  return { samples, offset: take.offset, length: take.length, analysis, key, reused: stored !== undefined };
}

/** The work that any thread may do. Each takes and gives plain data, and its result depends on nothing else. */
export const TASKS = {
  measureLength,
  decodeForSpool,
  spoolRecording,
  findRuns,
  learnSeed,
  calibrate,
  findText,
  prepareMatch,
  survey,
  prepare,
  labelBatch,
  learnGlottalSource,
  analyze,
  trainProsody,
};

/** The name of a task. */
export type TaskName = keyof typeof TASKS;

/** What a task gave, or the fault of its take. An error would lose its kind on the way between threads. */
export type Outcome = { readonly output: unknown } | { readonly kind: DropKind; readonly message: string };

/** Runs a task on this thread. */
export async function runTask(name: TaskName, input: unknown): Promise<Outcome> {
  try {
    return { output: await TASKS[name](input as never) };
  } catch (error) {
    if (error instanceof TakeFault) return { kind: error.kind, message: error.message };
    throw error;
  }
}
