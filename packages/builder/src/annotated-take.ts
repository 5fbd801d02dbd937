import type { Hertz, PlannedSentence } from "@syntagm/utterance";

/** Where one phone lies in its take, in samples. */
export interface AlignedPhone {
  readonly start: number;
  /** Where to cut it in two: the middle of its steady part, or for a stop the end of the closure's quietest part. */
  readonly middle: number;
  readonly end: number;
  /** How much worse than is usual for this phone its sound fits the aligner's model, in standard deviations. */
  readonly misfit: number;
  /** Its fit or its length is so far out that the label is probably wrong. It must not become a unit. */
  readonly suspect: boolean;
}

/** One recording with all that the analysis found in it. */
export interface AnnotatedTake {
  readonly id: string;
  readonly text: string;
  /** Mono, at the corpus's rate, with level, offset and polarity corrected. In a long corpus it is read from disk on demand. */
  readonly samples: Int16Array;
  /**
   * What was said, with measured lengths, pauses, F0 and levels. Every pause that was found ends a syntagm. It too is
   * unpacked on demand.
   */
  readonly sentences: readonly PlannedSentence[];
  /** One for each of `sentences.flatMap(phonesOf)`. */
  readonly phones: readonly AlignedPhone[];
  /** F0 every 5 ms, frame `i` centred on `i × 5` ms; 0 where unvoiced. */
  readonly f0: Float32Array;
  /** The sample of each glottal pulse, in order, at the same phase of the period throughout the corpus. Voiced parts only. */
  readonly pitchMarks: Int32Array;
}

/** Why something was left out. More kinds may be added. */
export type DropKind =
  | "no-transcript"
  /** A row names a recording that is not there. */
  | "no-recording"
  /** It has two transcripts, and they differ. */
  | "conflict"
  /** The corpus itself marks it as bad. */
  | "rejected"
  | "other-speaker"
  | "needs-ffmpeg"
  | "unreadable"
  /** Silent, clipped, or much worse than the others. */
  | "bad-sound"
  /** It does not say what its transcript does. */
  | "mismatch"
  /** A part of a long recording that was read again. */
  | "retaken"
  /** A part of a long text that no recording holds. */
  | "unread";

/** A recording that was left out, and why. */
export interface DroppedTake {
  readonly id: string;
  readonly kind: DropKind;
  /** For a person to read. Its wording may change. */
  readonly reason: string;
}

/** A corpus after analysis: all that training and packing need. */
export interface AnnotatedCorpus {
  readonly sampleRate: Hertz;
  readonly takes: readonly AnnotatedTake[];
  readonly dropped: readonly DroppedTake[];
}
