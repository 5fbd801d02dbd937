import type { Tables } from "@syntagm/kit";

/** The format of `data/hu.bin`. It changes with the tagger's labels and features. */
export const DATA_VERSION = 1;

/** The sections of the data file, in their order there. */
export type HungarianData = [tagger: Uint8Array, tables: Uint8Array];

/** The bare nouns and adjectives that compounds are made of, foreign words as they are said, and the names of emoji. */
export type HungarianTables = Tables<"stem" | "foreign" | "emoji">;
