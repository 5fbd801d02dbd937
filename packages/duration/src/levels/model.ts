import { describe, type Forest, ForestIndex } from "@syntagm/cart";
import type { PhoneClass, PhoneInContext, Phonology } from "@syntagm/utterance";
import { LEVEL_FEATURES, LEVELS, settingsOf } from "./features.ts";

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
    const forests = LEVELS.map((level) => ({ trees: levels[level], features: LEVEL_FEATURES[level].length }));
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
  const index = indexOf(levels);
  return settingsOf(phones, phonology).map((setting) => {
    let sum = general(setting.sound) + levels.overall + (levels.phones[setting.sound.symbol] ?? 0);
    for (let level = 0; level < LEVELS.length; level++) {
      describe(setting, LEVEL_FEATURES[LEVELS[level]!], index.row);
      sum += index.sum(level);
    }
    return sum;
  });
}
