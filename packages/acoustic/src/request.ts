import type { Decibels, Hertz, PhoneTarget, Semitones } from "@syntagm/utterance";
import type { Inventory, RecordingReader } from "@syntagm/voice";

/** How far units may be changed to fit the plan. */
export const MODIFY_MODES = ["never", "needed", "always"] as const;

/** `never` is pure selection; `needed` smooths joins and mends units far from their target; `always` fits every unit. */
export type Modify = (typeof MODIFY_MODES)[number];

/** Where units come from. */
export interface UnitSource {
  readonly inventory: Inventory;
  readonly reader: Pick<RecordingReader, "read">;
  readonly sampleRate: Hertz;
  /** Whether to add faint reflections, which only recordings with no room in them gain from. */
  readonly reflections?: boolean | undefined;
}

/** What one phone should become. The rate, shift and volume apply in every mode. */
export interface PhoneRequest extends PhoneTarget {
  readonly level: Decibels | undefined;
  readonly rate: number;
  readonly shift: Semitones;
  readonly volume: Decibels;
}
