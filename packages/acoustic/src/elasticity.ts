import type { Decibels, Semitones } from "@syntagm/utterance";
import { toSemitones } from "@syntagm/utterance";
import { SPEECH_LEVEL } from "@syntagm/voice";
import { correlation, meanPower } from "./measures.ts";
import type { Period } from "./periods.ts";
import type { UnitSource } from "./request.ts";

/** Pulses this far below the speaker's median are creak: they have no steady pitch to move or to repeat. */
const CREAK: Semitones = -6.5;
/** This far below the speech, as in a closure, nothing that is done to a sound can be heard. */
const INAUDIBLE: Decibels = -30;
/** Repeating a breathy period makes its noise buzz. Elasticity grows between these correlations with the next period. */
const BREATHY = 0.7;
const STEADY = 0.95;
/** A voiceless step whose level differs by more than this from the one before is a burst, which must not come twice. */
const BURST: Decibels = 5;
const NOISE_ELASTICITY = 0.6;
const LEAST_ELASTICITY = 0.02;

/** A period's recorded pitch against the speaker's median. */
export function recordedPitch({ after }: Period, { sampleRate, inventory }: UnitSource): Semitones {
  return toSemitones(sampleRate / after, inventory.medianHz);
}

/** Whether a voiced period is creak. */
export function isCreak(period: Period, source: UnitSource): boolean {
  return recordedPitch(period, source) < CREAK;
}

/** How well a period bears being repeated, from nearly 0 to 1. */
export function elasticityOf(period: Period, source: UnitSource): number {
  const { audio, centre, before, after, voiced } = period;
  const levelOf = (from: number, to: number): Decibels => 10 * Math.log10(meanPower(audio, from, to)) - SPEECH_LEVEL;
  const level = levelOf(centre, centre + after);
  if (level < INAUDIBLE) return 1;
  if (!voiced) return Math.abs(level - levelOf(centre - before, centre)) > BURST ? LEAST_ELASTICITY : NOISE_ELASTICITY;
  if (isCreak(period, source)) return LEAST_ELASTICITY;
  const reach = Math.min(before, after) >> 1;
  const likeness = correlation(audio, centre - before + reach, audio, centre + reach, reach);
  return Math.max(LEAST_ELASTICITY, Math.min(1, (likeness - BREATHY) / (STEADY - BREATHY)));
}
