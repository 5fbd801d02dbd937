// The measured part of the costs: what a half-phone should sound like, and how much a jump at its start matters.
import { addressOf, Values } from "../../simd/assembly/arrays";
import { exponentials, sumOfFloats } from "../../simd/assembly/lanes";
import { Target } from "../../utterance/assembly/phrase";
import { clamp, Semitones } from "../../utterance/assembly/units";
import {
  CEPSTRA,
  FEATURES,
  FULLY_VOICED,
  LEVEL_FEATURE,
  LEVEL_STEP,
  PITCH_FEATURE,
  PITCH_STEP,
  VOICING_FEATURE,
} from "../../voice/src/constants";
import {
  CHANGES_AT,
  FEATURE_SCALE,
  LEAST_LOG_DEVIATION,
  LENGTH_MEANS_AT,
  MEANS,
  OUTPUTS,
  STEPS_PER_DEVIATION,
  USUAL_HALF_MS,
} from "../src/constants";
import { Candidate } from "./candidates";
import { Sound } from "./phones";
import { Weights } from "./weights";

/** Through a voiceless sound F0 is only implied, so it counts for less. */
const VOICELESS_PITCH: f32 = 0.35;
/** Where the melody carries meaning, the plan's F0 counts this many times more. */
const SALIENT_PITCH: f32 = 12;
/** There a sonorant with no steady pitch costs this much at each end of a half: PSOLA cannot give creak a melody. */
const CREAK_COST: f32 = 7.5;
/** Hardly any unit lies further from the median. Asking for more would trade a right context for a sliver of pitch. */
const PITCH_REACH: Semitones = 8;
/** In a steady vowel a cepstrum moves about this many steps in 10 ms. It puts the network's join cost on the classic one's scale. */
const STEADY_CHANGE: f32 = 7;
/** Joining voiced to voiceless costs as much as this many standard deviations of one cepstrum. */
const VOICING_JUMP: f32 = 1.5;
/**
 * The search aims this far above the target's log length. A speaker's longer tokens are the more clearly spoken ones,
 * and short ones otherwise win too often, because their blurred spectra join anything.
 */
const CLARITY: f32 = 0.15;

/** The query is a mean and a weight for each feature at a unit's two cut points, and then for its log length. */
const LENGTH = 2 * FEATURES;
const means = changetype<Values<f32>>(memory.data(4 * (LENGTH + 1), 16));
const precisions = changetype<Values<f32>>(memory.data(4 * (LENGTH + 1), 16));
/** The same for the features in 16 bits, which a register holds eight of: means in fine steps, and roots of weights. */
const FINE_BITS = 5;
const fineMeans = changetype<Values<i16>>(memory.data(2 * LENGTH, 16));
const roots = changetype<Values<i16>>(memory.data(2 * LENGTH, 16));
let costPerSquare: f32 = 0;
/** What each feature is multiplied by in a join. */
const joinScales = changetype<Values<f32>>(memory.data(4 * FEATURES, 16));

/** For each of a prediction's log deviations, one over the deviation's root. */
const sureness = changetype<Values<f32>>(memory.data(4 * (OUTPUTS + 4), 16));

/** Takes in the network's prediction for a phone, before either half is aimed at. */
export function aimPhone(prediction: Values<f32>): void {
  for (let at = MEANS; at < OUTPUTS; at += 4) {
    const logs = f32x4.pmax(f32x4.splat(<f32>LEAST_LOG_DEVIATION), v128.load(prediction.at(at)));
    v128.store(sureness.at(at), exponentials(f32x4.mul(logs, f32x4.splat(-0.5))));
  }
}

/** What a squared distance costs under a Gaussian, given its sureness. */
function precisionAt(at: i32): f32 {
  const squared = sureness[at] * sureness[at];
  return 0.5 * squared * squared;
}

function setLikelihood(prediction: Values<f32>, half: i32, weights: Weights, pitchShare: f32): void {
  for (let d = 0; d < LENGTH; d++) {
    const at = half * FEATURES + d;
    const weight = d % FEATURES === PITCH_FEATURE ? weights.networkPitch * pitchShare : weights.networkSpectrum;
    means[d] = <f32>FEATURE_SCALE * prediction[at];
    precisions[d] = (weight * precisionAt(MEANS + at)) / <f32>(FEATURE_SCALE * FEATURE_SCALE);
  }
  means[LENGTH] = prediction[LENGTH_MEANS_AT + half];
  precisions[LENGTH] = weights.networkLength * precisionAt(MEANS + LENGTH_MEANS_AT + half);
}

/** Two squared distances on one feature are, but for a constant, one squared distance from their weighted mean. */
function pull(at: i32, mean: f32, weight: f32): void {
  const total = precisions[at] + weight;
  if (total > 0) means[at] += ((mean - means[at]) * weight) / total;
  precisions[at] = total;
}

/** Eight floats as 16-bit integers, or the nearest that those can hold. */
function narrowed(low: v128, high: v128, scale: f32): v128 {
  const first = i32x4.trunc_sat_f32x4_s(f32x4.nearest(f32x4.mul(low, f32x4.splat(scale))));
  return i16x8.narrow_i32x4_s(first, i32x4.trunc_sat_f32x4_s(f32x4.nearest(f32x4.mul(high, f32x4.splat(scale)))));
}

