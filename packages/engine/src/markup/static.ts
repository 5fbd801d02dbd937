// The readers of SSML and lexicons, for builds in which `plan` is synchronous. The web worker gets ./on-demand.ts.
export * from "./readers.ts";

/** They are here already. */
export async function loadMarkup(): Promise<void> {}
