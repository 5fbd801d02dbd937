import { readFileSync } from "node:fs";
import { hungarian } from "@syntagm/language-hu";
import { selectScript } from "../../packages/builder/src/script/select-script.ts";
import { interleave } from "../teacher/seeded.ts";
import type { Teacher } from "../teacher/teacher.ts";
import { sourceSentences } from "./source-text.ts";
import { spellHungarian } from "./spelling.ts";

/** By `selectScript`'s estimate, which is slower than the teacher. */
const SCRIPT_MINUTES = 160;
/** One of our own lines follows this many chosen sentences, so that a short corpus has both. */
const CHOSEN_PER_OWN_LINE = 3;

/** Model-written questions, lists and numbers, of which the sources have few. */
const ownLines = (): string[] => readFileSync(new URL("everyday.txt", import.meta.url), "utf8").match(/.+/g)!;

/** How the corpus of `duna` is to be read. No one speaker reads Hungarian well, and the mean of these four does. */
export const teacher: Teacher = {
  language: hungarian,
  speakers: ["if_sara", "ef_dora", "hf_alpha", "ff_siwis"],
  speed: 0.85,
  median: 210,
  deviation: 2.8,
  minutes: 93,
  steersStatements: true,
  spell: spellHungarian,
  script(language, cache) {
    const own = ownLines();
    const chosen = selectScript(sourceSentences(cache).join("\n\n"), { language, minutes: SCRIPT_MINUTES });
    return [...interleave([chosen.splice(0, own.length * CHOSEN_PER_OWN_LINE), own]), ...chosen];
  },
  pruningText: (recorded, cache) => [...sourceSentences(cache).filter((line) => !recorded.has(line)), ...ownLines()],
};
