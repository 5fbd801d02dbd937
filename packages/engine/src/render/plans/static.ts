// The handlers of plans, for builds in which `plan` is synchronous. The web worker gets ./on-demand.ts.
export * from "./handlers.ts";

/** They are here already. */
export async function loadPlans(): Promise<void> {}
