export { assignDurations } from "./assign.ts";
export { DURATION_MODELS, type DurationModelName, type DurationModels, untrainedDuration } from "./models.ts";
export { leadBefore, maxGroups, TEMPOS, type Tempo } from "./pauses/model.ts";
