import type { Layout } from "./layout.ts";
import type { Melody } from "./melody.ts";
import { type IntonationModel, STYLE_GAINS } from "./model.ts";
import { contourUnit } from "./range.ts";

/** Pitches are stored as whole numbers of this many to a contour unit, so that many small trees can add up. */
export const PITCH_STEPS_PER_UNIT = 100;

/** Makes a model of a predictor that gives its pitches in steps. */
export function fromSteps(predict: (layout: Layout) => Melody): IntonationModel {
  return (layout, { range }, style) => {
    const step = (STYLE_GAINS[style] * contourUnit(range)) / PITCH_STEPS_PER_UNIT;
    return predict(layout).map(({ time, pitch }) => ({ time, pitch: step * pitch }));
  };
}
