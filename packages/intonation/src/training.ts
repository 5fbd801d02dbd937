import type { Phonology, PlannedSentence } from "@syntagm/utterance";
import { trainCartHmm } from "./cart-hmm/train.ts";
import { trainCommunicative } from "./communicative/train.ts";
import { withEmphaticType } from "./emphasis.ts";
import { examplesOf } from "./examples.ts";
import { trainIntensity } from "./intensity/train.ts";
import { measure } from "./measure.ts";
import { bareModelsOf, type IntonationModels } from "./models.ts";
import { withHeardFinality } from "./prior/continuations.ts";
import { countExamples, measureBias } from "./prior/train.ts";
import { trainSuperpositional } from "./superpositional/train.ts";
import { trainTilt } from "./tilt/train.ts";

/** Learns a speaker's range, every model of F0 and the model of intensity from the annotation of their recordings. */
export function trainIntonation(annotation: readonly PlannedSentence[], phonology: Phonology): IntonationModels {
  const { range, syntagms: measured } = measure(annotation, phonology);
  const context = { range, phonology };
  const labelled = measured.map(({ layout, melody }) => ({ layout: withEmphaticType(layout), melody }));
  const syntagms = withHeardFinality(labelled, context);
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
