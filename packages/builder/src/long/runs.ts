import { removeRumble } from "@syntagm/signal";
import type { Milliseconds } from "@syntagm/utterance";
import { SPEECH_LEVEL } from "@syntagm/voice";
import { extractFeatures, type Features } from "../align/features.ts";
import { detectSpeech, TRAINING_STEP } from "../align/flat-start.ts";
import { frameLevels } from "../align/levels.ts";
import { type Excerpt, fromIntegers, readSpool } from "../audio/spool.ts";

/** Speech between two silences, which may be pauses or only the closures of stops. In frames of `TRAINING_STEP`. */
export interface SpeechRun {
  readonly start: number;
  readonly end: number;
  /** Brings the speech about it to the usual level. */
  readonly gain: number;
}

/** Frames in a second. */
export const FRAME_RATE = 1000 / TRAINING_STEP;
/** Loud and quiet are judged anew over each stretch of this many frames, and the frames on both sides of it. */
const WINDOW = 15 * FRAME_RATE;
/** Tightly edited sentences are hardly further apart than this. A closure that is taken for a silence does no harm. */
const SHORTEST_SILENCE: Milliseconds = 80;
/** Speech never goes on for so many frames unbroken, but music does, and a run's features must fit in memory. */
const LONGEST_RUN = 30 * FRAME_RATE;
/** A run is heard with this many frames on each side, in which its weakest sounds lie. */
const MARGIN = 12;
/** How far the loudest twentieth of the frames lies above the active level of speech, in dB. */
const PEAK_ABOVE_ACTIVE = 4;

/** Some frames of a recording, with no rumble. */
export function samplesOf(recording: Excerpt, start: number, end: number, gain = 1): Float32Array {
  const at = (frame: number): number => recording.start + Math.round((frame * recording.sampleRate) / FRAME_RATE);
  const samples = fromIntegers(readSpool({ fd: recording.fd, start: at(start), end: at(end) }));
  removeRumble(samples, recording.sampleRate);
  for (let i = 0; i < samples.length; i++) samples[i]! *= gain;
  return samples;
}

/** How many whole frames a recording has. */
export function framesIn({ start, end, sampleRate }: Excerpt): number {
  return Math.floor(((end - start) * FRAME_RATE) / sampleRate);
}

/** Finds the runs of speech in a recording of any length. */
export function findRuns(recording: Excerpt): SpeechRun[] {
  const hop = recording.sampleRate / FRAME_RATE;
  const levels = new Float32Array(framesIn(recording));
  for (let from = 0; from < levels.length; from += WINDOW) {
    const frames = Math.min(WINDOW, levels.length - from);
    levels.set(frameLevels(samplesOf(recording, from, from + frames), hop, frames, 0), from);
  }
  const runs: { start: number; end: number; gain: number }[] = [];
  for (let from = 0; from < levels.length; from += WINDOW) {
    const first = Math.max(0, from - WINDOW);
    const around = levels.subarray(first, from + 2 * WINDOW);
    const speech = detectSpeech(around, SHORTEST_SILENCE);
    const peak = around.toSorted()[Math.floor(0.95 * around.length)]! - 10 * Math.log10(hop);
    const gain = 10 ** ((SPEECH_LEVEL + PEAK_ABOVE_ACTIVE - peak) / 20);
    for (let frame = from; frame < Math.min(levels.length, from + WINDOW); frame++) {
      if (!speech[frame - first]) continue;
      const last = runs.at(-1);
      if (last?.end === frame && frame - last.start < LONGEST_RUN) last.end++;
      else runs.push({ start: frame, end: frame + 1, gain });
    }
  }
  return runs;
}

/** The frames of the runs `from` to `to` (exclusive), with up to `margin` of each silence but never over half of it. */
export function spanOf(
  runs: readonly SpeechRun[],
  from: number,
  to: number,
  margin: number,
): [start: number, end: number] {
  const [{ start }, { end }] = [runs[from]!, runs[to - 1]!];
  const [before, after] = [runs[from - 1]?.end ?? -start, runs[to]?.start ?? Infinity];
  return [Math.max(start - margin, (before + start) >> 1), Math.min(end + margin, Math.floor((end + after) / 2))];
}

/** A run as the search hears it: its features, and which of their frames are speech and not margin. */
export interface HeardRun extends Features {
  readonly speechStart: number;
  readonly speechEnd: number;
  /** The silence before it is longer than a closure gets. */
  readonly followsPause: boolean;
}

/** The features of one run. */
export function hearRun(recording: Excerpt, runs: readonly SpeechRun[], index: number): HeardRun {
  const [start, end] = spanOf(runs, index, index + 1, MARGIN);
  const run = runs[index]!;
  const features = extractFeatures(samplesOf(recording, start, end, run.gain), recording.sampleRate, TRAINING_STEP);
  const speechStart = run.start - start;
  return { ...features, speechStart, followsPause: speechStart === MARGIN, speechEnd: run.end - start };
}
