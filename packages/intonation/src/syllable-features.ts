import { count, type Feature, kind } from "@syntagm/cart";
import { COMMUNICATIVE_TYPES, type Milliseconds, soundKind, speechKind } from "@syntagm/utterance";
import { FAMILIES } from "./families.ts";
import type { SyllableLayout } from "./syllables.ts";

/** A list of what a tree may ask about a syllable. Voice files depend on the order of each. */
export type SyllableFeatures = readonly Feature<SyllableLayout>[];

/** Lengths within a syllable are told apart in steps of this. */
const LENGTH_STEP: Milliseconds = 25;

/** A share of a syntagm is told apart in this many steps. */
const SHARE_STEPS = 24;

/** Five steps for the first 150 ms, and five more for each doubling: F0 drifts fast at first and then slowly. */
const drift = (time: Milliseconds) => 5 * Math.log2(1 + time / 150);
const lengthOf = ({ all }: SyllableLayout) => all.at(-1)!.end;
const near = ({ all, index }: SyllableLayout, offset: number): SyllableLayout | undefined => all[index + offset];
const speech = (syllable: SyllableLayout | undefined) => speechKind(syllable?.word);
const leftInWord = ({ word, indexInWord }: SyllableLayout) => word.syllables.length - 1 - indexInWord;

/** How many syllables away the nearest one is that passes a test, in one direction; 0 if there is none. */
function distanceTo(from: SyllableLayout, direction: 1 | -1, test: (other: SyllableLayout) => boolean): number {
  for (let distance = 1; ; distance++) {
    const other = near(from, direction * distance);
    if (!other) return 0;
    if (test(other)) return distance;
  }
}

/** The syntagm: its type, its size, its place in the sentence and the breaks around it. */
export const PHRASE: SyllableFeatures = [
  kind(({ layout }) => COMMUNICATIVE_TYPES.indexOf(layout.syntagm.type)),
  count(({ layout }) => FAMILIES[layout.syntagm.type] === "open"),
  count(({ layout }) => layout.index),
  count(({ layout }) => layout.sentence.syntagms.length - 1 - layout.index),
  count(({ layout }) => layout.syntagm.boundary !== "unmarked"),
  count(({ layout }) => layout.sentence.syntagms[layout.index - 1]?.boundary === "unmarked"),
  count((syllable) => drift(lengthOf(syllable))),
];

/** The syllable's place in the syntagm. */
export const POSITION: SyllableFeatures = [
  count(({ index }) => index),
  count(({ index, all }) => all.length - 1 - index),
  count(({ group }) => group),
  count(({ group, layout }) => layout.syntagm.groups.length - 1 - group),
  count(({ group, layout }) => 1 + Math.sign(group - layout.syntagm.nucleus)),
  count(({ vowel }) => drift(vowel.start)),
  count((syllable) => drift(lengthOf(syllable) - syllable.vowel.start)),
  count((syllable) => (SHARE_STEPS * syllable.vowel.start) / lengthOf(syllable)),
];

/** The stress of the syllable and of two on each side, and how far the accent centres are. */
export const STRESS: SyllableFeatures = [
  ...[-2, -1, 0, 1, 2].map((offset) =>
    kind((syllable: SyllableLayout) => {
      const other = near(syllable, offset);
      return other?.accented ? 3 : (other?.stress ?? 4);
    }),
  ),
  count((syllable) => distanceTo(syllable, -1, ({ accented }) => accented)),
  count((syllable) => distanceTo(syllable, 1, ({ accented }) => accented)),
];

/** The word, its neighbours, and the syllable's place in it. */
export const WORD: SyllableFeatures = [
  kind(speech),
  kind((syllable) => speech(near(syllable, -1 - syllable.indexInWord))),
  kind((syllable) => speech(near(syllable, 1 + leftInWord(syllable)))),
  count(({ indexInWord }) => indexInWord),
  count(leftInWord),
  count(({ word }) => word.text.length),
];

/** The lengths of the syllable's parts. */
export const LENGTHS: SyllableFeatures = [
  count(({ start, vowel }) => (vowel.start - start) / LENGTH_STEP),
  count(({ vowel }) => (vowel.end - vowel.start) / LENGTH_STEP),
  count(({ vowel, end }) => (end - vowel.start) / LENGTH_STEP),
];

/** The vowel and the sounds on each side of it. */
export const SOUNDS: SyllableFeatures = [
  count(({ vowel }) => 10 * vowel.sound.openness),
  kind((syllable) => soundKind((syllable.onset.at(-1) ?? near(syllable, -1)?.coda.at(-1))?.sound)),
  kind((syllable) => soundKind((syllable.coda[0] ?? near(syllable, 1)?.onset[0])?.sound)),
  kind(({ onset }) => soundKind(onset[0]?.sound)),
  kind(({ coda }) => soundKind(coda.at(-1)?.sound)),
];
