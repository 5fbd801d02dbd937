import { type BoostOptions, boost, tabulate } from "@syntagm/cart/training";
import {
  type PhoneClass,
  type Phonology,
  type PlannedPhone,
  type PlannedSentence,
  phoneClass,
  phonesOf,
  quantile,
} from "@syntagm/utterance";
import { describePhones, isOrdered, LEVEL_FEATURES, LEVELS, ROW } from "./features.ts";
import type { GeneralValue, Levels } from "./model.ts";

/** What to learn, and how closely. */
export interface Quantity extends Pick<BoostOptions, "rounds" | "maxLeaves" | "rate" | "outlier"> {
  /** In steps. A phone that gives no finite value is left out. */
  readonly measured: (phone: PlannedPhone) => number;
  readonly general: GeneralValue;
}

/** The general value of a sound counts as this many recorded examples. */
const GENERAL_WEIGHT = 4;

/** Fewer phones than this in a leaf are mostly the aligner's noise. */
const MIN_LEAF = 8;

/** A leaf's mean is drawn towards its parent's as if by this many phones. */
const PRIOR_WEIGHT = 30;

/** A corpus earns one round of trees for every so many of the square root of its phones, up to the limit. */
const ROOT_PHONES_PER_ROUND = 3;

/** Learns a quantity of phones at the three levels. Also gives what is left unexplained of each phone. */
export function trainLevels(
  annotation: readonly PlannedSentence[],
  phonology: Phonology,
  quantity: Quantity,
): { levels: Levels; errors: Float64Array } {
  const settings: { readonly sound: PhoneClass; readonly row: Uint8Array }[] = [];
  const differences: number[] = [];
  for (const sentence of annotation) {
    const phones = phonesOf(sentence);
    const sounds = phones.map(({ phone }) => phoneClass(phonology, phone.symbol));
    const rows = describePhones(phones, sounds);
    sounds.forEach((sound, index) => {
      const value = quantity.measured(phones[index]!.phone);
      if (!Number.isFinite(value)) return;
      settings.push({ sound, row: rows.subarray(ROW * index, ROW * (index + 1)) });
      differences.push(value - quantity.general(sound));
    });
  }

  const overall = Math.round(quantile(differences, 0.5)) || 0;
  const tallies = new Map<string, { sum: number; weight: number }>();
  settings.forEach(({ sound: { symbol } }, index) => {
    const tally = tallies.get(symbol) ?? { sum: 0, weight: GENERAL_WEIGHT };
    tallies.set(symbol, { sum: tally.sum + differences[index]! - overall, weight: tally.weight + 1 });
  });
  const phones = Object.fromEntries(
    [...tallies].map(([name, { sum, weight }]) => [name, Math.round(sum / weight) + 0]),
  );

  const errors = Float64Array.from(
    settings,
    ({ sound }, index) => differences[index]! - overall - phones[sound.symbol]!,
  );
  const rounds = Math.min(quantity.rounds, Math.ceil(Math.sqrt(settings.length) / ROOT_PHONES_PER_ROUND));
  // The sentence goes first in each round, or the sounds would take the credit for lengthening before a pause.
  const [sentence = [], word = [], sound = []] = boost(
    LEVELS.toReversed().map((level) =>
      tabulate(
        settings,
        LEVEL_FEATURES[level].map((column) => ({ read: ({ row }) => row[column]!, ordered: isOrdered(column) })),
      ),
    ),
    { values: errors, outputs: 1 },
    { ...quantity, rounds, minLeaf: MIN_LEAF, priorWeight: PRIOR_WEIGHT },
  );
  return { levels: { overall, phones, sound, word, sentence }, errors };
}
