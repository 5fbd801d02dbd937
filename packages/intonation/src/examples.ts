import type { Milliseconds } from "@syntagm/utterance";
import type { MeasuredSyntagm } from "./measure.ts";
import { type Melody, smoothed } from "./melody.ts";
import { contourUnit, type PitchRange } from "./range.ts";
import { PITCH_STEPS_PER_UNIT } from "./steps.ts";
import { type SyllableLayout, syllablesIn } from "./syllables.ts";

/** A recorded syntagm as the models that work by syllables learn from it. */
export interface Example {
  readonly syllables: readonly SyllableLayout[];
  /** Smoothed, and in the steps that the models store. */
  readonly melody: Melody;
  /** For each syllable, how many examples it counts as: by how long it has clean F0. */
  readonly weights: readonly number[];
}

/** The width of the window that takes out jitter and leaves the movements. */
const SMOOTHING: Milliseconds = 15;

/** A syllable with this many frames of clean F0 counts as one example. */
const USUAL_FRAMES = 12;

/** Divides the recorded syntagms into syllables. */
export function examplesOf(syntagms: readonly MeasuredSyntagm[], range: PitchRange): Example[] {
  const perSemitone = PITCH_STEPS_PER_UNIT / contourUnit(range);
  return syntagms.map(({ layout, melody }) => {
    const syllables = syllablesIn(layout);
    let frame = 0;
    const weights = syllables.map(({ end }) => {
      const first = frame;
      while (frame < melody.length && melody[frame]!.time < end) frame++;
      return (frame - first) / USUAL_FRAMES;
    });
    const steps = melody.map(({ time, pitch }) => ({ time, pitch: perSemitone * pitch }));
    return { syllables, melody: smoothed(steps, SMOOTHING), weights };
  });
}
