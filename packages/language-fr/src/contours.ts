import type { CommunicativeType, GeneralContour } from "@syntagm/utterance";

/** A group before the nucleus is low until its last syllable, which rises: Delattre's minor continuation. */
const MINOR_RISE = [-0.2, -0.35, -0.1, 0.15, 0.4, 0.6, 0.7, 0.7, 0.65, 0.55];
const HIGH_START = [0.9, 1.1, 1.3, 1.4, 1.4, 1.3, 1.15, 1, 0.9, 0.8];
/** What follows the nucleus is flat, at the level where the nucleus ended. */
const LOW_PLATEAU = [-1, -1.05, -1.1, -1.1, -1.15, -1.2, -1.2, -1.25, -1.3, -1.3];
const HIGH_PLATEAU = [0.7, 0.65, 0.65, 0.7, 0.7, 0.75, 0.8, 0.85, 0.85, 0.85];

/** The melodies of standard French. The accented vowel is a group's last, so each movement is over when it ends. */
export const CONTOURS: Readonly<Record<CommunicativeType, GeneralContour>> = {
  // A fall through the whole last group, to the bottom of the range.
  finality: {
    beforeNucleus: MINOR_RISE,
    nucleus: [0.1, -0.3, -0.6, -0.8, -1, -1.15, -1.3, -1.4, -1.45, -1.5],
    afterNucleus: LOW_PLATEAU,
  },
  // A peak on the last syllable but one, and a fall from there.
  "expressive-finality": {
    beforeNucleus: MINOR_RISE,
    nucleus: [0.2, 1.2, 0.9, 0.4, -0.1, -0.6, -1, -1.2, -1.3, -1.4],
    afterNucleus: LOW_PLATEAU,
  },
  // The major continuation: the same rise as within the phrase, but higher.
  "non-finality": {
    beforeNucleus: MINOR_RISE,
    nucleus: [-0.2, -0.5, -0.1, 0.35, 0.8, 1.15, 1.35, 1.4, 1.35, 1.3],
    afterNucleus: HIGH_PLATEAU,
  },
  // The last syllable climbs to the top of the range, however the question is worded.
  "yes-no-question": {
    beforeNucleus: [0.1, 0, 0.15, 0.3, 0.45, 0.55, 0.6, 0.6, 0.5, 0.4],
    nucleus: [0, -0.2, 0.3, 0.8, 1.4, 1.9, 2.3, 2.6, 2.6, 2.6],
    afterNucleus: [1.7, 1.7, 1.7, 1.75, 1.8, 1.85, 1.9, 2, 2, 2],
  },
  // High on the question word, then down by steps.
  "wh-question": {
    beforeNucleus: HIGH_START,
    nucleus: [0.6, 0.1, -0.2, -0.45, -0.7, -0.85, -0.95, -1, -1, -1],
    afterNucleus: LOW_PLATEAU,
  },
  // A rise and a fall within the last syllable.
  exclamation: {
    beforeNucleus: [0.3, 0.4, 0.6, 0.85, 1, 1.1, 1.1, 1.05, 0.9, 0.8],
    nucleus: [0.5, 0.6, 1.4, 1.8, 1.6, 1, 0.3, -0.4, -0.8, -1],
    afterNucleus: LOW_PLATEAU,
  },
  // Each item steps up to a level last syllable.
  enumeration: {
    beforeNucleus: MINOR_RISE,
    nucleus: [-0.3, -0.4, 0.3, 0.7, 0.9, 1, 1, 1, 0.95, 0.9],
    afterNucleus: HIGH_PLATEAU,
  },
  // Low and flat.
  parenthesis: {
    beforeNucleus: [-0.7, -0.8, -0.75, -0.7, -0.65, -0.6, -0.6, -0.6, -0.65, -0.7],
    nucleus: [-0.7, -0.8, -0.8, -0.8, -0.8, -0.8, -0.8, -0.8, -0.8, -0.8],
    afterNucleus: LOW_PLATEAU,
  },
  // The question's high start, held.
  "wh-question-opening": {
    beforeNucleus: HIGH_START,
    nucleus: [0.5, 0.3, 0.5, 0.75, 0.95, 1.05, 1.1, 1.05, 1, 0.9],
    afterNucleus: HIGH_PLATEAU,
  },
  // A lowered continuation.
  "relative-clause": {
    beforeNucleus: [-0.4, -0.55, -0.4, -0.2, 0, 0.15, 0.2, 0.2, 0.15, 0.1],
    nucleus: [-0.4, -0.6, -0.3, 0, 0.35, 0.65, 0.85, 0.9, 0.85, 0.8],
    afterNucleus: HIGH_PLATEAU,
  },
};
