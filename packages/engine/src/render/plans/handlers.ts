// What only a plan that a program holds needs. Most pages hold none, so the web worker fetches this file on demand.
export { annotationOf } from "@syntagm/utterance";
export { checkPlan, PLAN_VERSION } from "../../plan/plan.ts";
export { withEdits, withPredictions } from "../edits.ts";
