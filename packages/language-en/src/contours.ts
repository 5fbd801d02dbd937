import type { CommunicativeType, GeneralContour } from "@syntagm/utterance";

/** A rise through the accented vowel that sags afterwards: the plain accent of read English. */
const PLAIN_ACCENT = [0, -0.1, 0.2, 0.35, 0.5, 0.6, 0.65, 0.65, 0.5, 0.1];

/** What follows a fall: low, with no further accents. */
const LOW_TAIL = [-0.9, -0.95, -1, -1.05, -1.1, -1.15, -1.2, -1.25, -1.35, -1.5];

/** What follows a fall when more is to come: low, and turning up at the very end. */
const DIPPING_TAIL = [-0.5, -0.6, -0.65, -0.7, -0.7, -0.65, -0.55, -0.4, -0.2, 0.2];

/** The melodies of General American English, for types that a speaker's recordings do not show. */
export const CONTOURS: Readonly<Record<CommunicativeType, GeneralContour>> = {
  // A modest peak, then a fall to the bottom of the range.
  finality: {
    beforeNucleus: PLAIN_ACCENT,
    nucleus: [-0.2, -0.3, 0.1, 0.2, 0.15, 0, -0.3, -0.6, -1.1, -1.5],
    afterNucleus: LOW_TAIL,
  },
  // A dip, a late high peak and a full fall.
  "expressive-finality": {
    beforeNucleus: [0, -0.2, 0.2, 0.5, 0.75, 0.9, 0.95, 0.9, 0.5, -0.1],
    nucleus: [-0.3, -0.5, 0.1, 0.7, 1.2, 1.4, 1.1, 0.5, -0.8, -1.6],
    afterNucleus: LOW_TAIL,
  },
  // A shallow fall that turns up again.
  "non-finality": {
    beforeNucleus: PLAIN_ACCENT,
    nucleus: [-0.1, -0.2, 0.3, 0.45, 0.45, 0.3, 0.05, -0.2, -0.4, 0.2],
    afterNucleus: DIPPING_TAIL,
  },
  // A low accent, then a rise that goes on to the end. In a last syllable it starts at once, or it would be too brief.
  "yes-no-question": {
    beforeNucleus: [0.1, 0.1, 0.25, 0.35, 0.45, 0.5, 0.5, 0.5, 0.35, 0.05],
    nucleus: [-0.1, -0.3, -0.5, -0.5, -0.3, 0.1, 0.5, 0.9, 1.7, 2.5],
    afterNucleus: [1.5, 1.55, 1.6, 1.65, 1.7, 1.8, 1.9, 2, 2.2, 2.6],
    truncatedNucleus: [-0.1, -0.3, -0.4, 0.1, 0.9, 1.7, 2.3, 2.6, 2.6, 2.6],
  },
  // A high start, held up to the nucleus, and a steep fall.
  "wh-question": {
    beforeNucleus: [0.6, 0.6, 0.9, 1.1, 1.25, 1.3, 1.3, 1.25, 1, 0.6],
    nucleus: [0.4, 0.3, 0.8, 0.95, 0.85, 0.5, 0, -0.4, -1.1, -1.5],
    afterNucleus: LOW_TAIL,
  },
  // High throughout, with the widest fall.
  exclamation: {
    beforeNucleus: [0.4, 0.4, 0.9, 1.2, 1.4, 1.5, 1.5, 1.4, 1.1, 0.6],
    nucleus: [0.4, 0.5, 1.4, 1.9, 2.1, 1.9, 1.3, 0.6, -0.6, -1.4],
    afterNucleus: LOW_TAIL,
  },
  // A rise from low to a mid plateau, the same for each item.
  enumeration: {
    beforeNucleus: [0, -0.1, 0.1, 0.2, 0.3, 0.35, 0.35, 0.35, 0.2, -0.1],
    nucleus: [-0.2, -0.4, -0.4, -0.3, -0.05, 0.25, 0.5, 0.7, 0.9, 0.95],
    afterNucleus: [0.8, 0.8, 0.8, 0.8, 0.8, 0.8, 0.8, 0.85, 0.9, 0.95],
  },
  // Low and narrow.
  parenthesis: {
    beforeNucleus: [-0.6, -0.7, -0.55, -0.5, -0.45, -0.45, -0.45, -0.5, -0.6, -0.7],
    nucleus: [-0.7, -0.8, -0.6, -0.6, -0.65, -0.75, -0.85, -0.95, -1.05, -0.7],
    afterNucleus: [-1, -1, -1.05, -1.05, -1.1, -1.1, -1.1, -1.05, -0.95, -0.7],
  },
  // The high start of a wh-question, with a fall that stops halfway.
  "wh-question-opening": {
    beforeNucleus: [0.6, 0.6, 0.9, 1.1, 1.25, 1.3, 1.3, 1.25, 1, 0.6],
    nucleus: [0.4, 0.3, 0.7, 0.9, 0.95, 0.85, 0.65, 0.45, 0.2, 0.2],
    afterNucleus: [0.2, 0.15, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.15, 0.2],
  },
  // A lowered copy of non-finality.
  "relative-clause": {
    beforeNucleus: [-0.3, -0.4, -0.15, -0.05, 0.05, 0.1, 0.1, 0.1, -0.05, -0.3],
    nucleus: [-0.4, -0.5, -0.1, 0, 0, -0.15, -0.35, -0.55, -0.7, 0],
    afterNucleus: DIPPING_TAIL,
  },
};
