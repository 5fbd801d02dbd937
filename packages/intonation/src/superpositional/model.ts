import { addForest, describe, type Forest, type Tree } from "@syntagm/cart";
import type { Milliseconds } from "@syntagm/utterance";
import { isSonorant, type Layout, timeIn } from "../layout.ts";
import { type Melody, type MelodyPoint, pitchAt, smoothed } from "../melody.ts";
import { LENGTHS, PHRASE, POSITION, SOUNDS, STRESS, WORD } from "../syllable-features.ts";
import { type SyllableLayout, syllablesIn } from "../syllables.ts";

/** The parameters of the `superpositional` model, from the highest level down. */
export interface Superpositional {
  /** Each leaf is a pair of melody units: the pitch at a syntagm's start, at its nucleus and at its end. */
  readonly phrase: Tree;
  /** How far a whole word is raised or lowered. */
  readonly word: Forest;
  /** The movement at a syllable's five points, and what its sounds add to that. */
  readonly syllable: Forest;
  readonly micro: Forest;
}

/** What each level may ask. A phrase and a word are asked about their first syllable. */
export const levelFeatures = () => ({
  phrase: PHRASE,
  word: [...PHRASE, ...POSITION, ...STRESS, ...WORD],
  syllable: [...PHRASE, ...POSITION, ...STRESS, ...WORD, ...LENGTHS],
  micro: [...SOUNDS, ...LENGTHS, ...STRESS],
});

/** How many points a syllable has: one in its onset, three on its vowel and one in its coda. */
export const POINTS = 5;

/** The width of the window that rounds off the steps between syllables. */
const SMOOTHING: Milliseconds = 15;

/** The times of a syllable's points. One with no sonorant to stand on has NaN. */
export function pointTimes({ onset, vowel, coda }: SyllableLayout): Milliseconds[] {
  const first = onset.find(isSonorant);
  const last = coda.findLast(isSonorant);
  return [
    first ? timeIn(first, 0.4) : Number.NaN,
    timeIn(vowel, 0.1),
    timeIn(vowel, 0.5),
    timeIn(vowel, 0.9),
    last ? timeIn(last, 0.7) : Number.NaN,
  ];
}

/** Where the two melody units of a syntagm start, meet and end. */
export function unitTimes({ groups, nucleus, segments }: Layout): Milliseconds[] {
  return [0, timeIn(groups[nucleus]!.centre, 0.1), segments.at(-1)!.end];
}

/** The melody units of a syntagm, as a line. */
export function phraseLine(first: SyllableLayout, phrase: Tree): Melody {
  const times = unitTimes(first.layout);
  const pitches = new Float64Array(times.length);
  addForest([phrase], describe(first, PHRASE), pitches);
  return times.map((time, index) => ({ time, pitch: pitches[index]! }));
}

/** The phrase's melody units, with the movements of words, syllables and sounds laid on them. In steps. */
export function predictSuperpositional(layout: Layout, parameters: Superpositional): Melody {
  const features = levelFeatures();
  const syllables = syllablesIn(layout);
  const line = phraseLine(syllables[0]!, parameters.phrase);
  const row = new Uint8Array(features.syllable.length);
  const lift = new Float64Array(1);
  const movement = new Float64Array(POINTS);
  const melody: MelodyPoint[] = [];
  for (const syllable of syllables) {
    // The word's features open the syllable's list, so one row serves both.
    describe(syllable, features.syllable, row);
    if (syllable.indexInWord === 0) addForest(parameters.word, row, lift.fill(0));
    addForest(parameters.syllable, row, movement.fill(lift[0]!));
    addForest(parameters.micro, describe(syllable, features.micro, row), movement);
    pointTimes(syllable).forEach((time, point) => {
      if (!Number.isNaN(time)) melody.push({ time, pitch: pitchAt(line, time) + movement[point]! });
    });
  }
  return smoothed(melody, SMOOTHING);
}
