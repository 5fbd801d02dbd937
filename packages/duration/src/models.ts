import type { Phonology } from "@syntagm/utterance";
import { predictByCoefficients } from "./coefficients/model.ts";
import type { Coefficients } from "./coefficients/tables.ts";
import { untrainedCoefficients } from "./coefficients/untrained.ts";
import type { Levels } from "./levels/model.ts";
import type { DurationModel } from "./model.ts";
import { GENERAL_PHRASING, type Phrasing } from "./pauses/model.ts";
import { predictThreeLevel } from "./three-level/model.ts";

/** What each model stores in a voice, by the model's name. */
export interface DurationParameters {
  readonly coefficients: Coefficients;
  readonly "three-level": Levels;
}

/** The name of a model of phone length. */
export type DurationModelName = keyof DurationParameters;

/** All that a voice knows about timing, as plain JSON. A voice has only the models that existed when it was built. */
export interface DurationModels extends Partial<DurationParameters> {
  readonly phrasing: Phrasing;
  /** Set where they are no speaker's, so that the language's own rules of length come first. It is never stored. */
  readonly general?: true;
}

/** The table of models. */
export const MODELS: { readonly [Name in DurationModelName]: DurationModel<DurationParameters[Name]> } = {
  coefficients: predictByCoefficients,
  "three-level": predictThreeLevel,
};

/** The names of the models of phone length. The default is the first that the voice has. */
export const DURATION_MODELS = ["three-level", "coefficients"] as const satisfies readonly DurationModelName[];

/** Neutral timing that belongs to no speaker. */
export function untrainedDuration(phonology: Phonology): DurationModels {
  return { phrasing: GENERAL_PHRASING, coefficients: untrainedCoefficients(phonology), general: true };
}
