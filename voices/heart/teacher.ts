import { english } from "@syntagm/language-en";
import type { Teacher } from "../teacher/teacher.ts";
import { pruningText, script } from "./script.ts";
import { spellEnglish } from "./spelling.ts";

/** How the corpus of `heart` is read. */
export const teacher: Teacher = {
  language: english,
  speakers: ["af_heart"],
  // At its own speed the teacher says some 200 words a minute, and swallows short words.
  speed: 0.9,
  median: 200,
  deviation: 3,
  // Three hours are left once misheard and doubtful takes are dropped.
  minutes: 187,
  contours: {
    // The language's continuation ends at the median, which is too slight to tell from a statement that ends in creak.
    "non-finality": {
      beforeNucleus: [0, -0.1, 0.2, 0.35, 0.5, 0.6, 0.65, 0.65, 0.5, 0.1],
      nucleus: [-0.1, -0.1, 0.45, 0.65, 0.6, 0.35, 0, -0.25, 0.2, 1.15],
      afterNucleus: [-0.3, -0.4, -0.45, -0.5, -0.45, -0.35, -0.1, 0.3, 0.8, 1.15],
      truncatedNucleus: [-0.1, -0.1, 0.45, 0.45, 0.15, -0.1, 0.1, 0.6, 1.05, 1.15],
    },
  },
  spell: spellEnglish,
  script,
  pruningText,
};
