import type { Milliseconds } from "@syntagm/utterance";
import type { Kind } from "./context.ts";

/** The lengths of one phone, or of one equivalence class. */
export interface Lengths {
  /** The basic length: the mean over all contexts. */
  readonly ms: Milliseconds;
  /** The coefficient of each of the sixteen contexts, in per cent. */
  readonly percent: readonly number[];
}

/** Lengths by phone symbol, and by equivalence class for the phones that were never recorded. */
export interface LengthTable {
  readonly phones: Readonly<Record<string, Lengths>>;
  readonly classes: Readonly<Record<string, Lengths>>;
}

/** The parameters of the `coefficients` model. */
export type Coefficients = Readonly<Record<Kind, LengthTable>>;
