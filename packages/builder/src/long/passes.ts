// The work on a long recording that any thread may do.
import type { Seconds } from "@syntagm/utterance";
import { extractFeatures } from "../align/features.ts";
import { flatStart, TRAINING_STEP, type TrainingTake } from "../align/flat-start.ts";
import type { Mixture } from "../align/mixture.ts";
import type { Script } from "../align/script.ts";
import type { Excerpt } from "../audio/spool.ts";
import { FRAME_RATE, type HeardRun, hearRun, type SpeechRun, samplesOf } from "./runs.ts";
import { type Match, TextSearch } from "./search.ts";
import { type SeedSpeech, seedModel } from "./seed-model.ts";
import type { TextChain } from "./text-chain.ts";

/** A decoded recording, and some or all of its runs. */
export interface LongAudio {
  readonly excerpt: Excerpt;
  readonly runs: readonly SpeechRun[];
}

/** A model of the speaker, and the GOP above which a frame is better left to the filler. */
export interface SearchModel {
  readonly states: readonly Mixture[];
  readonly fillerCost: number;
}

/** The filler costs this share of what a wrong text does. The right text costs about half, or more with the seed. */
const FILLER_SHARE = 0.8;
/** About what a wrong text costs a frame. It sets only the beam and the jumps while the real figure is measured. */
const TYPICAL_COST = 2.5;
/** The wrong text is tried on this much speech. */
const CALIBRATION_LENGTH: Seconds = 45;

function* hearRuns(recordings: readonly LongAudio[], limit: Seconds): Generator<HeardRun> {
  for (const { excerpt, runs } of recordings) {
    const frames = runs.reduce((sum, { start, end }) => sum + end - start, 0);
    // An opening may be music or another's voice, so the runs are taken from the middle.
    let skipped = (frames - (limit * FRAME_RATE) / recordings.length) / 2;
    for (let index = 0, heard = 0; index < runs.length && heard < (limit * FRAME_RATE) / recordings.length; index++) {
      const length = runs[index]!.end - runs[index]!.start;
      skipped -= length;
      if (skipped > 0) continue;
      heard += length;
      yield hearRun(excerpt, runs, index);
    }
  }
}

/** The seed model, from the middle of some recordings. */
export function learnSeed(request: { recordings: readonly LongAudio[]; seed: SeedSpeech }): Mixture[] {
  return seedModel([...hearRuns(request.recordings, 3 * CALIBRATION_LENGTH)], request.seed);
}

/** Prices the filler for a model, by how well that model can fit a text that was not read. */
export function calibrate(request: {
  recordings: readonly LongAudio[];
  states: readonly Mixture[];
  wrongText: TextChain;
}): SearchModel {
  const { recordings, states, wrongText } = request;
  const search = new TextSearch(wrongText, states, TYPICAL_COST, true);
  let frames = 0;
  for (const run of hearRuns(recordings, CALIBRATION_LENGTH)) {
    search.hear(run);
    frames += run.speechEnd - run.speechStart;
  }
  return { states, fillerCost: (FILLER_SHARE * search.cost) / frames };
}

/** Finds a text in the first `limit` runs of a recording. */
export function findText(request: LongAudio & { chain: TextChain; model: SearchModel; limit?: number }): Match[] {
  const { excerpt, runs, chain, model, limit = runs.length } = request;
  const search = new TextSearch(chain, model.states, model.fillerCost);
  for (let index = 0; index < limit; index++) search.hear(hearRun(excerpt, runs, index));
  return search.matches();
}

/** Prepares some frames of a recording for training, with the features that the search uses. */
export function prepareMatch(request: {
  excerpt: Excerpt;
  span: readonly [number, number];
  gain: number;
  script: Script;
}): TrainingTake {
  const { excerpt, span, gain, script } = request;
  const samples = samplesOf(excerpt, ...span, gain);
  return flatStart(samples, excerpt.sampleRate, script, extractFeatures(samples, excerpt.sampleRate, TRAINING_STEP));
}
