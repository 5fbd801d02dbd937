import type { Decibels, Hertz, Semitones } from "@syntagm/utterance";

/** The sound at a cut point is described by this many signed bytes: four SIMD registers of floats. */
export const FEATURES = 16;
/** Features 0 to 12 are mel-cepstra 1 to 13. */
export const CEPSTRA = 13;
export const LEVEL_FEATURE = 13;
/** F0 against the speaker's median. It runs on through voiceless sounds, so that a join inside one still keeps the melody. */
export const PITCH_FEATURE = 14;
export const VOICING_FEATURE = 15;

/** A byte of the pitch feature reaches 16 semitones either way. */
export const PITCH_STEP: Semitones = 0.125;
export const LEVEL_STEP: Decibels = 0.5;
/** The voicing feature runs from 0 to this. */
export const FULLY_VOICED = 32;

/** The RMS level of every voice's speech, against full scale, which leaves room for its peaks. Levels in plans count from here. */
export const SPEECH_LEVEL: Decibels = -23;

/** In `Inventory.halves`: the point ends a fragment, so no unit starts there. */
export const NO_UNIT = 2;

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
   * `voiced` are stored with the audio, and hold zeros for a fragment until `RecordingReader.prepare` has read it.
   */
  readonly lengths?: Uint16Array;
}

/** The length of a unit in samples. */
export function unitLength({ lengths, marks, pointMarks }: Inventory, unit: number): number {
  return lengths ? lengths[unit]! : marks[pointMarks[unit + 1]!]! - marks[pointMarks[unit]!]!;
}

/** The first and the last mark of the fragment that holds a mark. */
export function fragmentAround({ fragmentMarks }: Inventory, mark: number): [first: number, last: number] {
  const fragment = spanHolding(fragmentMarks, mark);
  return [fragmentMarks[fragment]!, fragmentMarks[fragment + 1]! - 1];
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
