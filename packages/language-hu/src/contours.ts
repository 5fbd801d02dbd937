import type { CommunicativeType, GeneralContour } from "@syntagm/utterance";

/** A Hungarian accent starts high on the first syllable, and has fallen by the second. */
const FALLING_ACCENT = [0, 0.3, 0.8, 0.9, 0.85, 0.7, 0.55, 0.4, 0, -0.25];
const LOW_ACCENT = [-0.1, -0.15, -0.25, -0.35, -0.4, -0.4, -0.4, -0.35, -0.3, -0.25];
/** After the focus no word has an accent of its own. */
const LOW_TAIL = [-0.8, -0.85, -0.85, -0.9, -0.95, -1, -1.05, -1.1, -1.2, -1.35];
const LEVEL_TAIL = [0, 0, 0.05, 0.05, 0.05, 0.1, 0.1, 0.1, 0.15, 0.25];
const QUESTION_WORD = [0.6, 1, 1.7, 1.9, 1.85, 1.6, 1.3, 0.9, -0.2, -0.8];

/** The melodies of standard Hungarian, drawn from descriptions of the language. No recording was measured for them. */
export const CONTOURS: Readonly<Record<CommunicativeType, GeneralContour>> = {
  finality: {
    beforeNucleus: FALLING_ACCENT,
    nucleus: [-0.2, 0.1, 0.6, 0.65, 0.5, 0.25, 0, -0.3, -0.9, -1.3],
    afterNucleus: LOW_TAIL,
  },
  "expressive-finality": {
    beforeNucleus: FALLING_ACCENT,
    nucleus: [0, 0.5, 1.2, 1.4, 1.3, 0.9, 0.4, 0, -0.9, -1.4],
    afterNucleus: LOW_TAIL,
  },
  // A half fall, and a level or slightly rising end.
  "non-finality": {
    beforeNucleus: FALLING_ACCENT,
    nucleus: [-0.1, 0.1, 0.5, 0.55, 0.45, 0.3, 0.2, 0.1, 0.1, 0.45],
    afterNucleus: LEVEL_TAIL,
  },
  // Low accents, then a leap to the last syllable but one, which transcription makes the nucleus, and a fall on the last.
  "yes-no-question": {
    beforeNucleus: LOW_ACCENT,
    nucleus: [-0.3, 0.2, 1.2, 1.7, 2, 2.1, 2.1, 1.9, 0.3, -1],
    afterNucleus: LOW_TAIL,
    truncatedNucleus: [-0.4, -0.3, 0.2, 0.9, 1.5, 1.9, 2.1, 2, 1.7, 1.5],
  },
  "wh-question": { beforeNucleus: LOW_ACCENT, nucleus: QUESTION_WORD, afterNucleus: LOW_TAIL },
  exclamation: {
    beforeNucleus: [0.4, 0.7, 1.3, 1.4, 1.35, 1.2, 1.1, 1, 0.7, 0.5],
    nucleus: [0.4, 0.8, 1.5, 1.6, 1.4, 1, 0.6, 0.2, -0.6, -1.2],
    afterNucleus: LOW_TAIL,
  },
  enumeration: {
    beforeNucleus: FALLING_ACCENT,
    nucleus: [-0.2, -0.2, 0, 0.1, 0.15, 0.2, 0.3, 0.35, 0.55, 0.8],
    afterNucleus: [0.6, 0.6, 0.6, 0.6, 0.65, 0.65, 0.7, 0.7, 0.75, 0.8],
  },
  parenthesis: {
    beforeNucleus: [-0.7, -0.6, -0.4, -0.4, -0.45, -0.5, -0.55, -0.6, -0.7, -0.75],
    nucleus: [-0.7, -0.65, -0.5, -0.5, -0.6, -0.7, -0.8, -0.9, -1, -1.05],
    afterNucleus: [-1, -1, -1, -1.05, -1.05, -1.1, -1.1, -1.1, -1.1, -1.1],
  },
  "wh-question-opening": {
    beforeNucleus: LOW_ACCENT,
    nucleus: [0.6, 1, 1.7, 1.9, 1.85, 1.6, 1.3, 0.9, 0, -0.3],
    afterNucleus: [-0.3, -0.3, -0.3, -0.35, -0.35, -0.4, -0.4, -0.4, -0.4, -0.3],
  },
  "relative-clause": {
    beforeNucleus: [-0.3, -0.1, 0.3, 0.35, 0.3, 0.2, 0.1, 0, -0.25, -0.4],
    nucleus: [-0.4, -0.2, 0.15, 0.2, 0.1, 0, -0.1, -0.2, -0.2, 0.1],
    afterNucleus: LEVEL_TAIL,
  },
};
