import { growTree, tabulate } from "@syntagm/cart/training";
import type { Example } from "../examples.ts";
import { timeIn } from "../layout.ts";
import { pitchAt } from "../melody.ts";
import { DIMENSIONS } from "./chain.ts";
import { estimateClasses } from "./estimate.ts";
import { type CartHmm, classFeatures, classify, SHARES } from "./model.ts";
import { karhunenLoeve } from "./transform.ts";

/** There is a class for every so many syllables, up to a limit that keeps the voice small. */
const SYLLABLES_PER_CLASS = 150;
const MOST_CLASSES = 64;
const SMALLEST_CLASS = 30;

/** A class has a low, a middle and a high state once the corpus has this many syllables, and one state until then. */
const SYLLABLES_FOR_STATES = 1000;
const STATES = 3;

/** Stylizes each syllable, grows the tree of classes, and trains the hidden states. */
export function trainCartHmm(examples: readonly Example[]): CartHmm {
  const pitches = examples.map(({ syllables, melody, weights }) =>
    syllables.map(({ vowel }, index) =>
      weights[index]! > 0 ? SHARES.map((share) => pitchAt(melody, timeIn(vowel, share))) : undefined,
    ),
  );
  const { centre, axes, apply } = karhunenLoeve(pitches.flat().filter((vector) => vector !== undefined));
  const vectors = pitches.map((syntagm) => syntagm.map((vector) => vector && apply(vector)));
  const voiced = examples.flatMap(({ syllables }, index) => syllables.filter((_, at) => vectors[index]![at]));
  const tree = growTree(
    tabulate(voiced, classFeatures()),
    { values: Float64Array.from(vectors.flat().flatMap((vector) => vector ?? [])), outputs: DIMENSIONS },
    {
      maxLeaves: Math.min(MOST_CLASSES, 1 + voiced.length / SYLLABLES_PER_CLASS),
      minLeaf: SMALLEST_CLASS,
      numbered: true,
    },
  );
  const sequences = examples.map(({ syllables }, at) => ({
    classes: classify(syllables, tree),
    vectors: vectors[at]!,
  }));
  const count = 1 + sequences.reduce((most, { classes }) => Math.max(most, ...classes), 0);
  const whole = (vector: readonly number[]) => vector.map((value) => Math.round(value) + 0);
  return {
    centre: whole(centre),
    axes: axes.map(whole),
    tree,
    classes: estimateClasses(sequences, count, voiced.length < SYLLABLES_FOR_STATES ? 1 : STATES),
  };
}
