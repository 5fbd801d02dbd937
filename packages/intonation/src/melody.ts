import { firstIndex } from "@syntagm/passages";
import type { Milliseconds, Semitones } from "@syntagm/utterance";

/** A pitch above the speaker's median, at a time from the start of the syntagm. */
export interface MelodyPoint {
  readonly time: Milliseconds;
  readonly pitch: Semitones;
}

/** The F0 of one syntagm, in order of time. It runs straight between its points, and level beyond them. */
export type Melody = readonly MelodyPoint[];

/** The index of the first point that is not before a time, or the number of points. */
function indexFrom(melody: Melody, time: Milliseconds): number {
  return firstIndex(melody.length, (index) => melody[index]!.time >= time);
}

/** The pitch of a melody at any time. */
export function pitchAt(melody: Melody, time: Milliseconds): Semitones {
  const next = indexFrom(melody, time);
  if (next === 0 || next === melody.length) return melody[next && next - 1]?.pitch ?? 0;
  const from = melody[next - 1]!;
  const to = melody[next]!;
  return from.pitch + ((to.pitch - from.pitch) * (time - from.time)) / (to.time - from.time);
}

/** The melody with `change` added to each point. */
export function shifted(melody: Melody, change: (point: MelodyPoint) => Semitones): Melody {
  return melody.map((point) => ({ time: point.time, pitch: point.pitch + change(point) }));
}

/** Points further away than this many widths weigh too little to matter. */
const KERNEL_REACH = 3;

/** The mean pitch near a time under a Gaussian window, and the total weight of the points that gave it. */
export function pitchNear(
  melody: Melody,
  time: Milliseconds,
  width: Milliseconds,
): { pitch: Semitones; weight: number } {
  let total = 0;
  let weight = 0;
  for (let index = indexFrom(melody, time - KERNEL_REACH * width); index < melody.length; index++) {
    const point = melody[index]!;
    const distance = (point.time - time) / width;
    if (distance > KERNEL_REACH) break;
    const share = Math.exp(-0.5 * distance * distance);
    total += share * point.pitch;
    weight += share;
  }
  return { pitch: weight > 0 ? total / weight : 0, weight };
}

/** Points nearer than this to each other say the same. */
const SAME_TIME: Milliseconds = 10;

/** The same melody with points at these times too, so that it can take on another shape there. */
export function withPointsAt(melody: Melody, times: readonly Milliseconds[]): Melody {
  const isNew = (time: Milliseconds): boolean => {
    const next = indexFrom(melody, time);
    return (
      !(next < melody.length && melody[next]!.time - time < SAME_TIME) &&
      !(next > 0 && time - melody[next - 1]!.time < SAME_TIME)
    );
  };
  const added = [...new Set(times.filter(isNew))].map((time) => ({ time, pitch: pitchAt(melody, time) }));
  return added.length === 0 ? melody : [...melody, ...added].sort((a, b) => a.time - b.time);
}

/** The melody under a Gaussian window, at the same times. */
export function smoothed(melody: Melody, width: Milliseconds): Melody {
  return melody.map(({ time }) => ({ time, pitch: pitchNear(melody, time, width).pitch }));
}

/** 0 up to `from`, 1 from `to`, and a straight line between. */
export function ramp(time: Milliseconds, from: Milliseconds, to: Milliseconds): number {
  return time >= to ? 1 : time <= from ? 0 : (time - from) / (to - from);
}
