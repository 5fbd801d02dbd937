import type { Decibels, Hertz, Milliseconds } from "@syntagm/utterance";
import { extractFeatures, type Features, FRAME, halveFrameRate } from "./features.ts";
import { frameLevels } from "./levels.ts";
import { type Script, SILENCE_STATE, STATES_PER_SOUND, stateOf } from "./script.ts";

/** A take to train on, at half the frame rate. */
export interface TrainingTake {
  readonly script: Script;
  readonly features: Features;
  /** A first guess at the state of each frame. */
  readonly guess: Int32Array;
}

/** Speech is within this of a take's loud frames, and also this share of the way up to them from its quietest. */
const SPEECH_RANGE: Decibels = 35;
const SPEECH_SHARE = 0.35;
/** A shorter quiet stretch inside speech is a closure or a weak fricative. */
const MIN_PAUSE: Milliseconds = 160;
/** A shorter sound between pauses is a click. */
const MIN_SPEECH: Milliseconds = 40;

/** Flips each inner run of `value` that is shorter than `frames`. */
function removeShortRuns(flags: Uint8Array, value: number, frames: number): void {
  for (let start = 0, end = 0; start < flags.length; start = end) {
    while (end < flags.length && flags[end] === flags[start]) end++;
    if (flags[start] === value && start > 0 && end < flags.length && end - start < frames)
      flags.fill(1 - value, start, end);
  }
}

/** The step of the frames that the aligner trains on. */
export const TRAINING_STEP: Milliseconds = 2 * FRAME;

/** 1 for each frame that is speech, judged by its level against the loudest and the quietest. */
export function detectSpeech(levels: Float32Array, shortestPause: Milliseconds): Uint8Array {
  const sorted = levels.toSorted();
  const quiet = sorted[Math.floor(levels.length * 0.02)]!;
  const loud = sorted[Math.floor(levels.length * 0.95)]!;
  const threshold = Math.max(loud - SPEECH_RANGE, quiet + SPEECH_SHARE * (loud - quiet));
  const speech = Uint8Array.from(levels, (level) => (level > threshold ? 1 : 0));
  removeShortRuns(speech, 1, MIN_SPEECH / TRAINING_STEP);
  removeShortRuns(speech, 0, shortestPause / TRAINING_STEP);
  return speech;
}

/** Prepares a take for training, with the guess that long quiet stretches are pauses and the phones share the rest evenly. */
export function flatStart(
  samples: Float32Array,
  sampleRate: Hertz,
  script: Script,
  features = halveFrameRate(extractFeatures(samples, sampleRate)),
): TrainingTake {
  const levels = frameLevels(samples, (sampleRate * TRAINING_STEP) / 1000, features.frames, 0);
  const speech = detectSpeech(levels, MIN_PAUSE);
  const spoken = script.flatMap(({ variants }) => variants[0]!);
  const speechFrames = speech.reduce((sum, flag) => sum + flag, 0);
  let seen = 0;
  const guess = Int32Array.from(speech, (flag) => {
    if (!flag) return SILENCE_STATE;
    const part = Math.floor((seen++ * spoken.length * STATES_PER_SOUND) / speechFrames);
    return stateOf(spoken[Math.floor(part / STATES_PER_SOUND)]!, part % STATES_PER_SOUND);
  });
  return { script, features, guess };
}
