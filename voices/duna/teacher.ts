import { hungarian } from "@syntagm/language-hu";
import type { Teacher } from "../teacher/teacher.ts";
import { stretch } from "./rhythm.ts";
import { pruningText, script } from "./script.ts";
import { spellHungarian } from "./spelling.ts";

/** How the corpus of `duna` is read. No one speaker reads Hungarian well, and the mean of these does. */
export const teacher: Teacher = {
  language: hungarian,
  speakers: ["if_sara", "ef_dora", "hf_alpha", "ff_siwis"],
  speed: 0.85,
  median: 200,
  deviation: 2.8,
  minutes: 95,
  steersStatements: true,
  spell: spellHungarian,
  stretch,
  script,
  pruningText,
};
