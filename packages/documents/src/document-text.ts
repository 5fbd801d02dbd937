// What the readers hand to the engine. It is plain data, so the engine needs none of the parsers.
import { isPassages, type Passages, type Stretch } from "@syntagm/passages";
import type { Seconds } from "@syntagm/utterance";

/** A subtitle: where it is in the spoken text, and when it is shown. */
export interface SubtitleCue extends Stretch {
  readonly startTime: Seconds;
  readonly endTime: Seconds;
}

/** The words of a document or of a chapter, which a `Synthesizer` takes in place of a string. */
export interface DocumentText extends Passages {
  /** The subtitles in order, if their times are to be kept. */
  readonly cues?: readonly SubtitleCue[];
}

/** Whether a value came from `readDocument`. */
export const isDocumentText: (value: unknown) => value is DocumentText = isPassages;
