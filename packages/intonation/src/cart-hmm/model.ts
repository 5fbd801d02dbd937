import { describe, leafOf, type Tree } from "@syntagm/cart";
import type { Milliseconds } from "@syntagm/utterance";
import { type Layout, timeIn } from "../layout.ts";
import { type Melody, smoothed } from "../melody.ts";
import { PHRASE, POSITION, STRESS, WORD } from "../syllable-features.ts";
import { type SyllableLayout, syllablesIn } from "../syllables.ts";
import type { Link, State } from "./chain.ts";
import type { Generator } from "./generators.ts";

/** The hidden states of one class, and how they are entered. Probabilities are in per cent. */
export interface SyllableClass {
  readonly states: readonly State[];
  /** At the start of a syntagm. */
  readonly initial: readonly number[];
  /** From the states of the classes that often come before, by their numbers, and from those of any other. */
  readonly after: Readonly<Record<number, readonly number[]>>;
  readonly afterOthers: readonly number[];
}

/** The parameters of the `cart-hmm` model. */
export interface CartHmm {
  /** The mean of each of a syllable's three pitches, and what one unit of each dimension adds to each. In steps. */
  readonly centre: readonly number[];
  readonly axes: readonly (readonly number[])[];
  /** Each leaf holds the number of a class. */
  readonly tree: Tree;
  readonly classes: readonly SyllableClass[];
}

/** Where in the vowel a syllable's three pitches lie. */
export const SHARES = [0.1, 0.5, 0.9] as const;

/** The width of the window that rounds off the steps between syllables. */
const SMOOTHING: Milliseconds = 15;

/** What the tree may ask. */
export const classFeatures = () => [...PHRASE, ...POSITION, ...STRESS, ...WORD];

/** The class of each syllable. */
export function classify(syllables: readonly SyllableLayout[], tree: Tree): number[] {
  const features = classFeatures();
  const row = new Uint8Array(features.length);
  return syllables.map((syllable) => tree[leafOf(tree, describe(syllable, features, row))]!);
}

/** The states and transitions that a sequence of classes allows. */
export function chainOf(sequence: readonly number[], classes: readonly SyllableClass[]): Link[] {
  return sequence.map((number, index) => {
    const { states, initial, after, afterOthers } = classes[number]!;
    return { states, transitions: index === 0 ? initial : (after[sequence[index - 1]!] ?? afterOthers) };
  });
}

/** Classes the syllables, generates a vector for each, and turns the vectors back into pitches. In steps. */
export function predictCartHmm(layout: Layout, { centre, axes, tree, classes }: CartHmm, generate: Generator): Melody {
  const syllables = syllablesIn(layout);
  const vectors = generate(chainOf(classify(syllables, tree), classes));
  const melody = syllables.flatMap(({ vowel }, index) =>
    SHARES.map((share, point) => ({
      time: timeIn(vowel, share),
      pitch: vectors[index]!.reduce((sum, value, axis) => sum + value * axes[axis]![point]!, centre[point]!),
    })),
  );
  return smoothed(melody, SMOOTHING);
}
