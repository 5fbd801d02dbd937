import type { Decibels, Milliseconds, Semitones } from "@syntagm/utterance";
import type { Join } from "./joins.ts";
import { frameAt, type Period } from "./periods.ts";
import type { Piece } from "./pieces.ts";
import type { UnitSource } from "./request.ts";

/** Two voiced recordings are mixed for up to this long on each side of their join. */
const BLEND: Milliseconds = 15;
/** A step in level or pitch is spread over this long on each side. */
const LEVEL_RAMP: Milliseconds = 60;
const PITCH_RAMP: Milliseconds = 70;
/** A larger step is an onset or a closure, and belongs to the speech. */
const LARGEST_LEVEL_STEP: Decibels = 8;
/** A larger jump is creak or a doubled period, which a shift would only spread. */
const LARGEST_PITCH_STEP: Semitones = 7;

/** A join and its place: `at` is the index of the right piece's first period. */
export interface Seam {
  readonly left: Piece;
  readonly right: Piece;
  readonly join: Join;
  readonly at: number;
}

/** Puts the two sides of a join in phase, at one level, and mixes them. Neither pitch nor length changes. */
export function smoothSeam(periods: readonly Period[], seam: Seam, source: UnitSource): void {
  const { join, at } = seam;
  const last = periods[at - 1]!;
  last.step -= join.lag;
  last.span -= join.lag;
  const level = Math.max(-LARGEST_LEVEL_STEP, Math.min(LARGEST_LEVEL_STEP, join.level));
  for (const direction of [-1, 1] as const) {
    ramp(periods, at, direction, (LEVEL_RAMP * source.sampleRate) / 1000, false, (period, height) => {
      period.gain -= (direction * level * height) / 2;
    });
    if (join.voiced) blend(periods, seam, direction, 10 ** ((direction * level) / 20), source);
  }
}

/** Bends F0 on both sides of a join until they meet. Periods are stretched, not repeated, so the waveform stays whole. */
export function smoothPitch(periods: readonly Period[], { join, at }: Seam, { sampleRate }: UnitSource): void {
  if (!join.voiced || Math.abs(join.pitch) > LARGEST_PITCH_STEP) return;
  const reach = (PITCH_RAMP * sampleRate) / 1000;
  const leftRoom = ramp(periods, at, -1, reach, true);
  const rightRoom = ramp(periods, at, 1, reach, true);
  for (const direction of [-1, 1] as const) {
    // The side with less voiced speech moves more, since less of it is disturbed.
    const share = (direction < 0 ? rightRoom : leftRoom) / (leftRoom + rightRoom);
    ramp(periods, at, direction, reach, true, (period, height) => {
      const shift = -direction * join.pitch * share * height;
      period.shift += shift;
      period.span *= 2 ** (-shift / 12);
    });
  }
}

/** Visits periods outwards from a join, with a height that falls from 1 to 0. Returns how many samples it covered. */
function ramp(
  periods: readonly Period[],
  at: number,
  direction: -1 | 1,
  reach: number,
  voicedOnly: boolean,
  visit?: (period: Period, height: number) => void,
): number {
  let distance = 0;
  for (let i = direction < 0 ? at - 1 : at; i >= 0 && i < periods.length && distance < reach; i += direction) {
    const period = periods[i]!;
    if (voicedOnly && !period.voiced) break;
    visit?.(period, 1 - distance / reach);
    distance += period.after;
  }
  return distance;
}

/** Gives the periods on one side of a join the frames that the other side's recording had there. */
function blend(
  periods: readonly Period[],
  { left, right, join, at }: Seam,
  direction: -1 | 1,
  gain: number,
  source: UnitSource,
): void {
  const { inventory, sampleRate } = source;
  const [own, other] = direction < 0 ? [left, right] : [right, left];
  const cut = direction < 0 ? right.cuts[0]! : left.cuts.at(-1)!;
  const wanted = Math.round((BLEND * sampleRate) / 1000 / periods[at]!.after);
  const offsetOf = (i: number): number => (direction < 0 ? -1 - i : i);
  // A piece gives at most half of itself to each of its joins.
  const room = Math.min(wanted, (own.cuts.at(-1)! - own.cuts[0]!) >> 1);
  let count = 0;
  for (; count < room; count++) {
    const mark = cut + offsetOf(count);
    if (mark <= other.low || mark >= other.high || !inventory.voiced[mark] || !periods[at + offsetOf(count)]!.voiced)
      break;
  }
  for (let i = 0; i < count; i++) {
    const { audio, centre, before, after } = frameAt(other, cut + offsetOf(i), inventory);
    const share = 0.5 * (1 - (i + 0.5) / (count + 0.5));
    periods[at + offsetOf(i)]!.partner = { audio, centre: centre - direction * join.lag, before, after, share, gain };
  }
}