function quantiseQuery(): void {
  let largest: f32 = 1e-20;
  for (let d = 0; d < LENGTH; d++) if (precisions[d] > largest) largest = precisions[d];
  costPerSquare = largest / <f32>(1 << (2 * FINE_BITS));
  const bound = i16x8.splat(<i16>((<i32>128) << FINE_BITS));
  for (let d = 0; d < LENGTH; d += 8) {
    const fine = narrowed(v128.load(means.at(d)), v128.load(means.at(d + 4)), <f32>(1 << FINE_BITS));
    v128.store(fineMeans.at(d), i16x8.max_s(i16x8.neg(bound), i16x8.min_s(bound, fine)));
    const low = f32x4.sqrt(v128.load(precisions.at(d)));
    v128.store(roots.at(d), narrowed(low, f32x4.sqrt(v128.load(precisions.at(d + 4))), 32768 / sqrt(largest)));
  }
}

/** Sets the query for one half of a target: the network's likelihood, if there is one, and the plan's F0 and length. */
export function aimSound(
  target: Target,
  prediction: Values<f32> | null,
  sound: Sound,
  half: i32,
  weights: Weights,
  samplesPerMs: f32,
): void {
  const voicing = sound.voiced ? <f32>1 : VOICELESS_PITCH;
  let share: f32 = 0.5;
  if (prediction) {
    setLikelihood(prediction, half, weights, target.salient ? 0 : voicing);
    share = 1 / (1 + Mathf.exp(prediction[LENGTH_MEANS_AT + 1 - half] - prediction[LENGTH_MEANS_AT + half]));
  } else {
    memory.fill(addressOf(means), 0, 4 * (LENGTH + 1));
    memory.fill(addressOf(precisions), 0, 4 * (LENGTH + 1));
  }
  const pitchWeight = weights.pitch * voicing * (target.salient ? SALIENT_PITCH : 1) * <f32>(PITCH_STEP * PITCH_STEP);
  for (let end = 0; end < 2; end++) {
    const pitch = clamp(target.pitchAt(<f64>(half + end) / 2), PITCH_REACH);
    pull(end * FEATURES + PITCH_FEATURE, <f32>(pitch / PITCH_STEP), pitchWeight);
    if (target.salient && sound.sonorant)
      pull(end * FEATURES + VOICING_FEATURE, <f32>FULLY_VOICED, CREAK_COST / <f32>(FULLY_VOICED * FULLY_VOICED));
  }
  pull(LENGTH, Mathf.log((<f32>max(1.0, target.ms) * share) / <f32>USUAL_HALF_MS), weights.length);
  means[LENGTH] += CLARITY + Mathf.log(<f32>USUAL_HALF_MS * samplesPerMs);
  quantiseQuery();
}

/** The squares of eight weighted differences from the query, added in pairs. */
function squaresAt(features: usize, d: i32): v128 {
  const difference = i16x8.sub(i16x8.shl(v128.load8x8_s(features + d), FINE_BITS), v128.load(fineMeans.at(d)));
  const weighted = i16x8.q15mulr_sat_s(difference, v128.load(roots.at(d)));
  return i32x4.dot_i16x8_s(weighted, weighted);
}

/** A unit's weighted squared distance from the query. */
export function soundCost(candidate: Candidate): f32 {
  const features = addressOf(candidate);
  const start = i32x4.add(squaresAt(features, 0), squaresAt(features, 8));
  const end = i32x4.add(squaresAt(features, 16), squaresAt(features, 24));
  const excess = candidate.logLength - means[LENGTH];
  return (
    costPerSquare * sumOfFloats(f32x4.convert_i32x4_s(i32x4.add(start, end))) + excess * excess * precisions[LENGTH]
  );
}

/**
 * Sets the scale of each feature in a join at the start of one half of a target. `before` is the sound on its other
 * side, and `shares` says how much each cepstrum counts.
 */
export function aimJoin(
  prediction: Values<f32> | null,
  before: Sound,
  sound: Sound,
  half: i32,
  weights: Weights,
  shares: Values<f32>,
): void {
  const audibility = (before.audibility + sound.audibility) / 2;
  const spectrum = weights.joinSpectrum / <f32>STEPS_PER_DEVIATION;
  const steady = sqrt((STEADY_CHANGE / <f32>FEATURE_SCALE) * audibility);
  for (let d = 0; d < CEPSTRA; d++)
    joinScales[d] =
      spectrum * shares[d] * (prediction ? steady * sureness[CHANGES_AT + half * FEATURES + d] : audibility);
  joinScales[LEVEL_FEATURE] = weights.joinLevel * <f32>LEVEL_STEP * audibility;
  joinScales[PITCH_FEATURE] =
    weights.joinPitch * <f32>PITCH_STEP * (before.voiced && sound.voiced ? 1 : VOICELESS_PITCH);
  joinScales[VOICING_FEATURE] = (weights.joinSpectrum * VOICING_JUMP * audibility) / <f32>FULLY_VOICED;
}

function scaledSquares(jumps: v128, d: i32): v128 {
  const scaled = f32x4.mul(f32x4.convert_i32x4_s(jumps), v128.load(joinScales.at(d)));
  return f32x4.mul(scaled, scaled);
}

/** The Euclidean distance between the scaled features on the two sides of a join. */
export function joinDistance(left: Candidate, right: Candidate): f32 {
  const low = i16x8.sub(i16x8.extend_low_i8x16_s(left.end), i16x8.extend_low_i8x16_s(right.start));
  const high = i16x8.sub(i16x8.extend_high_i8x16_s(left.end), i16x8.extend_high_i8x16_s(right.start));
  const first = f32x4.add(
    scaledSquares(i32x4.extend_low_i16x8_s(low), 0),
    scaledSquares(i32x4.extend_high_i16x8_s(low), 4),
  );
  const second = f32x4.add(
    scaledSquares(i32x4.extend_low_i16x8_s(high), 8),
    scaledSquares(i32x4.extend_high_i16x8_s(high), 12),
  );
  return sqrt(sumOfFloats(f32x4.add(first, second)));
}
