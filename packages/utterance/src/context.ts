import type { AccentGroup, Phone, Sentence, Syllable, Syntagm, Word } from "./sentence.ts";

/** A syllable with everything above it. Each index counts within the level just above. */
export interface SyllableInContext<P extends Phone = Phone> {
  readonly syllable: Syllable<P>;
  readonly word: Word<P>;
  readonly group: AccentGroup<P>;
  readonly syntagm: Syntagm<P>;
  readonly syllableIndex: number;
  readonly wordIndex: number;
  readonly groupIndex: number;
  readonly syntagmIndex: number;
  /** How many syllables of the syntagm come before and after this one. */
  readonly syllablesBefore: number;
  readonly syllablesAfter: number;
  /** Whether this is the accent centre of its group. */
  readonly accented: boolean;
}

/** A phone with everything above it. */
export interface PhoneInContext<P extends Phone = Phone> {
  readonly phone: P;
  /** The phone's index in its syllable. */
  readonly phoneIndex: number;
  readonly within: SyllableInContext<P>;
}

/** The index of the syllable that takes the accent when its word is accented. */
export function accentSyllable(word: Word): number {
  return Math.max(
    0,
    word.syllables.findIndex((syllable) => syllable.stress === 1),
  );
}

/** The words of a sentence in order. */
export function wordsOf<P extends Phone>(sentence: Sentence<P>): Word<P>[] {
  const words: Word<P>[] = [];
  for (const { groups } of sentence.syntagms)
    for (const group of groups) for (const word of group.words) words.push(word);
  return words;
}

/** The syllables of a sentence in order. */
export function syllablesOf<P extends Phone>(sentence: Sentence<P>): SyllableInContext<P>[] {
  const found: SyllableInContext<P>[] = [];
  sentence.syntagms.forEach((syntagm, syntagmIndex) => {
    let syllablesBefore = 0;
    let syllablesAfter = 0;
    for (const group of syntagm.groups) for (const word of group.words) syllablesAfter += word.syllables.length;
    syntagm.groups.forEach((group, groupIndex) => {
      group.words.forEach((word, wordIndex) => {
        const centre = wordIndex === group.accent ? accentSyllable(word) : -1;
        word.syllables.forEach((syllable, syllableIndex) => {
          found.push({
            syllable,
            word,
            group,
            syntagm,
            syllableIndex,
            wordIndex,
            groupIndex,
            syntagmIndex,
            syllablesBefore: syllablesBefore++,
            syllablesAfter: --syllablesAfter,
            accented: syllableIndex === centre,
          });
        });
      });
    });
  });
  return found;
}

/** The phones of a sentence in order. Pauses are not among them. */
export function phonesOf<P extends Phone>(sentence: Sentence<P>): PhoneInContext<P>[] {
  const found: PhoneInContext<P>[] = [];
  for (const within of syllablesOf(sentence)) {
    within.syllable.phones.forEach((phone, phoneIndex) => {
      found.push({ phone, phoneIndex, within });
    });
  }
  return found;
}

/** Whether the phone opens its syntagm. */
export function startsSyntagm({ phoneIndex, within }: PhoneInContext): boolean {
  return phoneIndex === 0 && within.syllablesBefore === 0;
}

/** Whether the phone closes its syntagm. */
export function endsSyntagm({ phoneIndex, within }: PhoneInContext): boolean {
  return within.syllablesAfter === 0 && phoneIndex === within.syllable.phones.length - 1;
}

/** The same sentence with every phone replaced. `index` counts phones as `phonesOf` does. */
export function mapPhones<P extends Phone, Q extends Phone>(
  sentence: Sentence<P>,
  replace: (phone: P, index: number) => Q,
): Sentence<Q> {
  let index = 0;
  const mapWord = (word: Word<P>): Word<Q> => ({
    ...word,
    syllables: word.syllables.map(({ stress, phones }) => ({
      stress,
      phones: phones.map((phone) => replace(phone, index++)),
    })),
  });
  return {
    ...sentence,
    syntagms: sentence.syntagms.map((syntagm) => ({
      ...syntagm,
      groups: syntagm.groups.map(({ accent, words }) => ({ accent, words: words.map(mapWord) })),
    })),
  };
}
