import type { Hertz } from "@syntagm/utterance";
import { LONGEST_UNIT, NO_UNIT } from "./constants.ts";

export * from "./constants.ts";

/**
 * The units that a voice can choose from, as flat arrays.
 *
 * A fragment is an unbroken stretch of recorded phones. It has a cut point at each end, and in the middle, of every phone.
 * A unit is the half-phone from one point to the next, and has the number of its first point. So unit `u + 1` is the
 * recorded continuation of unit `u`, if there is such a unit.
 */
export interface Inventory {
  /** The phones that contexts refer to. The first is the pause. */
  readonly symbols: readonly string[];
  /** What the pitch feature counts from. */
  readonly medianHz: Hertz;
  /** What one step of each cepstral feature stands for, in the units of the cepstrum. */
  readonly cepstrumSteps: readonly number[];
  /** For each point: 0 or 1 for the half of its phone that starts there, or `NO_UNIT`. */
  readonly halves: Uint8Array;
  /** For each point, the `CONTEXT_SLOTS` bytes of the phone that its unit belongs to. */
  readonly contexts: Uint8Array;
  /** For each point, `FEATURES` bytes. */
  readonly features: Int8Array;
  /** For each point, its index in `marks`. */
  readonly pointMarks: Int32Array;
  /** Positions in the recordings: glottal pulses in voiced speech, and evenly spaced marks elsewhere. */
  readonly marks: Int32Array;
  /** For each mark, 1 if a pitch period starts there. */
  readonly voiced: Uint8Array;
  /** The first mark of each fragment, and then the number of marks. A fragment has a spare mark at each end, for fades. */
  readonly fragmentMarks: Int32Array;
  /**
   * For each point, its unit's length in samples, in a voice that is read on demand. There `pointMarks`, `marks` and
   * `voiced` are stored with the audio, and are empty: `RecordingReader.prepare` reads them into the core.
   */
  readonly lengths?: Uint16Array;
}

/** The length of a unit in samples. */
export function unitLength({ lengths, marks, pointMarks }: Inventory, unit: number): number {
  return lengths ? lengths[unit]! : marks[pointMarks[unit + 1]!]! - marks[pointMarks[unit]!]!;
}

/** The length of each point's unit, as an index holds it. */
export function unitLengths(inventory: Inventory): Uint16Array {
  const lengthAt = (half: number, unit: number): number =>
    half === NO_UNIT ? 0 : Math.min(LONGEST_UNIT, unitLength(inventory, unit));
  return inventory.lengths ?? Uint16Array.from(inventory.halves, lengthAt);
}

/** Which span holds a value, given where each starts and then where the last ends. */
export function spanHolding(starts: Int32Array, value: number): number {
  let low = 0;
  let high = starts.length - 1;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (starts[middle]! <= value) low = middle;
    else high = middle;
  }
  return low;
}
