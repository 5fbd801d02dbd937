export { loadOtherModels } from "#other-models";
export { assignIntonation, type IntonationOptions } from "./assign.ts";
export { contourName } from "./communicative/classes.ts";
export { INTONATION_STYLES, type IntonationStyle } from "./model.ts";
export {
  INTONATION_MODELS,
  type IntonationModelName,
  type IntonationModels,
  intonationModelsOf,
  untrainedIntonation,
} from "./models.ts";
export type { PitchRange } from "./range.ts";
