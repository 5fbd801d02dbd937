import { type Forest, ForestIndex } from "@syntagm/cart";
import { type PhoneClass, type PhoneInContext, type Phonology, phoneClass } from "@syntagm/utterance";
import { describePhones, LEVEL_FEATURES, LEVELS, ROW } from "./features.ts";

/** A quantity of each phone, such as its length, as a sum of whole steps from the sound, the word and the sentence. */
export interface Levels extends Readonly<Record<(typeof LEVELS)[number], Forest>> {
  /** How the speaker differs from the general value: in all phones, and further in each that was recorded. */
  readonly overall: number;
  readonly phones: Readonly<Record<string, number>>;
}

/** The quantity for a sound and no speaker in particular, in steps. */
export type GeneralValue = (sound: PhoneClass) => number;

const indexes = new WeakMap<Levels, ForestIndex>();

function indexOf(levels: Levels): ForestIndex {
  if (!indexes.has(levels)) {
    const forests = LEVELS.map((level) => ({ trees: levels[level], columns: LEVEL_FEATURES[level] }));
    indexes.set(levels, new ForestIndex(forests));
  }
  return indexes.get(levels)!;
}

/** The quantity for each phone of a sentence, in steps. */
export function sumLevels(
  phones: readonly PhoneInContext[],
  levels: Levels,
  general: GeneralValue,
  phonology: Phonology,
): number[] {
  const sounds = phones.map(({ phone }) => phoneClass(phonology, phone.symbol));
  const sums = indexOf(levels).sums(describePhones(phones, sounds), ROW);
  return sounds.map((sound, i) => general(sound) + levels.overall + (levels.phones[sound.symbol] ?? 0) + sums[i]!);
}
