import { Decibels, Semitones, toDecibels, toSemitones } from "../../utterance/assembly/units";
import { medianHz, sampleRate } from "../../voice/assembly/recordings";
import { SPEECH_LEVEL } from "../../voice/src/constants";
import { correlation, meanPower } from "./measures";
import { Period } from "./periods";

/** Pulses this far below the speaker's median are creak: they have no steady pitch to move or to repeat. */
export const CREAK: Semitones = -6.5;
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
export function recordedPitch(period: Period): Semitones {
  return toSemitones(sampleRate / period.after, medianHz);
}

/** How well a period bears being repeated, from nearly 0 to 1. */
export function elasticityOf(period: Period): f64 {
  const audio = period.audio;
  const centre = period.centre;
  const level = toDecibels(period.power);
  if (level - SPEECH_LEVEL < INAUDIBLE) return 1;
  if (!period.voiced) {
    const rise = level - toDecibels(meanPower(audio, centre - period.before, centre));
    return abs(rise) > BURST ? LEAST_ELASTICITY : NOISE_ELASTICITY;
  }
  if (recordedPitch(period) < CREAK) return LEAST_ELASTICITY;
  const reach = min(period.before, period.after) >> 1;
  const likeness = correlation(audio, centre - period.before + reach, audio, centre + reach, reach);
  return max(LEAST_ELASTICITY, min(1.0, (likeness - BREATHY) / (STEADY - BREATHY)));
}
