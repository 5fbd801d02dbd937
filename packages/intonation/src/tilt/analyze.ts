import type { Milliseconds } from "@syntagm/utterance";
import type { Example } from "../examples.ts";
import { type Melody, type MelodyPoint, pitchAt } from "../melody.ts";
import { PITCH_STEPS_PER_UNIT } from "../steps.ts";
import type { SyllableLayout } from "../syllables.ts";
import { type EventPlace, FULL_TILT, type TiltEvent } from "./events.ts";
import { canTakeAccent } from "./model.ts";

/** A smaller rise and fall, about a semitone and a half, is not told from the effects of consonants. */
const LEAST_ACCENT = 0.6 * PITCH_STEPS_PER_UNIT;

/** How long before its syllable an accent's rise may start, and how long after it the peak may come. */
const EARLIEST_RISE: Milliseconds = 100;
const LATEST_PEAK: Milliseconds = 60;

/** A fall that goes on for longer has become a connection. */
const LONGEST_FALL: Milliseconds = 300;

/** The boundary event has at least this much of the end of the melody. */
const SHORTEST_BOUNDARY: Milliseconds = 60;

const FRAME: Milliseconds = 10;

/** Finds the events in a recorded melody: its start, a rise or fall at each stressed syllable that has one, and its end. */
export function analyzeEvents({ syllables, melody, weights }: Example): TiltEvent[] {
  const first = melody[0]!;
  const end = melody.at(-1)!.time;
  const events = [eventOf({ type: "start", syllable: syllables[0]! }, first, first, first)];
  const candidates = syllables.filter((syllable) => canTakeAccent(syllable) && weights[syllable.index]! > 0);
  let free = first.time;
  candidates.forEach((syllable, index) => {
    const limit = Math.min(candidates[index + 1]?.vowel.start ?? end, end - SHORTEST_BOUNDARY);
    const from = Math.max(free, syllable.vowel.start);
    if (from > limit) return;
    const peak = extreme(melody, from, Math.min(limit, syllable.end + LATEST_PEAK), 1);
    const start = extreme(melody, peak.time, Math.max(free, syllable.start - EARLIEST_RISE), -1);
    const finish = extreme(melody, peak.time, Math.min(limit, peak.time + LONGEST_FALL), -1);
    const accent = eventOf({ type: "accent", syllable }, start, peak, finish);
    if (accent.amplitude < LEAST_ACCENT) return;
    events.push(accent);
    free = finish.time;
  });
  const last = syllables.at(-1)!;
  events.push(boundaryOf(last, melody, Math.max(free, Math.min(last.vowel.start, end - SHORTEST_BOUNDARY))));
  return events;
}

function boundaryOf(syllable: SyllableLayout, melody: Melody, from: Milliseconds): TiltEvent {
  const end = melody.at(-1)!;
  const peak = extreme(melody, from, end.time, 1);
  return eventOf({ type: "boundary", syllable }, extreme(melody, peak.time, from, -1), peak, end);
}

/** The highest point (`sign` 1) or the lowest (−1) on the way from one time to another, which may be earlier. */
function extreme(melody: Melody, from: Milliseconds, to: Milliseconds, sign: 1 | -1): MelodyPoint {
  let best = { time: from, pitch: pitchAt(melody, from) };
  for (let distance = FRAME; distance <= Math.abs(to - from); distance += FRAME) {
    const time = from + Math.sign(to - from) * distance;
    const pitch = pitchAt(melody, time);
    if (sign * (pitch - best.pitch) > 0) best = { time, pitch };
  }
  return best;
}

/** Tilt is the mean of how the size and how the length are shared between the rise and the fall. */
function eventOf(place: EventPlace, start: MelodyPoint, peak: MelodyPoint, end: MelodyPoint): TiltEvent {
  const balance = (rise: number, fall: number) => (rise + fall > 0 ? (rise - fall) / (rise + fall) : 0);
  const rise = Math.abs(peak.pitch - start.pitch);
  const fall = Math.abs(peak.pitch - end.pitch);
  return {
    ...place,
    pitch: peak.pitch,
    amplitude: rise + fall,
    duration: end.time - start.time,
    tilt: (FULL_TILT * (balance(rise, fall) + balance(peak.time - start.time, end.time - peak.time))) / 2,
    position: peak.time - place.syllable.vowel.start,
  };
}
