/** What `heart` reads, and the text that it is pruned on. */
import { readFileSync } from "node:fs";
import type { Language } from "@syntagm/linguistic";
import { selectScript } from "../../packages/builder/src/script/select-script.ts";
import { interleave, seededRandom } from "../teacher/seeded.ts";
import { loneSymbols, programLines } from "./program-lines.ts";
import {
  asContinuation,
  asLongWhQuestion,
  asWhQuestion,
  asYesNoQuestion,
  isSimple,
  withAside,
  withEmphasis,
  withRelativeClause,
} from "./recast.ts";
import { sourceSentences } from "./source-text.ts";

/** Minutes of each kind of sentence, by `selectScript`'s estimate, which is a tenth above the teacher's time. */
const MINUTES = {
  statement: 135,
  yesNo: 26,
  wh: 6,
  longWh: 4,
  exclamation: 6,
  continuation: 26,
  relative: 4,
  aside: 4,
  list: 6,
  emphasis: 6,
};
const PROGRAM_LINES = 200;
/** Only statements up to this many characters are recast, so that the steered melody is most of the take. */
const LONGEST_RECAST = 48;

/** Pruning reads the sources' short sentences, one in this many of them recast, and our own lines this often. */
const LONGEST_PRUNING_LINE = 110;
const RECAST_STRIDE = 4;
const OWN_LINE_REPEATS = 3;

function ownLines(): string[] {
  const lists = ["everyday.txt", "conversation.txt", "assistant.txt", "answers.txt", "interjections.txt"].map((name) =>
    readFileSync(new URL(name, import.meta.url), "utf8")
      .split("\n")
      .filter(Boolean),
  );
  return interleave([...lists, loneSymbols()]);
}

/** The source's simple statements, dealt out among the other kinds of sentence. Half of them become yes/no questions. */
function recast(sentences: readonly string[], seed: string) {
  const random = seededRandom(seed);
  const pick = <T>(choices: readonly T[]): T => choices[Math.floor(random() * choices.length)]!;
  const simple = sentences.filter((line) => line.length <= LONGEST_RECAST && isSimple(line));
  const share = (part: number): string[] => simple.filter((_, index) => index % 12 === part);
  const nouns = simple.flatMap((line) => /\b(?:a|the) ([a-z]+)\.$/.exec(line)?.[1] ?? []);
  const list = (): string =>
    `${pick(["We need", "I saw", "Think of", "Find"])} the ${pick(nouns)}, the ${pick(nouns)}, the ${pick(nouns)}, and the ${pick(nouns)}.`;
  return {
    yesNo: simple.filter((_, index) => index % 12 >= 6).map((line) => asYesNoQuestion(line, pick)),
    wh: share(0).map((line) => asWhQuestion(line, pick)),
    longWh: share(0).map((line) => asLongWhQuestion(line, pick(simple), pick)),
    relative: share(1).map((line) => withRelativeClause(line, pick(simple), pick)),
    exclamation: share(1).map((line) => line.replace(/\.$/, "!")),
    continuation: [...share(2), ...share(3)].map((line) => asContinuation(line, pick(simple), pick)),
    aside: share(4).map((line) => withAside(line, pick(simple), pick)),
    list: share(4).map(list),
    emphasis: share(5).map((line) => withEmphasis(line, pick)),
  };
}

/** Chooses among lines whose marks `selectScript` would take for symbols, by choosing among them without the marks. */
function choose(lines: readonly string[], language: Language, minutes: number): string[] {
  const marked = new Map(lines.map((line) => [line.replace(/[*()]/g, ""), line]));
  return selectScript([...marked.keys()].join("\n\n"), { language, minutes }).map((line) => marked.get(line) ?? line);
}

/** The lines to record. */
export function script(language: Language, cache: string): string[] {
  const statement = sourceSentences(cache);
  const kinds = Object.entries({ statement, ...recast(statement, "script") });
  const chosen = kinds.map(([kind, lines]) => choose(lines, language, MINUTES[kind as keyof typeof MINUTES]));
  const own = interleave([ownLines(), programLines(PROGRAM_LINES, seededRandom("script"))]);
  // Our own lines are all in the first third, so that the first build has them too.
  const all = interleave(chosen);
  return [...interleave([all.splice(0, all.length / 3), own]), ...all];
}

/** Sentences that were not recorded, since recorded ones would only choose themselves, and what programs say most. */
export function pruningText(recorded: ReadonlySet<string>, cache: string): string[] {
  const sentences = sourceSentences(cache).filter((line) => line.length < LONGEST_PRUNING_LINE);
  const others = Object.values(recast(sentences, "pruning")).flat();
  const unseen = [sentences, others.filter((_, index) => index % RECAST_STRIDE === 0)];
  return interleave([
    ...unseen.map((lines) => lines.filter((line) => !recorded.has(line))),
    programLines(3 * PROGRAM_LINES, seededRandom("pruning")),
    Array.from({ length: OWN_LINE_REPEATS }, ownLines).flat(),
  ]);
}
