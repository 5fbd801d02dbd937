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
  spell: spellEnglish,
  script,
  pruningText,
};
