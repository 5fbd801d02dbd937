// The other models, for builds in which `plan` is synchronous. The web worker gets ./on-demand.ts.
export * as others from "./predictors.ts";

/** They are here already. */
export async function loadOtherModels(): Promise<void> {}
