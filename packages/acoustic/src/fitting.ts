import type { Decibels, Milliseconds, Semitones } from "@syntagm/utterance";
import { SPEECH_LEVEL } from "@syntagm/voice";
import { elasticityOf, isCreak, recordedPitch } from "./elasticity.ts";
import { meanPower } from "./measures.ts";
import type { Period } from "./periods.ts";
import type { Modify, PhoneRequest, UnitSource } from "./request.ts";

/** How far a unit may stray from its target before it is pulled back to that distance. */
interface Tolerance {
  readonly pitch: Semitones;
  /** A factor, either way. */
  readonly length: number;
  readonly level: Decibels;
}

/** The speaker strays this far from any model's average, and is more natural for it. */
const LOOSE: Tolerance = { pitch: 5, length: 1.7, level: 3 };
const CLOSE: Tolerance = { pitch: 0.4, length: 1.25, level: 1.5 };
const EXACT: Tolerance = { pitch: 0, length: 1, level: 0 };

/**
 * A phone that is mostly voiced may be only this much shorter than its target. Its length is a cue (it tells "rag"
 * from "rack").
 */
const VOICED_SHORTFALL = 1.2;
const MOSTLY = 0.6;
/** Unless the plan must be met, a wholly elastic period grows by no more than this share, and the others by less. */
const LARGEST_GROWTH = 0.4;

/** Beyond an octave PSOLA no longer sounds like a voice. */
const LARGEST_CORRECTION: Semitones = 12;
const LARGEST_EDIT: Semitones = 24;
/** A word that was scaled may end this much nearer to the plan's length than the scaling alone would bring it. */
const LEAN = Math.log(1.07);
const LARGEST_LEVEL_CORRECTION: Decibels = 6;
/** Corrections are averaged over this long on each side, which keeps the fine movements of the recorded F0. */
const PITCH_SMOOTHING: Readonly<Record<Exclude<Modify, "never">, Milliseconds>> = { needed: 25, always: 20 };
const LEVEL_SMOOTHING: Milliseconds = 15;

const beyond = (value: number, tolerance: number): number =>
  Math.sign(value) * Math.max(0, Math.abs(value) - tolerance);
const clamp = (value: number, limit: number): number => Math.max(-limit, Math.min(limit, value));

/** Sets the length, pitch and level of periods from their phones' requests. */
export function fitPeriods(
  periods: readonly Period[],
  requests: readonly PhoneRequest[],
  modify: Modify,
  source: UnitSource,
): void {
  const perMs = source.sampleRate / 1000;
  const toleranceOf = ({ salient, edit }: PhoneRequest): Tolerance => {
    const { pitch, length, level } = modify === "always" ? EXACT : salient ? CLOSE : LOOSE;
    return {
      pitch: edit?.exactPitch ? 0 : pitch,
      length: edit?.exactLength ? 1 : length,
      level: edit?.exactLevel ? 0 : level,
    };
  };
  const pitchErrors = new Float32Array(periods.length);
  const tolerances = new Float32Array(periods.length);
  const gains = new Float32Array(periods.length);

  let end = 0;
  requests.forEach((request, phone) => {
    const first = end;
    let length = 0;
    let voicedLength = 0;
    for (; end < periods.length && periods[end]!.unit >> 1 === phone; end++) {
      length += periods[end]!.span;
      if (periods[end]!.voiced) voicedLength += periods[end]!.span;
    }
    let stretch = 1;
    let gain = request.volume + (request.edit?.gain ?? 0);
    if (modify !== "never") {
      const tolerance = toleranceOf(request);
      const shortfall = Math.log((request.ms * perMs) / length);
      const strict = shortfall > 0 && voicedLength > MOSTLY * length;
      stretch = Math.exp(beyond(shortfall, Math.log(Math.min(tolerance.length, strict ? VOICED_SHORTFALL : Infinity))));
      if (request.level !== undefined) {
        gain += clamp(beyond(request.level - levelOf(periods, first, end), tolerance.level), LARGEST_LEVEL_CORRECTION);
      }
      tolerances.fill(tolerance.pitch, first, end);
      for (let i = first, passed = 0; i < end; passed += periods[i++]!.span) {
        const { voiced, span, shift } = periods[i]!;
        if (!voiced || (!request.salient && isCreak(periods[i]!, source))) continue;
        const recorded = recordedPitch(periods[i]!, source);
        pitchErrors[i] = clamp(request.pitchAt((passed + span / 2) / length) - recorded - shift, LARGEST_CORRECTION);
      }
    }
    gains.fill(gain, first, end);
    if (stretch > 1)
      lengthen(periods.slice(first, end), length * (stretch - 1), toleranceOf(request).length === 1, source);
    for (let i = first; i < end; i++) periods[i]!.span *= Math.min(1, stretch) / request.rate;
  });
  stretchEdited(periods, requests, source);

  const reach = modify === "never" ? 0 : PITCH_SMOOTHING[modify] * perMs;
  const excess = averaged(pitchErrors, periods, reach, true).map(
    (error, i) =>
      beyond(error, tolerances[i]!) + clamp(requests[periods[i]!.unit >> 1]!.edit?.shift ?? 0, LARGEST_EDIT),
  );
  const corrections = modify === "needed" ? averaged(excess, periods, reach / 2, true) : excess;
  const smoothGains = averaged(gains, periods, LEVEL_SMOOTHING * perMs, false);
  periods.forEach((period, i) => {
    if (period.voiced) period.shift += corrections[i]! + requests[period.unit >> 1]!.shift;
    period.gain += smoothGains[i]!;
  });
}

