import { MAX_BANDS, SPLITS, SYMBOLS, TABLES } from "./constants.ts";

/** What the encoder learnt about one speaker, and the decoder needs for every packet. */
export interface Model {
  /** A band's step, as a gain, is `bandWeight × its level + peakWeight × the block's highest level + its offset`. */
  readonly bandWeight: number;
  readonly peakWeight: number;
  /** `MAX_BANDS` for each split. */
  readonly stepOffsets: Int16Array;
  /** For each table and symbol, the sum of the frequencies of the symbols before it. */
  readonly cumulative: Int16Array;
}

const OFFSETS_START = 2;
const TABLES_START = OFFSETS_START + SPLITS * MAX_BANDS;
const WORDS = TABLES_START + TABLES * SYMBOLS;

/** The size of a stored model. */
export const MODEL_BYTES = 2 * WORDS;

/** The fields in order, as little-endian 16-bit integers. */
export function writeModel({ bandWeight, peakWeight, stepOffsets, cumulative }: Model): Uint8Array {
  const words = new Int16Array(WORDS);
  words.set([bandWeight, peakWeight]);
  words.set(stepOffsets, OFFSETS_START);
  words.set(cumulative, TABLES_START);
  return new Uint8Array(words.buffer);
}

/** Any `MODEL_BYTES` bytes make a model that is safe to decode with. */
export function readModel(bytes: Uint8Array): Model {
  const words = new Int16Array(new Uint8Array(bytes).buffer);
  return {
    bandWeight: words[0]!,
    peakWeight: words[1]!,
    stepOffsets: words.subarray(OFFSETS_START, TABLES_START),
    cumulative: words.subarray(TABLES_START),
  };
}
