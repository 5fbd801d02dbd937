/** What `sara` reads, and the text that it is pruned on. */
import { readFileSync } from "node:fs";
import { analyzeText, type Language } from "@syntagm/linguistic";
import { selectScript } from "../../packages/builder/src/script/select-script.ts";
import { interleave, seededRandom } from "../teacher/seeded.ts";
import { listLine, numberLine, type Pick, withEarlyNucleus } from "./made-lines.ts";
import { sourceSentences } from "./source-text.ts";

/** Minutes of each kind of sentence, by `selectScript`'s estimate. */
const MINUTES = { statement: 80, yesNo: 13, wh: 4, exclamation: 4, emphasis: 2 };
const NUMBER_LINES = 110;
const LIST_LINES = 36;
/** Only lines up to this many characters are given another melody, so that it is most of the take. */
const LONGEST_RECAST = 50;
const LONGEST_PRUNING_LINE = 130;
const OWN_LINE_REPEATS = 3;

function picker(seed: string): Pick {
  const random = seededRandom(seed);
  return (choices) => choices[Math.floor(random() * choices.length)]!;
}

function ownLines(pick: Pick): string[] {
  return interleave([
    readFileSync(new URL("everyday.txt", import.meta.url), "utf8")
      .split("\n")
      .filter(Boolean),
    Array.from({ length: NUMBER_LINES }, () => numberLine(pick)),
    Array.from({ length: LIST_LINES }, () => listLine(pick)),
  ]);
}

const isSimple = (line: string): boolean => line.length <= LONGEST_RECAST && /^[\p{L}' ]+\.$/u.test(line);

/** Ukrainian needs only the melody to make a statement a question. */
const asQuestion = (statement: string): string => statement.replace(/\.$/, "?");

/** The lines to record. */
export function script(language: Language, cache: string): string[] {
  const pick = picker("script");
  const sentences = sourceSentences(cache);
  const ending = (mark: string) => sentences.filter((line) => line.endsWith(mark));
  const short = (lines: string[]) => lines.filter((line) => line.length <= LONGEST_RECAST);
  const typeOf = (line: string) => [...analyzeText(line, language)].at(-1)?.syntagms.at(-1)?.type;
  const choose = (lines: string[], minutes: number) => selectScript(lines.join("\n\n"), { language, minutes });

  const statements = choose(ending("."), MINUTES.statement);
  const taken = new Set(statements);
  const simple = sentences.filter((line) => isSimple(line) && !taken.has(line));
  const questions = short([...ending("?"), ...simple.filter((_, index) => index % 4 > 0).map(asQuestion)]);
  const asking = (type: string) => questions.filter((line) => typeOf(line) === type);
  const all = interleave([
    statements,
    choose(asking("yes-no-question"), MINUTES.yesNo).map((line, index) =>
      index % 2 ? withEarlyNucleus(line, pick) : line,
    ),
    choose(asking("wh-question"), MINUTES.wh),
    choose(short(ending("!")), MINUTES.exclamation),
    choose(
      simple.filter((_, index) => index % 4 === 0),
      MINUTES.emphasis,
    ).map((line) => withEarlyNucleus(line, pick)),
  ]);
  // Our own lines are all in the first third, so that a shorter corpus has them too.
  return [...interleave([all.splice(0, all.length / 3), ownLines(pick)]), ...all];
}

/** Sentences that were not recorded, since recorded ones would only choose themselves, and what programs say most. */
export function pruningText(recorded: ReadonlySet<string>, cache: string): string[] {
  const pick = picker("pruning");
  const unseen = sourceSentences(cache).filter((line) => line.length < LONGEST_PRUNING_LINE && !recorded.has(line));
  return interleave([
    unseen.filter((_, index) => index % 2 === 0),
    unseen.filter((line, index) => index % 8 === 1 && isSimple(line)).map(asQuestion),
    Array.from({ length: OWN_LINE_REPEATS }, () => ownLines(pick)).flat(),
  ]);
}
