import type { JobRunner } from "./job.ts";

/** What spreads sentences over worker threads. Browsers get ./browser.ts in this file's place. */
export async function loadParallelRunner(): Promise<JobRunner> {
  return (await import("./in-parallel.ts")).inParallel;
}
