import { type CommunicativeType, TARGETS_PER_GROUP } from "@syntagm/utterance";
import { LETTERS } from "../communicative/classes.ts";
import { generalContour } from "../communicative/general.ts";
import { melodyThrough, targetTimes } from "../communicative/targets.ts";
import { isVowel, type Layout } from "../layout.ts";
import { pitchAt, shifted, withPointsAt } from "../melody.ts";
import { type IntonationModel, STYLE_GAINS } from "../model.ts";
import { contourUnit } from "../range.ts";
import { PITCH_STEPS_PER_UNIT } from "../steps.ts";

/** What a speaker's recordings show of an accent group's part in its type's melody. */
export interface Evidence {
  /** How many recorded groups had this part. */
  readonly examples: number;
  /** The model's mean error on them at the ten target points, in steps, to be added to its prediction. */
  readonly bias?: readonly number[] | undefined;
}

/** With this many examples, or more, the language's contour has no further say. */
export const ENOUGH_EXAMPLES = 30;

const NO_BIAS: readonly number[] = new Array(TARGETS_PER_GROUP).fill(0);

/**
 * A group's part in its type's melody, as in `Q nucleus` or `N head`. A speaker's questions that end in
 * the nucleus say nothing of how they would go on after it, so each part has its own evidence. Voice files hold these names.
 */
export function partOf({ syntagm: { type, boundary }, groups, nucleus }: Layout, index: number): string {
  // A break between two phrases of one clause is much slighter than one at a comma.
  const kind = LETTERS[type] + (type === "non-finality" && boundary === "unmarked" ? "-unmarked" : "");
  if (index < nucleus) return `${kind} head`;
  if (index < groups.length - 1) return `${kind} ${index === nucleus ? "early-nucleus" : "tail"}`;
  if (index > nucleus) return `${kind} tail-end`;
  return `${kind} ${groups[index]!.tail.some(isVowel) ? "nucleus" : "final-nucleus"}`;
}

/** The same syntagm as another type. */
export function retyped(layout: Layout, type: CommunicativeType): Layout {
  return { ...layout, syntagm: { ...layout.syntagm, type } };
}

/**
 * Gives a model the language's contours as its prior. Each accent group moves from the prior to the model's own
 * prediction as the speaker's examples of its part grow in number.
 */
export function withPrior(
  model: IntonationModel,
  evidenceOf: (layout: Layout, group: number) => Evidence,
): IntonationModel {
  const posterior: IntonationModel = (layout, context, style) => {
    const own = model(layout, context, style);
    const evidence = layout.groups.map((_, group) => evidenceOf(layout, group));
    const shares = evidence.map(({ examples }) => Math.min(1, examples / ENOUGH_EXAMPLES));
    const needsPrior = shares.some((share) => share < 1);
    if (!needsPrior && evidence.every(({ bias }) => !bias)) return own;

    const times = targetTimes(layout);
    const unit = STYLE_GAINS[style] * contourUnit(context.range);
    const { type } = layout.syntagm;
    const { contours } = context.phonology;
    const contour = generalContour(layout, times, contours[type]);
    if (type !== "finality" && shares.slice(0, layout.nucleus).some((share) => share < 1)) {
      // Before the nucleus all types are much alike, so there the speaker's statements show how the contour is said.
      const statement = posterior(retyped(layout, "finality"), context, style);
      const plain = generalContour(layout, times, contours.finality);
      for (let point = 0; point < layout.nucleus * TARGETS_PER_GROUP; point++) {
        contour[point]! += pitchAt(statement, times[point]!) / unit - plain[point]!;
      }
    }
    const prior = melodyThrough(times, contour, unit);
    const biases = ([] as number[]).concat(...evidence.map(({ bias = NO_BIAS }) => bias));
    const bias = melodyThrough(times, biases, unit / PITCH_STEPS_PER_UNIT);
    const sharesByPoint = times.map((_, point) => shares[Math.floor(point / TARGETS_PER_GROUP)]!);
    const ownShare = melodyThrough(times, sharesByPoint, 1);
    const priorTimes = prior.map(({ time }) => time);
    return shifted(withPointsAt(own, priorTimes), ({ time, pitch }) => {
      const share = pitchAt(ownShare, time);
      return share * pitchAt(bias, time) + (1 - share) * (pitchAt(prior, time) - pitch);
    });
  };
  return posterior;
}
