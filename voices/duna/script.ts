/** What `duna` reads, and the text that it is pruned on. */
import { readFileSync } from "node:fs";
import type { Language } from "@syntagm/linguistic";
import { selectScript } from "../../packages/builder/src/script/select-script.ts";
import { interleave, seededRandom } from "../teacher/seeded.ts";
import { sourceSentences } from "./source-text.ts";

/** By `selectScript`'s estimate, which is slower than the teacher. */
const MINUTES = { statement: 95, question: 11 };
const NUMBER_LINES = 70;
/** The sources have few questions, numbers and stories, so pruning reads our own lines this often. */
const OWN_LINE_REPEATS = 4;
/** One clause, short enough that its melody is most of the take. */
const SIMPLE_STATEMENT = /^[\p{L} ]{1,44}\.$/u;

/** Model-written questions, lists and phrases, and lines with numbers. */
function ownLines(seed: string): string[] {
  const random = seededRandom(seed);
  const upTo = (last: number): number => 1 + Math.floor(random() * last);
  const patterns = [
    () => `${1800 + upTo(240)}. ${upTo(12)}. ${upTo(28)}-én történt.`,
    () => `${upTo(23)}:${9 + upTo(50)}-kor indul.`,
    () => `Az ára ${upTo(99_999)} forint.`,
    () => `Ez a ${upTo(99)}. oldal.`,
    () => `${upTo(99)},${upTo(9)} százalék.`,
    () => `Még ${upTo(999)} kilométer van hátra?`,
    () => `${upTo(100)}.`,
  ];
  return interleave([
    readFileSync(new URL("everyday.txt", import.meta.url), "utf8").match(/.+/g)!,
    Array.from({ length: NUMBER_LINES }, (_, index) => patterns[index % patterns.length]!()),
  ]);
}

/** Hungarian needs only the melody to make a statement a question. */
function asQuestions(sentences: readonly string[]): string[] {
  return sentences.filter((line) => SIMPLE_STATEMENT.test(line)).map((line) => line.replace(/\.$/, "?"));
}

/** The lines to record. */
export function script(language: Language, cache: string): string[] {
  const sentences = sourceSentences(cache);
  const choose = (lines: string[], minutes: number) => selectScript(lines.join("\n\n"), { language, minutes });
  const statements = choose(sentences, MINUTES.statement);
  const questions = choose(asQuestions(sentences.filter((line) => !statements.includes(line))), MINUTES.question);
  const all = interleave([statements, questions]);
  // Our own lines are all in the first third, so that a shorter corpus has them too.
  return [...interleave([all.splice(0, all.length / 3), ownLines("script")]), ...all];
}

/** Sentences that were not recorded, since recorded ones would only choose themselves, and what programs say most. */
export function pruningText(recorded: ReadonlySet<string>, cache: string): string[] {
  const unseen = sourceSentences(cache).filter((line) => !recorded.has(line));
  return interleave([
    unseen,
    asQuestions(unseen).filter((line, index) => index % 4 === 0 && !recorded.has(line)),
    Array.from({ length: OWN_LINE_REPEATS }, (_, index) => ownLines(`pruning ${index}`)).flat(),
  ]);
}
