import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { PhoneTiming, Plan, Synthesizer, WordTiming } from "@syntagm/engine";
import { quantile, type Seconds, type Semitones, toSemitones } from "@syntagm/utterance";
import { inScratchFolder, runJudge } from "./judge.ts";

/** A voiced frame, in semitones above 100 Hz. */
export interface Frame {
  readonly time: Seconds;
  readonly pitch: Semitones;
}

/** What Praat read in the audio of one plan, and when its words and phones were spoken. */
export interface Heard {
  readonly frames: readonly Frame[];
  readonly words: readonly WordTiming[];
  readonly phones: readonly PhoneTiming[];
}

/** A phrase's final pitch is the median of its last voiced 100 ms. */
const ENDING_FRAMES = 10;

/** A peak must hold for 50 ms, so that one stray frame is none. */
const PEAK_FRAMES = 5;

/** Speaks the plans, and has Praat read the audio. */
export function hear(tts: Synthesizer, plans: readonly Plan[]): Promise<Heard[]> {
  return inScratchFolder(async (folder) => {
    const timings: Omit<Heard, "frames">[] = [];
    for (const [index, plan] of plans.entries()) {
      const speech = await tts.render(plan);
      writeFileSync(join(folder, `${index}.wav`), speech.toWav());
      timings.push({ words: speech.words, phones: speech.phones });
    }
    const tracks: Record<number, [Seconds, number][]> = JSON.parse(runJudge(["tracks", "."], folder));
    return timings.map((timing, index) => ({
      ...timing,
      frames: tracks[index]!.map(([time, hz]) => ({ time, pitch: toSemitones(hz, 100) })),
    }));
  });
}

/** The frames from one time to another. */
export function between(frames: readonly Frame[], from: Seconds, to: Seconds): Frame[] {
  return frames.filter(({ time }) => time >= from && time <= to);
}

/** The median pitch, or NaN if nothing is voiced. */
export function medianOf(frames: readonly Frame[]): Semitones {
  return quantile(
    frames.map(({ pitch }) => pitch),
    0.5,
  );
}

/** The pitch at which the frames end. */
export function endingOf(frames: readonly Frame[]): Semitones {
  return medianOf(frames.slice(-ENDING_FRAMES));
}

/** The pitch of the last voiced 50 ms, since a fall may have only one short vowel to run in. */
export function footOf(frames: readonly Frame[]): Semitones {
  return medianOf(frames.slice(-PEAK_FRAMES));
}

/** The highest pitch that the frames hold. */
export function peakOf(frames: readonly Frame[]): Semitones {
  const starts = frames.slice(0, 1 + Math.max(0, frames.length - PEAK_FRAMES));
  return Math.max(...starts.map((_, index) => medianOf(frames.slice(index, index + PEAK_FRAMES))));
}
