import { newRecord } from "../../simd/assembly/arrays";
import { amplitudeOf, clamp, Decibels, Milliseconds, ratioOf, Semitones } from "../../utterance/assembly/units";
import { samplesIn, voiced } from "../../voice/assembly/recordings";
import { Join } from "./joins";
import { Partner, Periods } from "./periods";

/** Two voiced recordings are mixed for up to this long on each side of their join. */
const BLEND: Milliseconds = 15;
/** A step in level or pitch is spread over this long on each side. */
const LEVEL_RAMP: Milliseconds = 60;
const PITCH_RAMP: Milliseconds = 70;
/** A larger step is an onset or a closure, and belongs to the speech. */
const LARGEST_LEVEL_STEP: Decibels = 8;
/** A larger jump is creak or a doubled period, which a shift would only spread. */
const LARGEST_PITCH_STEP: Semitones = 7;

/** The offset from a join of the period that is `i` away from it, on the left (−1) or on the right (1). */
function outwards(side: i32, i: i32): i32 {
  return side < 0 ? -1 - i : i;
}

/** Puts the two sides of a join in phase, at one level, and mixes them. Neither pitch nor length changes. */
export function smoothSeam(periods: Periods, join: Join): void {
  const at = join.right.firstPeriod;
  periods[at - 1].step -= join.lag;
  periods[at - 1].span -= join.lag;
  const level = clamp(join.level, LARGEST_LEVEL_STEP);
  const reach = samplesIn(LEVEL_RAMP);
  for (let side = -1; side <= 1; side += 2) {
    for (let i = at + outwards(side, 0), distance = 0; i >= 0 && i < periods.count && distance < reach; i += side) {
      periods[i].gain -= (side * level * (1 - distance / reach)) / 2;
      distance += periods[i].after;
    }
    if (join.voiced) blend(periods, join, side, amplitudeOf(side * level));
  }
}

/** How many samples of voiced speech a ramp of pitch covers on one side of a join. */
function voicedRoom(periods: Periods, at: i32, side: i32, reach: f64): f64 {
  let distance = 0;
  for (let i = at + outwards(side, 0); i >= 0 && i < periods.count && distance < reach && periods[i].voiced; i += side)
    distance += periods[i].after;
  return distance;
}

/** Bends F0 on both sides of a join until they meet. Periods are stretched, not repeated, so the waveform stays whole. */
export function smoothPitch(periods: Periods, join: Join): void {
  if (!join.voiced || abs(join.pitch) > LARGEST_PITCH_STEP) return;
  const at = join.right.firstPeriod;
  const reach = samplesIn(PITCH_RAMP);
  const both = voicedRoom(periods, at, -1, reach) + voicedRoom(periods, at, 1, reach);
  for (let side = -1; side <= 1; side += 2) {
    const room = voicedRoom(periods, at, side, reach);
    // The side with less voiced speech moves more, since less of it is disturbed.
    const share = (both - room) / both;
    for (let i = at + outwards(side, 0), distance = 0; distance < room; i += side) {
      const shift = -side * join.pitch * share * (1 - distance / reach);
      periods[i].shift += shift;
      periods[i].span *= ratioOf(-shift);
      distance += periods[i].after;
    }
  }
}

/** Gives the periods on one side of a join the frames that the other side's recording had there. */
function blend(periods: Periods, join: Join, side: i32, gain: f64): void {
  const at = join.right.firstPeriod;
  const own = side < 0 ? join.left : join.right;
  const other = side < 0 ? join.right : join.left;
  const cut = side < 0 ? other.start : other.end;
  // A piece gives at most half of itself to each of its joins.
  const room = min(<i32>Math.round(samplesIn(BLEND) / periods[at].after), (own.end - own.start) >> 1);
  let count = 0;
  for (; count < room; count++) {
    const mark = cut + outwards(side, count);
    if (mark <= other.low || mark >= other.high || !voiced[mark] || !periods[at + outwards(side, count)].voiced) break;
  }
  for (let i = 0; i < count; i++) {
    const partner = newRecord<Partner>();
    partner.place(other, cut + outwards(side, i));
    partner.centre -= side * join.lag;
    partner.share = 0.5 * (1 - (<f64>i + 0.5) / (<f64>count + 0.5));
    partner.gain = gain;
    periods[at + outwards(side, i)].partner = partner;
  }
}
