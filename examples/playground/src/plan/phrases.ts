import type { Plan, PlannedPhone, Syntagm, Word } from "syntagm";

/** A syntagm with its lengths and F0. */
export type PlannedSyntagm = Syntagm<PlannedPhone>;

/** A syntagm, and where it is in its plan. */
export interface Phrase {
  /** Stays the same while the phrase keeps its words and phones, whatever happens to the text around it. */
  readonly key: string;
  readonly syntagm: PlannedSyntagm;
  /** Indexes into the `words` and `phones` of the plan's speech. */
  readonly firstWord: number;
  readonly firstPhone: number;
}

/** A syntagm's words in order. */
export const wordsOf = ({ groups }: PlannedSyntagm): Word<PlannedPhone>[] => groups.flatMap(({ words }) => words);

/** The phones of some words in order. */
export const phonesOf = (words: readonly Word<PlannedPhone>[]): PlannedPhone[] =>
  words.flatMap(({ syllables }) => syllables.flatMap(({ phones }) => phones));

/** Some words as they are spoken. */
export const textOf = (words: readonly Word[]): string => words.map(({ text }) => text).join(" ");

/** All the syntagms of a plan. */
export function phrasesOf(plan: Plan): Phrase[] {
  let firstWord = 0;
  let firstPhone = 0;
  const repeats = new Map<string, number>();
  return plan.sentences
    .flatMap(({ syntagms }) => syntagms)
    .map((syntagm) => {
      const words = wordsOf(syntagm);
      const symbols = phonesOf(words).map(({ symbol }) => symbol);
      const groups = syntagm.groups.map((group) => [group.accent, textOf(group.words)]);
      const content = JSON.stringify([groups, symbols, words.at(-1)?.caption?.trim()]);
      repeats.set(content, (repeats.get(content) ?? 0) + 1);
      const key = `${repeats.get(content)}${content}`;
      const phrase = { key, syntagm, firstWord, firstPhone };
      firstWord += words.length;
      firstPhone += symbols.length;
      return phrase;
    });
}

/** A copy of a plan with other syntagms. */
export function mapPhrases(plan: Plan, change: (phrase: Phrase) => PlannedSyntagm): Plan {
  const changed = new Map(phrasesOf(plan).map((phrase) => [phrase.syntagm, change(phrase)]));
  const sentences = plan.sentences.map((sentence) => ({
    ...sentence,
    syntagms: sentence.syntagms.map((syntagm) => changed.get(syntagm)!),
  }));
  return { ...plan, sentences };
}

/** A copy of a syntagm with other words. `change` meets them in order. */
export function mapWords(
  syntagm: PlannedSyntagm,
  change: (word: Word<PlannedPhone>, group: number) => Word<PlannedPhone>,
): PlannedSyntagm {
  const groups = syntagm.groups.map((group, i) => ({ ...group, words: group.words.map((word) => change(word, i)) }));
  return { ...syntagm, groups };
}
