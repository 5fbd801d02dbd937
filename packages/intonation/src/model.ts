import type { Phonology } from "@syntagm/utterance";
import type { Layout } from "./layout.ts";
import type { Melody } from "./melody.ts";
import type { PitchRange } from "./range.ts";

/** The manners of reading that one voice offers. */
export const INTONATION_STYLES = ["neutral", "expressive"] as const;

/** A manner of reading. */
export type IntonationStyle = (typeof INTONATION_STYLES)[number];

/** The factor of all movement about the median. */
export const STYLE_GAINS: Readonly<Record<IntonationStyle, number>> = { neutral: 1, expressive: 1.3 };

/** Who speaks, in what language. */
export interface MelodyContext {
  readonly range: PitchRange;
  readonly phonology: Phonology;
}

/** A way to predict a syntagm's melody. It keeps no state and reads no source offsets. */
export type IntonationModel = (layout: Layout, context: MelodyContext, style: IntonationStyle) => Melody;
