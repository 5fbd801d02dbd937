import { cacheKey, remember } from "../analysis/cache.ts";
import type { AnalysisContext } from "../analysis/context.ts";
import type { OpenCorpus } from "../analysis/open-corpus.ts";
import { audioOf, digestOf, type Take } from "../analysis/take.ts";
import type { DroppedTake } from "../annotated-take.ts";
import { droppedFor } from "../take-fault.ts";
import type { Survey } from "./measure.ts";
import { screenTakes } from "./screen.ts";
import type { SurveyedTake } from "./speakers.ts";

/** The name of the cache's one record of surveys. */
export const SURVEYS_KEY = cacheKey("surveys");

/** Measures each take, unless it is known, and screens them. One that cannot be measured is left out with the reason. */
export async function surveyTakes(
  takes: readonly Take[],
  { screening, speakers }: OpenCorpus,
  context: AnalysisContext,
) {
  const { pool, cache, surveys, onProgress } = context;
  const known = surveys.size;
  const current = new Map<string, Survey>();
  const measure = async (take: Take): Promise<SurveyedTake> => {
    const digest = await digestOf(take);
    const survey = surveys.get(digest) ?? (await pool.run("survey", audioOf(take)));
    surveys.set(digest, survey);
    current.set(digest, survey);
    return { ...take, digest, survey };
  };
  const surveyed: SurveyedTake[] = [];
  const dropped: DroppedTake[] = [];
  for await (const [{ id }, take] of pool.each(takes, measure)) {
    if (take instanceof Error) dropped.push(droppedFor(id, take));
    else surveyed.push(take);
    if (surveys.size > known)
      onProgress?.({ stage: "measuring", done: surveyed.length + dropped.length, total: takes.length });
  }
  await remember(cache, SURVEYS_KEY, current);
  const screened = screenTakes(surveyed, screening);
  const condition = speakers.length > 0 ? { ...screened.condition, speakers } : screened.condition;
  return { ...screened, condition, dropped: [...dropped, ...screened.dropped] };
}
