// The handlers of plans, for the web worker. They can be used once `loadPlans` has finished.
import type * as Handlers from "./handlers.ts";

export let annotationOf: typeof Handlers.annotationOf;
export let checkPlan: typeof Handlers.checkPlan;
export let PLAN_VERSION: typeof Handlers.PLAN_VERSION;
export let withEdits: typeof Handlers.withEdits;
export let withPredictions: typeof Handlers.withPredictions;

/** Fetches them, the first time. */
export async function loadPlans(): Promise<void> {
  ({ annotationOf, checkPlan, PLAN_VERSION, withEdits, withPredictions } = await import("@syntagm/engine/plans"));
}
