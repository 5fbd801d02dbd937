import { inTurn, type JobRunner } from "./job.ts";

/** A page has one job, whatever it asks for. */
export async function loadParallelRunner(): Promise<JobRunner> {
  return inTurn;
}
