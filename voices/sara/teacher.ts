import { ukrainian } from "@syntagm/language-uk";
import type { Teacher } from "../teacher/teacher.ts";
import { stretch } from "./rhythm.ts";
import { pruningText, script } from "./script.ts";
import { spellUkrainian } from "./spelling.ts";

/** How the corpus of `sara` is read. */
export const teacher: Teacher = {
  language: ukrainian,
  speakers: ["if_sara", "ef_dora", "pf_dora", "hf_beta", "jf_alpha"],
  // Slower speech was understood better.
  speed: 0.85,
  median: 200,
  deviation: 2.8,
  minutes: 93,
  steersStatements: true,
  spell: spellUkrainian,
  stretch,
  script,
  pruningText,
};
