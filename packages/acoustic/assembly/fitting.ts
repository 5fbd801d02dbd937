// Sets the length, pitch and level of periods from their phones' targets.
import { newValues, newZeros, Records, Values } from "../../simd/assembly/arrays";
import { Target } from "../../utterance/assembly/phrase";
import { clamp, Decibels, Milliseconds, Semitones, toDecibels } from "../../utterance/assembly/units";
import { samplesIn } from "../../voice/assembly/recordings";
import { SPEECH_LEVEL } from "../../voice/src/constants";
import { CREAK, elasticityOf, recordedPitch } from "./elasticity";
import { shareOutHurry } from "./hurry";
import { gainOfShortStretch } from "./loudness";
import { isSparing, Modify } from "./modify";
import { Periods } from "./periods";

// How far a unit may stray from its target before it is pulled back to that distance. The speaker strays as far as the
// loose values from any model's average, and is more natural for it. The close ones hold where the plan is salient.
const LOOSE_PITCH: Semitones = 5;
const CLOSE_PITCH: Semitones = 0.4;
const LOOSE_LENGTH = 1.7;
const CLOSE_LENGTH = 1.25;
const LOOSE_LEVEL: Decibels = 3;
const CLOSE_LEVEL: Decibels = 1.5;

/**
 * A phone that is mostly voiced may be only this much shorter than its target. Its length is a cue (it tells "rag"
 * from "rack").
 */
const VOICED_SHORTFALL = 1.2;
const MOSTLY = 0.6;
/** Unless the plan must be met, a wholly elastic period grows by no more than this share, and the others by less. */
const LARGEST_GROWTH = 0.4;
/** A word that an edit scaled may end this much nearer to the plan's length than the scaling alone would bring it. */
const LEAN = 1.07;

/** Beyond an octave PSOLA no longer sounds like a voice. An edit may still ask for two. */
const LARGEST_CORRECTION: Semitones = 12;
const LARGEST_EDIT: Semitones = 24;
const LARGEST_LEVEL_CORRECTION: Decibels = 6;
/** Corrections are averaged over this long on each side, which keeps the fine movements of the recorded F0. */
const PITCH_SMOOTHING: Milliseconds = 25;
const EXACT_PITCH_SMOOTHING: Milliseconds = 20;
const LEVEL_SMOOTHING: Milliseconds = 15;
/** Brings speech from the level of the recordings to −20 dBFS, which suits speakers and leaves room for its peaks. */
const OUTPUT_GAIN: Decibels = 3;

function beyond(value: f64, tolerance: f64): f64 {
  return value - clamp(value, tolerance);
}

/** Which tolerance holds for a value of a target, given whether an edit set it. */
function toleranceOf(target: Target, edited: f64, modify: Modify, exact: f64, close: f64, loose: f64): f64 {
  if (edited || modify === Modify.always) return exact;
  return modify === Modify.whereEdited ? f64.POSITIVE_INFINITY : target.salient ? close : loose;
}

/** Changes the periods as far as `modify` allows, and as the user asked in any case. */
export function fitPeriods(periods: Periods, targets: Records<Target>, modify: Modify): void {
  // The place of a period in its phone is reckoned before lengths change.
  fitPitch(periods, targets, modify);
  fitLevel(periods, targets, modify);
  for (let phone = 0; phone < periods.phones; phone++) {
    const first = periods.startOf(phone);
    const end = periods.startOf(phone + 1);
    if (modify !== Modify.never) fitLength(periods, first, end, targets[phone], modify);
    periods.stretch(first, end, 1 / targets[phone].rate);
  }
  if (isSparing(modify)) shareOutHurry(periods, targets);
  stretchEdited(periods, targets);
}

function fitPitch(periods: Periods, targets: Records<Target>, modify: Modify): void {
  let corrections = newZeros<f64>(periods.count);
  if (modify !== Modify.never) {
    for (let phone = 0; phone < periods.phones; phone++)
      measurePitchErrors(periods, periods.startOf(phone), periods.startOf(phone + 1), targets[phone], corrections);
    const reach = samplesIn(modify === Modify.always ? EXACT_PITCH_SMOOTHING : PITCH_SMOOTHING);
    corrections = averaged(corrections, periods, reach, true);
  }
  if (isSparing(modify)) {
    for (let phone = 0; phone < periods.phones; phone++) {
      const target = targets[phone];
      const tolerance = toleranceOf(target, target.exactPitch, modify, 0, CLOSE_PITCH, LOOSE_PITCH);
      for (let i = periods.startOf(phone); i < periods.startOf(phone + 1); i++)
        corrections[i] = beyond(corrections[i], tolerance) + clamp(target.editedShift, LARGEST_EDIT);
    }
    corrections = averaged(corrections, periods, samplesIn(PITCH_SMOOTHING / 2), true);
  }
  for (let phone = 0; phone < periods.phones; phone++)
    for (let i = periods.startOf(phone); i < periods.startOf(phone + 1); i++)
      if (periods[i].voiced) periods[i].shift += corrections[i] + targets[phone].shift;
}

