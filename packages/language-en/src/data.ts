import { readSections } from "@syntagm/linguistic";

/** The format of `data/en.bin`. It changes with the sections' layout, the order of phones and the classifiers' features. */
export const DATA_VERSION = 1;

/** The sections of the data file, in their order there. The last four may be left out. */
export type EnglishData = [
  dictionary: Uint8Array,
  letterToSound: Uint8Array,
  tags: Uint8Array,
  tagger: Uint8Array,
  tables?: Uint8Array,
  senses?: Uint8Array,
  origins?: Uint8Array,
  spellings?: Uint8Array,
];

/** Checks the data file and finds its sections. */
export function readEnglishData(data: Uint8Array): EnglishData {
  return readSections(data, DATA_VERSION) as EnglishData;
}
