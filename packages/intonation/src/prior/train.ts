import { TARGETS_PER_GROUP } from "@syntagm/utterance";
import { byName } from "../communicative/residuals.ts";
import { stylize } from "../communicative/stylize.ts";
import { targetTimes } from "../communicative/targets.ts";
import type { MeasuredSyntagm } from "../measure.ts";
import { pitchAt } from "../melody.ts";
import type { IntonationModel, MelodyContext } from "../model.ts";
import { contourUnit } from "../range.ts";
import { PITCH_STEPS_PER_UNIT } from "../steps.ts";
import { partOf } from "./model.ts";

/** A bias is drawn towards zero as if by this many examples, which steadies a point that is seldom voiced. */
const PRIOR_WEIGHT = 2;

/** How many recorded accent groups there are of each part of each type's melody. */
export function countExamples(syntagms: readonly MeasuredSyntagm[]): Record<string, number> {
  const parts = syntagms.flatMap(({ layout }) => layout.groups.map((_, group) => partOf(layout, group)));
  return Object.fromEntries(byName(parts, (part) => part).map(([part, members]) => [part, members.length]));
}

/**
 * A model's mean error on each part of each type's melody, in steps. Trees spend their leaves on statements, which fill
 * a corpus, and draw the rarer types towards them. Adding this back restores what the speaker did.
 */
export function measureBias(
  model: IntonationModel,
  syntagms: readonly MeasuredSyntagm[],
  context: MelodyContext,
): Record<string, number[]> {
  const perSemitone = PITCH_STEPS_PER_UNIT / contourUnit(context.range);
  const groups = syntagms
    .filter(({ layout }) => layout.syntagm.type !== "finality")
    .flatMap((measured) => {
      const { layout } = measured;
      const predicted = model(layout, context, "neutral");
      const { pitches, weights } = stylize(measured);
      const points = targetTimes(layout).map((time, point) => ({
        error: perSemitone * (pitches[point]! - pitchAt(predicted, time)),
        weight: weights[point]!,
      }));
      return layout.groups.map((_, group) => ({
        part: partOf(layout, group),
        points: points.slice(group * TARGETS_PER_GROUP, (group + 1) * TARGETS_PER_GROUP),
      }));
    });
  return Object.fromEntries(
    byName(groups, ({ part }) => part).map(([part, members]) => [
      part,
      Array.from({ length: TARGETS_PER_GROUP }, (_, point) => meanError(members.map(({ points }) => points[point]!))),
    ]),
  );
}

function meanError(readings: readonly { error: number; weight: number }[]): number {
  const total = readings.reduce((sum, { error, weight }) => sum + weight * error, 0);
  // Adding zero turns -0, which JSON cannot hold, into 0.
  return Math.round(total / readings.reduce((sum, { weight }) => sum + weight, PRIOR_WEIGHT)) + 0;
}
