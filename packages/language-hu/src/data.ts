import type { Tables } from "@syntagm/kit";

/** The format of `data/hu.bin`. It changes with the classifiers' labels and features. */
export const DATA_VERSION = 1;

/** The sections of the data file, in their order there. */
export type HungarianData = [tagger: Uint8Array, tables: Uint8Array, origins: Uint8Array];

/**
 * `stem` has the bare nouns and adjectives that compounds are made of. `irregular` gives the regular spelling of words that
 * pass for Hungarian, and `foreign` that of words that do not, some of which are Hungarian. `spelling` has the rules of other languages.
 */
export type HungarianTables = Tables<"stem" | "irregular" | "foreign" | "spelling" | "emoji">;
