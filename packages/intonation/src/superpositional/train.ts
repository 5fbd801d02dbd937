import { addForest, describe, type Forest, type Tree } from "@syntagm/cart";
import { boost, growTree, tabulate } from "@syntagm/cart/training";
import type { Example } from "../examples.ts";
import { pitchAt, ramp } from "../melody.ts";
import { PITCH_STEPS_PER_UNIT } from "../steps.ts";
import type { SyllableLayout } from "../syllables.ts";
import { levelFeatures, POINTS, phraseLine, pointTimes, type Superpositional, unitTimes } from "./model.ts";

/** A syllable with what the levels so far leave unexplained at its points. */
interface Remainder {
  readonly syllable: SyllableLayout;
  readonly pitches: number[];
  readonly weight: number;
}

/** Sixteen leaves of two units each: the paper found 32 units enough for a language. */
const PHRASE_TREE = { maxLeaves: 16, minLeaf: 12, priorWeight: 10 } as const;

/** Small trees that each take a cautious step. Errors beyond one and a half contour units are mostly not melody. */
const TREES = { minLeaf: 10, priorWeight: 40, rate: 0.15, outlier: 1.5 * PITCH_STEPS_PER_UNIT } as const;

/** Rounds of fitting each end of the melody units to what the others leave. */
const LINE_ROUNDS = 12;

/** Learns the levels from the top down, each from what those above it leave. */
export function trainSuperpositional(examples: readonly Example[]): Superpositional {
  const features = levelFeatures();
  const phrase = growTree(
    tabulate(
      examples.map(({ syllables }) => syllables[0]!),
      features.phrase,
    ),
    { values: Float64Array.from(examples.flatMap(fitUnits)), outputs: 3 },
    PHRASE_TREE,
  );
  const remainders = examples.flatMap((example) => beyondPhrase(example, phrase));
  // More recordings bear more trees.
  const rounds = (most: number) => Math.min(most, Math.ceil((most * Math.sqrt(remainders.length)) / 150));
  const word = takeOutWords(remainders, rounds(30));
  const syllables = remainders.map(({ syllable }) => syllable);
  const targets = {
    values: Float64Array.from(remainders.flatMap(({ pitches }) => pitches)),
    outputs: POINTS,
    weights: Float64Array.from(remainders, ({ weight }) => weight),
  };
  const level = (name: "syllable" | "micro", most: number, maxLeaves: number) =>
    boost([tabulate(syllables, features[name])], targets, { ...TREES, rounds: rounds(most), maxLeaves })[0]!;
  const syllable = level("syllable", 50, 20);
  return { phrase, word, syllable, micro: level("micro", 20, 12) };
}

/** The broken line through `unitTimes` that fits a recorded melody best. */
function fitUnits({ syllables, melody }: Example): number[] {
  const [start = 0, middle = 0, end = 0] = unitTimes(syllables[0]!.layout);
  const mean = melody.reduce((sum, { pitch }) => sum + pitch, 0) / melody.length;
  const late = melody.map(({ time }) => ramp(time, middle, end));
  const early = melody.map(({ time }) => 1 - ramp(time, start, middle));
  const shares = [early, early.map((share, frame) => 1 - share - late[frame]!), late];
  const errors = melody.map(({ pitch }) => pitch - mean);
  const heights = [0, 0, 0];
  for (let round = 0; round < LINE_ROUNDS; round++) {
    shares.forEach((share, knot) => {
      // The mean counts as one frame, which holds a knot that has no frames near it.
      let pull = -heights[knot]!;
      let support = 1;
      for (let frame = 0; frame < errors.length; frame++) {
        pull += share[frame]! * errors[frame]!;
        support += share[frame]! ** 2;
      }
      heights[knot]! += pull / support;
      for (let frame = 0; frame < errors.length; frame++) errors[frame]! -= (share[frame]! * pull) / support;
    });
  }
  return heights.map((height) => mean + height);
}

function beyondPhrase({ syllables, melody, weights }: Example, phrase: Tree): Remainder[] {
  const line = phraseLine(syllables[0]!, phrase);
  return syllables.map((syllable, index) => ({
    syllable,
    weight: weights[index]!,
    pitches: pointTimes(syllable)
      .map((time, point) => (Number.isNaN(time) ? (point === 0 ? syllable.vowel.start : syllable.vowel.end) : time))
      .map((time) => pitchAt(melody, time) - pitchAt(line, time)),
  }));
}

/** Learns each word's height, and takes it out of the remainders. */
function takeOutWords(remainders: readonly Remainder[], rounds: number): Forest {
  const words: Remainder[][] = [];
  for (const remainder of remainders) {
    if (remainder.syllable.indexInWord === 0 || words.length === 0) words.push([]);
    words.at(-1)!.push(remainder);
  }
  const weights = Float64Array.from(words, (word) => word.reduce((sum, { weight }) => sum + weight, 0));
  const values = Float64Array.from(words, (word, index) =>
    word.reduce((sum, { pitches, weight }) => sum + (weight * pitches[POINTS >> 1]!) / (weights[index] || 1), 0),
  );
  const features = levelFeatures().word;
  const firsts = words.map((word) => word[0]!.syllable);
  const [forest = []] = boost(
    [tabulate(firsts, features)],
    { values, outputs: 1, weights },
    { ...TREES, rounds, maxLeaves: 12 },
  );
  words.forEach((word, index) => {
    const lift = new Float64Array(1);
    addForest(forest, describe(firsts[index]!, features), lift);
    for (const { pitches } of word) for (let point = 0; point < POINTS; point++) pitches[point]! -= lift[0]!;
  });
  return forest;
}
