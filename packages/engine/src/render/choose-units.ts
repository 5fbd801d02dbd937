import type { Targets } from "@syntagm/selector";
import type { PlannedSentence } from "@syntagm/utterance";
import type { PreparedVoice } from "../load/voice.ts";

/** A sentence's targets, and the units for them. */
export interface Choice {
  readonly targets: Targets;
  readonly units: Int32Array;
  /** Whether they are one recording of the sentence, which is then left as it was spoken. */
  readonly whole: boolean;
}

/** The units of a sentence in the voice's own range, or of its first `count` phones if a pause follows them. */
export function chooseUnits(sentence: PlannedSentence, { selector, voice }: PreparedVoice, count?: number): Choice {
  const targets = selector.targetsOf(sentence, count);
  const recorded = sentence.recorded ? selector.recorded.unitsFor(targets.contexts) : undefined;
  const units = recorded?.subarray(0, 2 * targets.count) ?? selector.search(targets, voice.weights);
  return { targets, units, whole: recorded !== undefined };
}
