import { cacheKey, recall, remember } from "../analysis/cache.ts";
import type { AnalysisContext } from "../analysis/context.ts";
import { fingerprintOf } from "../analysis/gather-takes.ts";
import { audioOf, type Take } from "../analysis/take.ts";
import type { DroppedTake } from "../annotated-take.ts";
import type { Survey } from "./measure.ts";
import type { SurveyedTake } from "./speakers.ts";

/** The name of the cache's one record of surveys. */
export const SURVEYS_KEY = cacheKey("surveys");

/** Measures each take, unless the cache knows it. One that cannot be measured is left out with the reason. */
export async function surveyTakes(takes: readonly Take[], { pool, cache, onProgress }: AnalysisContext) {
  const stored = await recall<Map<string, Survey>>(cache, SURVEYS_KEY);
  const current = new Map<string, Survey>();
  const measure = async (take: Take): Promise<Survey> => {
    const fingerprint = take.fingerprint ?? (await fingerprintOf(take.path));
    const survey = stored?.get(fingerprint) ?? (await pool.run("survey", audioOf(take)));
    current.set(fingerprint, survey);
    return survey;
  };
  const surveyed: SurveyedTake[] = [];
  const dropped: DroppedTake[] = [];
  for await (const [take, survey] of pool.each(takes, measure)) {
    if (survey instanceof Error) dropped.push({ id: take.id, reason: survey.message });
    else surveyed.push({ ...take, survey });
    if (!stored) onProgress?.({ stage: "measuring", done: surveyed.length + dropped.length, total: takes.length });
  }
  await remember(cache, SURVEYS_KEY, current);
  return { surveyed, dropped };
}
