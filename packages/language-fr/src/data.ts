/** The format of `data/fr.bin`. It changes with the dictionary's layout, the phone codes and the model's features. */
export const DATA_VERSION = 1;

/** The sections of the data file, in their order there. */
export type FrenchData = [dictionary: Uint8Array, letterToSound: Uint8Array, tables?: Uint8Array];
