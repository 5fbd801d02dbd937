import type { Language } from "@syntagm/linguistic";
import { soundsIn, withPairs } from "../script/sound-counter.ts";

/** What some transcripts hold. */
export interface TextCoverage {
  /** How often each sound occurs, by its base, and each pair of neighbours, as two bases and a space. */
  readonly counts: ReadonlyMap<string, number>;
  readonly questions: number;
}

/** A corpus of this many characters, some two hours, has every sound that it is going to have. */
const MOST_CHARACTERS = 100_000;
const MOST_CANDIDATES = 900;
const LONGEST_SUGGESTION = 120;
/** A new sound is worth this many new pairs. */
const SOUND_WORTH = 10;
/** A voice needs this many questions to learn how its speaker asks one. */
export const FEW_QUESTIONS = 10;

const isQuestion = (text: string): boolean => /\?\W*$/.test(text);

/** Counts the sounds and questions of some transcripts, without their recordings. */
export function coverageOfTexts(texts: readonly string[], language: Language): TextCoverage {
  const counts = new Map<string, number>();
  let room = MOST_CHARACTERS;
  for (const text of texts) {
    if (room <= 0) break;
    for (const key of withPairs(soundsIn(text.slice(0, room), language))) counts.set(key, (counts.get(key) ?? 0) + 1);
    room -= text.length;
  }
  return { counts, questions: texts.reduce((sum, text) => sum + text.split("?").length - 1, 0) };
}

/** The few sentences that would add most to a corpus, of some that it has no recording of. */
export function sentencesToRecord(
  coverage: TextCoverage,
  unrecorded: readonly string[],
  language: Language,
  count: number,
): string[] {
  const short = unrecorded.filter(({ length }) => length <= LONGEST_SUGGESTION).slice(0, MOST_CANDIDATES);
  const candidates = new Map(short.map((text) => [text, [...new Set(withPairs(soundsIn(text, language)))]]));
  const counts = new Map(coverage.counts);
  const worthOf = (text: string): number =>
    candidates
      .get(text)!
      .reduce((sum, key) => sum + (key.includes(" ") ? 1 : SOUND_WORTH) / (1 + (counts.get(key) ?? 0)) ** 2, 0);
  const chosen: string[] = [];
  while (chosen.length < count && candidates.size > 0) {
    const questions =
      chosen.length > 0 && coverage.questions < FEW_QUESTIONS ? [...candidates.keys()].filter(isQuestion) : [];
    const best = (questions.length > 0 ? questions : [...candidates.keys()]).reduce((a, b) =>
      worthOf(b) > worthOf(a) ? b : a,
    );
    for (const key of candidates.get(best)!) counts.set(key, (counts.get(key) ?? 0) + 1);
    candidates.delete(best);
    chosen.push(best);
  }
  return chosen;
}
