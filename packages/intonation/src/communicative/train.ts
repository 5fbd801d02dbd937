import { TARGETS_PER_GROUP } from "@syntagm/utterance";
import type { MeasuredSyntagm } from "../measure.ts";
import { pitchAt } from "../melody.ts";
import type { MelodyContext } from "../model.ts";
import { contourUnit } from "../range.ts";
import { classesOf, contourName } from "./classes.ts";
import { generalContour } from "./general.ts";
import type { Communicative, Variant } from "./model.ts";
import { byName, fitMeanResiduals, type GroupExample } from "./residuals.ts";
import { stylize } from "./stylize.ts";
import { targetTimes } from "./targets.ts";
import { findVariants } from "./variants.ts";

/** A point with less weight than this is filled in from its neighbours before contours are clustered. */
const TRUSTED = 0.5;

/** Stylizes the recorded syntagms, averages them by class, and clusters what is left into each contour's variants. */
export function trainCommunicative(syntagms: readonly MeasuredSyntagm[], context: MelodyContext): Communicative {
  const examples = syntagms.map((measured) => ({
    name: contourName(measured.layout.syntagm),
    groups: groupExamples(measured, context),
  }));
  const residuals = fitMeanResiduals(examples.flatMap(({ groups }) => groups));
  const variants: Record<string, Variant[]> = {};
  for (const [name, members] of byName(examples, (example) => example.name)) {
    const found = findVariants(members.map(({ groups }) => unexplained(groups)));
    if (found.length > 0) variants[name] = found;
  }
  return { residuals, variants };
}

function groupExamples(measured: MeasuredSyntagm, { range, phonology }: MelodyContext): GroupExample[] {
  const { layout } = measured;
  const { pitches, weights } = stylize(measured);
  const general = generalContour(layout, targetTimes(layout), phonology.contours[layout.syntagm.type]);
  const residual = Float64Array.from(pitches, (pitch, point) => pitch / contourUnit(range) - general[point]!);
  return layout.groups.map((_, index) => {
    const from = index * TARGETS_PER_GROUP;
    const to = from + TARGETS_PER_GROUP;
    return {
      classes: classesOf(layout, index),
      residual: residual.subarray(from, to),
      weights: weights.slice(from, to),
    };
  });
}

/** What the classes leave of a syntagm's contour, with a value at every point so that it fits any other words. */
function unexplained(groups: readonly GroupExample[]): number[] {
  const weights = groups.flatMap((group) => group.weights);
  const points = groups.flatMap(({ residual }) => [...residual]).map((pitch, time) => ({ time, pitch }));
  const trusted = points.filter(({ time }) => weights[time]! >= TRUSTED);
  return points.map(({ time }) => pitchAt(trusted, time));
}
