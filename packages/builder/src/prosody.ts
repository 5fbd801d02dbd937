import { trainDuration } from "@syntagm/duration/training";
import { type Lender, trainIntonation } from "@syntagm/intonation/training";
import type { Phonology, PlannedSentence } from "@syntagm/utterance";
import { atPace } from "./pace.ts";

/** What a speaker's prosody is learnt from. Plain data. */
export interface ProsodyRequest {
  readonly annotation: readonly PlannedSentence[];
  readonly phonology: Phonology;
  readonly pace: number | undefined;
  readonly lender: Lender | undefined;
}

/** Trains the models of duration and intonation. */
export function trainProsody({ annotation, phonology, pace, lender }: ProsodyRequest) {
  return {
    duration: trainDuration(atPace(annotation, pace), phonology),
    intonation: trainIntonation(annotation, phonology, lender),
  };
}