function measurePitchErrors(periods: Periods, first: i32, end: i32, target: Target, errors: Values<f64>): void {
  const length = periods.spanOf(first, end);
  for (let i = first, passed = 0.0; i < end; passed += periods[i++].span) {
    const period = periods[i];
    if (!period.voiced) continue;
    const recorded = recordedPitch(period);
    if (recorded < CREAK && !target.salient) continue;
    errors[i] = clamp(
      target.pitchAt((passed + period.span / 2) / length) - recorded - period.shift,
      LARGEST_CORRECTION,
    );
  }
}

function fitLevel(periods: Periods, targets: Records<Target>, modify: Modify): void {
  const gains = newValues<f64>(periods.count);
  // A level in the plan takes the place of the usual one.
  let evening = modify === Modify.never ? 0 : gainOfShortStretch(periods);
  for (let phone = 0; phone < periods.phones; phone++) {
    const target = targets[phone];
    const first = periods.startOf(phone);
    const end = periods.startOf(phone + 1);
    let gain = target.volume;
    if (modify !== Modify.never && target.hasLevel) {
      evening = 0;
      const tolerance = toleranceOf(target, target.exactLevel, modify, 0, CLOSE_LEVEL, LOOSE_LEVEL);
      gain += clamp(beyond(target.level - levelOf(periods, first, end), tolerance), LARGEST_LEVEL_CORRECTION);
    }
    for (let i = first; i < end; i++) gains[i] = gain;
  }
  const smooth = averaged(gains, periods, samplesIn(LEVEL_SMOOTHING), false);
  for (let i = 0; i < periods.count; i++) periods[i].gain += smooth[i] + evening + OUTPUT_GAIN;
}

function levelOf(periods: Periods, first: i32, end: i32): Decibels {
  let energy = 0.0;
  let length = 0;
  for (let i = first; i < end; i++) {
    energy += periods[i].after * periods[i].power;
    length += periods[i].after;
  }
  return toDecibels(energy / length) - SPEECH_LEVEL;
}

function fitLength(periods: Periods, first: i32, end: i32, target: Target, modify: Modify): void {
  const length = periods.spanOf(first, end);
  const wanted = samplesIn(target.ms);
  let tolerance = toleranceOf(target, target.exactLength, modify, 1, CLOSE_LENGTH, LOOSE_LENGTH);
  if (tolerance === f64.POSITIVE_INFINITY) return;
  const exactly = tolerance === 1;
  if (length > wanted * tolerance) periods.stretch(first, end, (wanted * tolerance) / length);
  let voicedLength = 0.0;
  for (let i = first; i < end; i++) if (periods[i].voiced) voicedLength += periods[i].span;
  if (voicedLength > MOSTLY * length) tolerance = min(tolerance, VOICED_SHORTFALL);
  if (length < wanted / tolerance) lengthen(periods, first, end, wanted / tolerance - length, exactly);
}

/** Shares extra samples among a phone's periods, by how well each bears being repeated. */
function lengthen(periods: Periods, first: i32, end: i32, extra: f64, exactly: bool): void {
  const rooms = newValues<f64>(end - first);
  let total = 0.0;
  for (let i = first; i < end; i++) {
    rooms[i - first] = periods[i].span * elasticityOf(periods[i]);
    total += rooms[i - first];
  }
  const growth = exactly ? extra / total : min(extra / total, LARGEST_GROWTH);
  for (let i = first; i < end; i++) periods[i].span += rooms[i - first] * growth;
}

/** Scales each run of phones that an edit scaled alike. */
function stretchEdited(periods: Periods, targets: Records<Target>): void {
  for (let first = 0, end = 0; first < periods.phones; first = end) {
    const stretch = targets[first].editedStretch;
    let planned: Milliseconds = 0;
    for (; end < periods.phones && targets[end].editedStretch === stretch; end++) planned += targets[end].plannedMs;
    if (stretch === 1) continue;
    const stray = Math.log(samplesIn(planned) / periods.spanOf(periods.startOf(first), periods.startOf(end)));
    const lean = clamp(stray, min(Math.log(LEAN), abs(Math.log(stretch)) / 3));
    periods.stretch(periods.startOf(first), periods.startOf(end), stretch * Math.exp(lean));
  }
}

/** A moving average over `reach` samples on each side. With `voicedOnly` it stays inside each run of pitch periods. */
function averaged(values: Values<f64>, periods: Periods, reach: f64, voicedOnly: bool): Values<f64> {
  let same = 1;
  while (same < periods.count && values[same] === values[0]) same++;
  if (same === periods.count) return values;
  const result = newZeros<f64>(periods.count);
  const limit = <i32>Math.ceil(reach);
  for (let centre = 0; centre < periods.count; centre++) {
    if (voicedOnly && !periods[centre].voiced) continue;
    let sum = values[centre];
    let count = 1;
    for (let side = -1; side <= 1; side += 2) {
      for (let i = centre + side, distance = 0; i >= 0 && i < periods.count && distance < limit; i += side) {
        if (voicedOnly && !periods[i].voiced) break;
        distance += periods[i].after;
        sum += values[i];
        count++;
      }
    }
    result[centre] = sum / count;
  }
  return result;
}
