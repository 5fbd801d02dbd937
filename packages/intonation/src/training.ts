import type { Phonology, PlannedSentence } from "@syntagm/utterance";
import { trainCartHmm } from "./cart-hmm/train.ts";
import { trainCommunicative } from "./communicative/train.ts";
import { withEmphaticType } from "./emphasis.ts";
import { examplesOf } from "./examples.ts";
import { trainIntensity } from "./intensity/train.ts";
import { measure } from "./measure.ts";
import { bareModelsOf, type IntonationModels } from "./models.ts";
import { borrowSyntagms, type Lender } from "./prior/borrow.ts";
import { withHeardFinality } from "./prior/continuations.ts";
import { countExamples, measureBias } from "./prior/train.ts";
import { trainSuperpositional } from "./superpositional/train.ts";
import { trainTilt } from "./tilt/train.ts";

export type { Lender };

/** Where a speaker's F0 lies, as `trainIntonation` finds it. */
export function measureRange(annotation: readonly PlannedSentence[], phonology: Phonology): IntonationModels["range"] {
  return measure(annotation, phonology).range;
}

/**
 * Learns a speaker's range, every model of F0 and the model of intensity from the annotation of their recordings. A
 * `lender` makes up the examples of the types that they recorded too seldom.
 */
export function trainIntonation(
  annotation: readonly PlannedSentence[],
  phonology: Phonology,
  lender?: Lender,
): IntonationModels {
  const { range, syntagms: measured } = measure(annotation, phonology);
  const context = { range, phonology };
  const labelled = measured.map(({ layout, melody }) => ({ layout: withEmphaticType(layout), melody }));
  const own = withHeardFinality(labelled, context);
  const syntagms = lender ? [...own, ...borrowSyntagms(own, lender, context)] : own;
  const examples = examplesOf(syntagms, range);
  const models = {
    range,
    communicative: trainCommunicative(syntagms, context),
    tilt: trainTilt(examples),
    "cart-hmm": trainCartHmm(examples),
    superpositional: trainSuperpositional(examples),
  };
  const biases = Object.entries(bareModelsOf(models)).map(([name, model]) => [
    name,
    measureBias(model!, syntagms, context),
  ]);
  return {
    ...models,
    examples: countExamples(syntagms),
    biases: Object.fromEntries(biases),
    intensity: trainIntensity(annotation, phonology),
  };
}
