// A planned sentence as the core gets it. ../src/phrase.ts writes these records, field by field in this order.
import { Records, unset } from "../../simd/assembly/arrays";
import { Decibels, Milliseconds, Semitones } from "./units";

/** What a phone's units are chosen for and fitted to. A flag is 0 or 1. */
@unmanaged
export class Target {
  /** Its place and length in the plan. */
  start: Milliseconds;
  plannedMs: Milliseconds;
  /** Its syntagm's F0 points. */
  firstPoint: f64;
  endPoint: f64;
  /** The silence after it, or -1 where the speech runs on. */
  pause: Milliseconds;
  /** Whether the plan must be followed closely here. */
  salient: f64;
  /** Minus infinity where the plan gives none. */
  level: Decibels;
  /** What the user asked for. It is left out of the search, and applied in every mode. */
  rate: f64;
  shift: Semitones;
  volume: Decibels;
  /** The fields of a `PhoneEdit`. */
  editedStretch: f64;
  editedShift: Semitones;
  exactLength: f64;
  exactPitch: f64;
  exactLevel: f64;

  get hasLevel(): bool {
    return this.level > f64.NEGATIVE_INFINITY;
  }

  /** Its length before the rate is applied. */
  get ms(): Milliseconds {
    return this.plannedMs * this.rate;
  }

  /** Its pitch against the speaker's median, at a fraction of its length, before the shift is applied. */
  pitchAt(fraction: f64): Semitones {
    return curveAt(this.start + fraction * this.plannedMs, <i32>this.firstPoint, <i32>this.endPoint - 1) - this.shift;
  }
}

@unmanaged
class Point {
  time: Milliseconds;
  pitch: Semitones;
}

let points = unset<Records<Point>>();

/** Sets the F0 points that the targets refer to. */
export function setPoints(all: Records<Point>): void {
  points = all;
}

/** Straight between points, level beyond the outer ones, and 0 where there are none. */
function curveAt(time: Milliseconds, first: i32, last: i32): Semitones {
  if (last < first) return 0;
  if (time <= points[first].time) return points[first].pitch;
  if (time >= points[last].time) return points[last].pitch;
  let low = first;
  for (let count = last - first; count > 1; count -= count >> 1)
    low = select(low + (count >> 1), low, points[low + (count >> 1)].time <= time);
  const left = points[low];
  const right = points[low + 1];
  return left.pitch + ((right.pitch - left.pitch) * (time - left.time)) / (right.time - left.time);
}
