// The other models, for the web worker. They can be used once `loadOtherModels` has finished.
import type * as Predictors from "./predictors.ts";

export let others: typeof Predictors;

/** Fetches them, the first time. */
export async function loadOtherModels(): Promise<void> {
  others = await import("@syntagm/intonation/other-models");
}
