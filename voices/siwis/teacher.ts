import { readFileSync } from "node:fs";
import { french } from "@syntagm/language-fr";
import { selectScript } from "../../packages/builder/src/script/select-script.ts";
import { interleave } from "../teacher/seeded.ts";
import type { Teacher } from "../teacher/teacher.ts";
import { sourceSentences } from "./source-text.ts";
import { spellFrench } from "./spelling.ts";

/** By `selectScript`'s estimate, which is slower than the teacher. */
const SCRIPT_MINUTES = 160;
/** One of our own lines follows this many chosen sentences, so that a short corpus has both. */
const CHOSEN_PER_OWN_LINE = 3;
/** The sources have few questions, numbers and stories, so pruning reads our own lines this often. */
const OWN_LINE_REPEATS = 4;

function ownLines(): string[] {
  const linesOf = (name: string) => readFileSync(new URL(name, import.meta.url), "utf8").match(/.+/g)!;
  return interleave(["everyday.txt", "questions.txt"].map(linesOf));
}

/** How the corpus of `siwis` is read. */
export const teacher: Teacher = {
  language: french,
  speakers: ["ff_siwis"],
  speed: 0.95,
  median: 210,
  deviation: 2.8,
  minutes: 93,
  spell: spellFrench,
  script(language, cache) {
    const own = ownLines();
    const chosen = selectScript(sourceSentences(cache).join("\n\n"), { language, minutes: SCRIPT_MINUTES });
    return [...interleave([chosen.splice(0, own.length * CHOSEN_PER_OWN_LINE), own]), ...chosen];
  },
  pruningText: (recorded, cache) => [
    ...sourceSentences(cache).filter((line) => !recorded.has(line)),
    ...Array.from({ length: OWN_LINE_REPEATS }, ownLines).flat(),
  ],
};
