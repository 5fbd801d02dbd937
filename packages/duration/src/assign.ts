import {
  chooseModel,
  type Milliseconds,
  mapPhones,
  type PhoneInContext,
  type Phonology,
  phonesOf,
  type Sentence,
  type TimedSentence,
} from "@syntagm/utterance";
import {
  DURATION_MODELS,
  type DurationModelName,
  type DurationModels,
  type DurationParameters,
  MODELS,
} from "./models.ts";
import { pauseAfter, type Tempo } from "./pauses/model.ts";

/** How to time a sentence. */
export interface DurationOptions {
  readonly model?: DurationModelName | undefined;
  /** Selects the pauses. Phones keep their length: a change of rate is a later step. */
  readonly tempo: Tempo;
}

/** Factors of length for the stressed syllable of a word with emphasis. Its other syllables change half as much. */
const EMPHASIS_STRETCH = { reduced: 0.88, moderate: 1.18, strong: 1.32 } as const;

/** Two periods of a low voice: a shorter phone cannot be cut into halves. */
const SHORTEST_PHONE: Milliseconds = 20;

/** Gives every phone its length, and every syntagm its pause unless it has one. */
export function assignDurations(
  sentence: Sentence,
  models: DurationModels,
  phonology: Phonology,
  { model, tempo }: DurationOptions,
): TimedSentence {
  const paused: Sentence = {
    ...sentence,
    syntagms: sentence.syntagms.map((syntagm, index) => ({
      ...syntagm,
      pause: syntagm.pause ?? pauseAfter(syntagm, index === sentence.syntagms.length - 1, models.phrasing, tempo),
    })),
  };
  const phones = phonesOf(paused);
  const byRule = models.general && model !== "coefficients" ? phonology.generalLengths?.(phones) : undefined;
  const lengths = byRule ?? predict(chooseModel("duration", DURATION_MODELS, models, model), models, phones, phonology);
  return mapPhones(paused, ({ symbol }, index) => ({
    symbol,
    ms: Math.max(SHORTEST_PHONE, Math.round(lengths[index]! * emphasisStretch(phones[index]!))),
  }));
}

function predict<Name extends DurationModelName>(
  name: Name,
  models: Partial<DurationParameters>,
  phones: readonly PhoneInContext[],
  phonology: Phonology,
): Milliseconds[] {
  return MODELS[name](phones, models[name]!, phonology);
}

function emphasisStretch({ within: { word, syllable } }: PhoneInContext): number {
  if (!word.emphasis) return 1;
  const stretch = EMPHASIS_STRETCH[word.emphasis];
  return syllable.stress === 1 || word.syllables.length === 1 ? stretch : (1 + stretch) / 2;
}