/** Scales each run of phones that an edit scaled alike. */
function stretchEdited(periods: readonly Period[], requests: readonly PhoneRequest[], source: UnitSource): void {
  for (let first = 0, end = 1; first < requests.length; first = end++) {
    const stretch = requests[first]!.edit?.stretch ?? 1;
    if (stretch === 1) continue;
    while (requests[end]?.edit?.stretch === stretch) end++;
    const run = periods.filter(({ unit }) => unit >> 1 >= first && unit >> 1 < end);
    const length = run.reduce((sum, { span }) => sum + span, 0);
    const planned = requests.slice(first, end).reduce((sum, { ms, rate }) => sum + ms / rate, 0);
    const stray = Math.log((planned * source.sampleRate) / 1000 / length);
    const factor = stretch * Math.exp(clamp(stray, Math.min(LEAN, Math.abs(Math.log(stretch)) / 3)));
    for (const period of run) period.span *= factor;
  }
}

/** Shares extra samples among a phone's periods, by how well each bears being repeated. */
function lengthen(periods: readonly Period[], extra: number, exactly: boolean, source: UnitSource): void {
  const rooms = periods.map((period) => period.span * elasticityOf(period, source));
  const growth = extra / rooms.reduce((sum, room) => sum + room);
  periods.forEach((period, i) => {
    period.span += rooms[i]! * (exactly ? growth : Math.min(growth, LARGEST_GROWTH));
  });
}

function levelOf(periods: readonly Period[], first: number, end: number): Decibels {
  let energy = 0;
  let length = 0;
  for (let i = first; i < end; i++) {
    const { audio, centre, after } = periods[i]!;
    energy += after * meanPower(audio, centre, centre + after);
    length += after;
  }
  return 10 * Math.log10(energy / length) - SPEECH_LEVEL;
}

/** A moving average over `reach` samples on each side. With `voicedOnly` it stays inside each run of pitch periods. */
function averaged(values: Float32Array, periods: readonly Period[], reach: number, voicedOnly: boolean): Float32Array {
  const result = new Float32Array(values.length);
  if (values.every((value) => value === 0)) return result;
  for (let centre = 0; centre < values.length; centre++) {
    if (voicedOnly && !periods[centre]!.voiced) continue;
    let sum = values[centre]!;
    let count = 1;
    for (let direction = -1; direction <= 1; direction += 2) {
      for (let i = centre + direction, distance = 0; i >= 0 && i < values.length && distance < reach; i += direction) {
        if (voicedOnly && !periods[i]!.voiced) break;
        distance += periods[i]!.after;
        sum += values[i]!;
        count++;
      }
    }
    result[centre] = sum / count;
  }
  return result;
}
