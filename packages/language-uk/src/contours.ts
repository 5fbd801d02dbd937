import type { CommunicativeType, GeneralContour } from "@syntagm/utterance";

/** A rise through the accented vowel that tops out just after it: the plain accent before the nucleus. */
const RISING_ACCENT = [-0.05, -0.2, 0.2, 0.3, 0.45, 0.6, 0.7, 0.8, 0.75, 0.4];
/** A continuation stays nearly level until its nucleus. */
const LEVEL_ACCENT = [0.05, -0.05, 0.25, 0.3, 0.3, 0.3, 0.25, 0.2, 0.05, -0.15];
const LOW_TAIL = [-0.9, -0.95, -1, -1.05, -1.1, -1.15, -1.2, -1.25, -1.3, -1.35];
const LEVEL_TAIL = [0.5, 0.45, 0.4, 0.4, 0.4, 0.4, 0.4, 0.4, 0.4, 0.45];
const QUESTION_HEAD = [0.5, 0.6, 1, 1.25, 1.4, 1.45, 1.4, 1.3, 0.9, 0.5];

/**
 * The melodies of standard Ukrainian, for types that a speaker's recordings do not show. Finality and non-finality
 * follow the median contours of a real speaker (`bench/prosody/corpus-contours.ts`). She has too few of the
 * other types, so those are drawn from descriptions of the language.
 */
export const CONTOURS: Readonly<Record<CommunicativeType, GeneralContour>> = {
  // The peak comes before the accented vowel, which falls from its start.
  finality: {
    beforeNucleus: RISING_ACCENT,
    nucleus: [0.3, -0.15, -0.5, -0.65, -0.8, -0.9, -1, -1.05, -1.15, -1.3],
    afterNucleus: LOW_TAIL,
  },
  // The peak moves into the vowel.
  "expressive-finality": {
    beforeNucleus: [0, -0.1, 0.15, 0.4, 0.65, 0.8, 0.9, 0.9, 0.7, 0.1],
    nucleus: [-0.1, 0.1, 0.7, 1.1, 1.2, 0.8, 0.1, -0.5, -1.1, -1.5],
    afterNucleus: LOW_TAIL,
  },
  // A rise on the vowel that stays above the middle.
  "non-finality": {
    beforeNucleus: LEVEL_ACCENT,
    nucleus: [-0.2, -0.45, 0.05, 0.35, 0.6, 0.85, 1.1, 1.2, 0.85, 0.6],
    afterNucleus: LEVEL_TAIL,
  },
  // A steep rise to a peak late in the vowel, and a fall on whatever follows.
  "yes-no-question": {
    beforeNucleus: [0, 0, 0.05, 0.1, 0.15, 0.15, 0.15, 0.1, 0, -0.2],
    nucleus: [-0.3, -0.4, 0.3, 1, 1.7, 2.2, 2.4, 2.3, 0.8, -0.9],
    afterNucleus: [-0.4, -0.6, -0.7, -0.8, -0.85, -0.9, -0.95, -1, -1.05, -1.1],
    truncatedNucleus: [-0.3, -0.4, -0.1, 0.5, 1.2, 1.8, 2.25, 2.4, 2.4, 2.3],
  },
  // High on the question word, then down.
  "wh-question": {
    beforeNucleus: QUESTION_HEAD,
    nucleus: [0.4, 0.5, 0.5, 0.3, -0.05, -0.4, -0.7, -0.9, -1.1, -1.3],
    afterNucleus: LOW_TAIL,
  },
  // High throughout, with the widest fall.
  exclamation: {
    beforeNucleus: [0.3, 0.3, 0.7, 1, 1.2, 1.3, 1.35, 1.3, 1.1, 0.7],
    nucleus: [0.6, 0.9, 1.5, 1.8, 1.7, 1.3, 0.6, 0, -0.8, -1.3],
    afterNucleus: LOW_TAIL,
  },
  // A low start, and a slow rise that goes on to the end, the same for each item.
  enumeration: {
    beforeNucleus: [0, -0.1, 0, 0.1, 0.2, 0.3, 0.35, 0.35, 0.3, 0],
    nucleus: [-0.3, -0.5, -0.6, -0.55, -0.35, -0.1, 0.2, 0.45, 0.7, 0.9],
    afterNucleus: [0.7, 0.7, 0.7, 0.7, 0.75, 0.75, 0.8, 0.8, 0.85, 0.9],
  },
  // Low and narrow.
  parenthesis: {
    beforeNucleus: [-0.6, -0.65, -0.6, -0.55, -0.5, -0.45, -0.45, -0.45, -0.5, -0.6],
    nucleus: [-0.6, -0.6, -0.6, -0.65, -0.75, -0.85, -0.9, -0.95, -1, -0.95],
    afterNucleus: [-1, -1, -1, -1.05, -1.05, -1.1, -1.1, -1.1, -1.05, -1],
  },
  // The high start of a question, with a fall that stops halfway.
  "wh-question-opening": {
    beforeNucleus: QUESTION_HEAD,
    nucleus: [0.4, 0.4, 0.7, 0.85, 0.9, 0.8, 0.6, 0.45, 0.3, 0.2],
    afterNucleus: LEVEL_TAIL,
  },
  // A lowered copy of non-finality.
  "relative-clause": {
    beforeNucleus: [-0.4, -0.5, -0.35, -0.3, -0.25, -0.2, -0.2, -0.2, -0.3, -0.45],
    nucleus: [-0.5, -0.7, -0.65, -0.5, -0.25, 0, 0.2, 0.25, 0.1, -0.1],
    afterNucleus: [0, -0.05, -0.1, -0.1, -0.1, -0.1, -0.1, -0.1, -0.1, -0.1],
  },
};
