import type { Levels } from "@syntagm/duration/levels";
import { others } from "#other-models";
import type { CartHmm } from "./cart-hmm/model.ts";
import { type Communicative, predictCommunicative } from "./communicative/model.ts";
import type { IntonationModel } from "./model.ts";
import { partOf, withPrior } from "./prior/model.ts";
import { asVersion1, type FamilyCounts } from "./prior/version-1.ts";
import type { PitchRange } from "./range.ts";
import type { Superpositional } from "./superpositional/model.ts";
import type { Tilt } from "./tilt/model.ts";

/**
 * All that a voice knows about F0 and intensity, as plain JSON. A voice has only the models that existed when it was
 * built. Models are relative to `range`: with another speaker's range they give this speaker's melodies in that voice.
 */
export interface IntonationModels {
  readonly range: PitchRange;
  /** Format 1 has the residuals under another name. */
  readonly communicative?:
    | Communicative
    | (Omit<Communicative, "residuals"> & { departures: Communicative["residuals"] });
  readonly tilt?: Tilt & Version1Counts;
  readonly "cart-hmm"?: CartHmm & Version1Counts;
  readonly superpositional?: Superpositional & Version1Counts;
  /** How many recorded accent groups had each part of each type's melody. Format 1 lacks this, and the biases. */
  readonly examples?: Readonly<Record<string, number>>;
  readonly biases?: { readonly [Name in IntonationModelName]?: Readonly<Record<string, readonly number[]>> };
  readonly intensity?: Levels;
}

interface Version1Counts {
  readonly heard?: FamilyCounts;
}

/** The names of the models of F0. The default is the first that the voice has. */
export const INTONATION_MODELS = ["communicative", "tilt", "cart-hmm", "cart-hmm-em", "superpositional"] as const;

/** The name of a model of F0. `cart-hmm` generates by Viterbi's algorithm, and `cart-hmm-em` from the same states by EM. */
export type IntonationModelName = (typeof INTONATION_MODELS)[number];

type ModelTable = Record<IntonationModelName, IntonationModel | undefined>;

/** The other models are not touched until one is used. */
const fromSteps: typeof others.fromSteps =
  (predict) =>
  (...inputs) =>
    others.fromSteps(predict)(...inputs);

/** Each model that the voice has, as it was trained, without the prior. */
export function bareModelsOf(models: IntonationModels): ModelTable {
  const { communicative: stored, tilt, "cart-hmm": hmm, superpositional } = models;
  const communicative = stored && "departures" in stored ? { ...stored, residuals: stored.departures } : stored;
  return {
    communicative: communicative && ((layout, ...rest) => predictCommunicative(layout, communicative, ...rest)),
    tilt: tilt && fromSteps((layout) => others.predictTilt(layout, tilt)),
    "cart-hmm": hmm && fromSteps((layout) => others.predictCartHmm(layout, hmm, others.generateByViterbi)),
    "cart-hmm-em": hmm && fromSteps((layout) => others.predictCartHmm(layout, hmm, others.generateByEm)),
    superpositional: superpositional && fromSteps((layout) => others.predictSuperpositional(layout, superpositional)),
  };
}

/** Each model that the voice has, with the language's contours standing in where the speaker gave few examples. */
export function intonationModelsOf(models: IntonationModels): ModelTable {
  const { examples, biases } = models;
  const table = bareModelsOf(models);
  for (const name of INTONATION_MODELS) {
    const model = table[name];
    if (model && examples) {
      table[name] = withPrior(model, (layout, group) => {
        const part = partOf(layout, group);
        return { examples: examples[part] ?? 0, bias: biases?.[name]?.[part] };
      });
    } else if (model) {
      const heard = name === "communicative" ? undefined : models[name === "cart-hmm-em" ? "cart-hmm" : name]?.heard;
      table[name] = asVersion1(model, heard);
    }
  }
  return table;
}

/** The language's general contours in a speaker's range. */
export function untrainedIntonation(range: PitchRange): IntonationModels {
  return { range, communicative: { residuals: {}, variants: {} }, examples: {} };
}
