import type { Manner, PhoneClass, Semitones } from "@syntagm/utterance";
import {
  CEPSTRA,
  type CostWeights,
  FEATURES,
  FULLY_VOICED,
  type Inventory,
  LEVEL_FEATURE,
  LEVEL_STEP,
  PITCH_FEATURE,
  PITCH_STEP,
  VOICING_FEATURE,
} from "@syntagm/voice";
import { QUERY_LENGTH_AT, QUERY_WEIGHTS_AT } from "./kernels/kernels.ts";
import {
  CHANGES_AT,
  FEATURE_SCALE,
  LEAST_LOG_DEVIATION,
  LENGTH_MEANS_AT,
  MEANS,
  USUAL_HALF_MS,
} from "./network/outputs.ts";
import type { Target } from "./targets.ts";

/** A cepstral feature has this many steps to a standard deviation. */
export const STEPS_PER_DEVIATION = 24;

/** How plainly a jump in the spectrum is heard inside each kind of sound. Noise and closures hide it. */
const AUDIBILITY: Readonly<Record<Manner, number>> = {
  vowel: 1,
  glide: 1,
  liquid: 1,
  nasal: 0.8,
  fricative: 0.5,
  affricate: 0.45,
  stop: 0.4,
};
/** Through a voiceless sound F0 is only implied, so it counts for less. */
const VOICELESS_PITCH = 0.35;
/** Where the melody carries meaning, the plan's F0 counts this many times more. */
const SALIENT_PITCH = 12;
/** There a sonorant with no steady pitch costs this much at each end of a half: PSOLA cannot give creak a melody. */
const CREAK_COST = 7.5;
/** Hardly any unit lies further from the median. Asking for more would trade a right context for a sliver of pitch. */
const PITCH_REACH: Semitones = 8;
/** In a steady vowel a cepstrum moves about this many steps in 10 ms. It puts the network's join cost on the classic one's scale. */
const STEADY_CHANGE = 7;
/** Joining voiced to voiceless costs as much as this many standard deviations of one cepstrum. */
const VOICING_JUMP = 1.5;
/**
 * The search aims this far above the target's log length. A speaker's longer tokens are the more clearly spoken ones,
 * and short ones otherwise win too often, because their blurred spectra join anything.
 */
const CLARITY = 0.15;

/** Whether air flows freely in a sound: it is a vowel, a nasal, a liquid or a glide. */
export const isSonorant = ({ manner }: PhoneClass): boolean =>
  manner !== "stop" && manner !== "affricate" && manner !== "fricative";

const deviationOf = (prediction: Float32Array, at: number): number =>
  Math.exp(Math.max(LEAST_LOG_DEVIATION, prediction[at]!));

/** The measured part of the costs: what a half-phone should sound like, and how much a jump at its start matters. */
export class AcousticCosts {
  /** Low cepstra vary most and are heard most, but less so than their size suggests: they get its square root. */
  private readonly shares: readonly number[];

  constructor(
    private readonly query: Float32Array,
    private readonly scales: Float32Array,
    { cepstrumSteps }: Inventory,
  ) {
    const mean = cepstrumSteps.reduce((sum, step) => sum + step) / CEPSTRA;
    this.shares = cepstrumSteps.map((step) => Math.sqrt(step / mean));
  }

  /** Sets the query for one half of a target: the network's likelihood, if any, and the plan's F0 and length. */
  aim(target: Target, phone: PhoneClass, half: number, weights: CostWeights): void {
    const { prediction, salient } = target;
    const voicing = phone.voiced ? 1 : VOICELESS_PITCH;
    let share = 0.5;
    if (prediction) {
      this.setLikelihood(prediction, half, weights, salient ? 0 : voicing);
      share = 1 / (1 + Math.exp(prediction[LENGTH_MEANS_AT + 1 - half]! - prediction[LENGTH_MEANS_AT + half]!));
    } else this.query.fill(0);
    for (let end = 0; end < 2; end++) {
      const pitch = Math.max(-PITCH_REACH, Math.min(PITCH_REACH, target.pitchAt((half + end) / 2)));
      this.pull(
        end * FEATURES + PITCH_FEATURE,
        pitch / PITCH_STEP,
        weights.pitch * voicing * (salient ? SALIENT_PITCH : 1) * PITCH_STEP ** 2,
      );
      if (salient && isSonorant(phone))
        this.pull(end * FEATURES + VOICING_FEATURE, FULLY_VOICED, CREAK_COST / FULLY_VOICED ** 2);
    }
    this.pull(QUERY_LENGTH_AT, Math.log((Math.max(1, target.ms) * share) / USUAL_HALF_MS), weights.length);
    this.query[QUERY_LENGTH_AT]! += CLARITY;
  }

  /** Sets the scale of each feature in a join at the start of one half of a target. `before` is the sound on its other side. */
  aimJoin({ prediction }: Target, before: PhoneClass, phone: PhoneClass, half: number, weights: CostWeights): void {
    const { scales, shares } = this;
    const audibility = (AUDIBILITY[before.manner] + AUDIBILITY[phone.manner]) / 2;
    const spectrum = weights.joinSpectrum / STEPS_PER_DEVIATION;
    for (let d = 0; d < CEPSTRA; d++) {
      const change = prediction && FEATURE_SCALE * deviationOf(prediction, CHANGES_AT + half * FEATURES + d);
      const exposure = change ? Math.sqrt((STEADY_CHANGE / change) * audibility) : audibility;
      scales[d] = spectrum * shares[d]! * exposure;
    }
    scales[LEVEL_FEATURE] = weights.joinLevel * LEVEL_STEP * audibility;
    scales[PITCH_FEATURE] = weights.joinPitch * PITCH_STEP * (before.voiced && phone.voiced ? 1 : VOICELESS_PITCH);
    scales[VOICING_FEATURE] = (weights.joinSpectrum * VOICING_JUMP * audibility) / FULLY_VOICED;
  }

  private setLikelihood(prediction: Float32Array, half: number, weights: CostWeights, pitchShare: number): void {
    const { query } = this;
    for (let d = 0; d < 2 * FEATURES; d++) {
      const at = half * FEATURES + d;
      const weight = d % FEATURES === PITCH_FEATURE ? weights.networkPitch * pitchShare : weights.networkSpectrum;
      const deviation = FEATURE_SCALE * deviationOf(prediction, MEANS + at);
      query[d] = FEATURE_SCALE * prediction[at]!;
      query[QUERY_WEIGHTS_AT + d] = weight / (2 * deviation * deviation);
    }
    const deviation = deviationOf(prediction, MEANS + LENGTH_MEANS_AT + half);
    query[QUERY_LENGTH_AT] = prediction[LENGTH_MEANS_AT + half]!;
    query[QUERY_WEIGHTS_AT + QUERY_LENGTH_AT] = weights.networkLength / (2 * deviation * deviation);
  }

  /** Two squared distances on one feature are, but for a constant, one squared distance from their weighted mean. */
  private pull(at: number, mean: number, weight: number): void {
    const { query } = this;
    const total = query[QUERY_WEIGHTS_AT + at]! + weight;
    if (total > 0) query[at]! += ((mean - query[at]!) * weight) / total;
    query[QUERY_WEIGHTS_AT + at] = total;
  }
}
