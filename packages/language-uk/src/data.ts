import type { Tables } from "@syntagm/kit";
import { readSections } from "@syntagm/linguistic";

/** The format of `data/uk.bin`. It changes with the dictionary's layout and with either model's features. */
export const DATA_VERSION = 1;

/** The sections of the data file, in their order there. */
export type UkrainianData = [
  dictionary: Uint8Array,
  unknownWords: Uint8Array,
  heteronyms: Uint8Array,
  tables?: Uint8Array,
];

/** The readings of words in Latin letters, the stressed syllables of names by their stems, and the names of emoji. */
export type UkrainianTables = Tables<"latin" | "name" | "emoji">;

/** Checks the data file and finds its sections. */
export function readUkrainianData(data: Uint8Array): UkrainianData {
  return readSections(data, DATA_VERSION) as UkrainianData;
}
