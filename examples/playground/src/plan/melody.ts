// A model may put a target every few milliseconds, and moving one of those alone cannot be heard. So the user moves
// anchors, one or two to a vowel, and the targets between an anchor and its neighbours follow.
import type { PlannedPhone } from "syntagm";
import { mapWords, type PlannedSyntagm, phonesOf, wordsOf } from "./phrases.ts";

/**
 * Where anchors stand in a vowel. One that carries an accent or ends the phrase has two, so that it can rise or fall.
 * Each holds a stretch of the vowel, since the engine smooths a sharp peak away.
 */
const PLACES = {
  level: [{ at: 0.5, holds: [0.1, 0.9] }],
  moving: [
    { at: 0.15, holds: [0.05, 0.35] },
    { at: 0.85, holds: [0.65, 0.95] },
  ],
} as const;

/** What a plan allows. */
const LOWEST_HZ = 20;
const HIGHEST_HZ = 2000;

/** A moment in a syntagm: the index of a phone, and a fraction of it. */
export interface Place {
  readonly phone: number;
  readonly at: number;
}

/** A place where the melody can be held. */
export interface Anchor extends Place {
  readonly label: string;
  /** The fractions of the phone between which the melody moves as far as the anchor does. */
  readonly holds: readonly [number, number];
}

/** Semitones by which each anchor has been moved, by its index. */
export type Bends = Readonly<Record<number, number>>;

/** Hertz as semitones above 1 Hz. */
export const toSemitones = (hz: number): number => 12 * Math.log2(hz);

/** The reverse of `toSemitones`. */
export const toHertz = (semitones: number): number => 2 ** (semitones / 12);

/** A syntagm's anchors. They depend on its words alone, so they outlast a change of model. */
export function anchorsOf(syntagm: PlannedSyntagm, vowels: readonly string[]): Anchor[] {
  const anchors: Anchor[] = [];
  const last = wordsOf(syntagm).at(-1)!.syllables.at(-1);
  let first = 0;
  for (const { words, accent } of syntagm.groups) {
    for (const { text, syllables } of words) {
      const accented = syllables === words[accent]!.syllables;
      const centre = syllables.find(({ stress }) => stress === 1) ?? syllables[0];
      syllables.forEach((syllable, index) => {
        const vowel = syllable.phones.findIndex(({ symbol }) => vowels.includes(symbol));
        const places = (accented && syllable === centre) || syllable === last ? PLACES.moving : PLACES.level;
        const name = syllables.length > 1 ? `${text}, syllable ${index + 1}` : text;
        for (const place of places) {
          const label = places.length > 1 ? `${name}, ${place === places[0] ? "start" : "end"}` : name;
          anchors.push({ phone: first + Math.max(0, vowel), ...place, label });
        }
        first += syllable.phones.length;
      });
    }
  }
  return anchors;
}

/** A syntagm's F0 targets in order, in semitones. */
export function targetsOf(syntagm: PlannedSyntagm): (Place & { readonly value: number })[] {
  return phonesOf(wordsOf(syntagm)).flatMap(({ f0 }, phone) =>
    f0.map(({ at, hz }) => ({ phone, at, value: toSemitones(hz) })),
  );
}

/** A line through points, as the engine draws F0: straight between them in planned time, and level beyond. */
export function lineThrough(
  syntagm: PlannedSyntagm,
  points: readonly (Place & { readonly value: number })[],
): (place: Place) => number {
  const phones = phonesOf(wordsOf(syntagm));
  const starts = [0];
  for (const { ms } of phones) starts.push(starts.at(-1)! + ms);
  const timeOf = ({ phone, at }: Place): number => starts[phone]! + at * phones[phone]!.ms;
  return (place) => {
    const next = points.findIndex((point) => timeOf(point) > timeOf(place));
    const [left, right] = [points[next - 1], points[next]];
    if (!left || !right) return (right ?? points.at(-1))?.value ?? 0;
    return left.value + ((right.value - left.value) * (timeOf(place) - timeOf(left))) / (timeOf(right) - timeOf(left));
  };
}

/** A syntagm with its anchors moved. */
export function bent(syntagm: PlannedSyntagm, anchors: readonly Anchor[], bends: Bends): PlannedSyntagm {
  const targets = targetsOf(syntagm);
  if (targets.length === 0 || !Object.values(bends).some(Boolean)) return syntagm;
  const corners = anchors.flatMap(({ phone, holds }, index) =>
    holds.map((at) => ({ phone, at, value: bends[index] ?? 0 })),
  );
  const pitchAt = lineThrough(syntagm, targets);
  const bendAt = lineThrough(syntagm, corners);
  let next = 0;
  return mapWords(syntagm, (word) => {
    const bendPhone = (planned: PlannedPhone): PlannedPhone => {
      const phone = next++;
      const added = corners.filter(
        (corner) => corner.phone === phone && !planned.f0.some(({ at }) => at === corner.at),
      );
      const points = [...planned.f0, ...added.map((corner) => ({ at: corner.at, hz: toHertz(pitchAt(corner)) }))];
      const f0 = points
        .sort((a, b) => a.at - b.at)
        .map(({ at, hz }) => {
          const bend = bendAt({ phone, at });
          return { at, hz: Math.round(10 * Math.max(LOWEST_HZ, Math.min(HIGHEST_HZ, hz * toHertz(bend)))) / 10 };
        });
      return { ...planned, f0 };
    };
    const syllables = word.syllables.map((syllable) => ({ ...syllable, phones: syllable.phones.map(bendPhone) }));
    return { ...word, syllables };
  });
}
