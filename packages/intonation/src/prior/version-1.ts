// Models of format 1 do not say how many examples of each type they had, and many had no real question among them.
import { TARGET } from "@syntagm/utterance";
import { type Layout, lastVowel, timeIn } from "../layout.ts";
import { type Melody, pitchAt } from "../melody.ts";
import type { IntonationModel } from "../model.ts";
import { ENOUGH_EXAMPLES, withPrior } from "./model.ts";

/** How many falling, rising and open syntagms a model that is made of trees was trained on. */
export interface FamilyCounts {
  readonly fall: number;
  readonly rise: number;
  readonly open: number;
}

/** The `communicative` model has no counts, and needs none: it holds only how the speaker differs from the prior. */
const PLENTY: FamilyCounts = { fall: ENOUGH_EXAMPLES, rise: 0, open: ENOUGH_EXAMPLES };

/** How far into the nuclear vowel a statement may still be rising to its peak. */
const PEAK = 0.4;

/** Trusts such a model on statements and continuations. The other types take the language's contours. */
export function asVersion1(model: IntonationModel, { fall, rise, open }: FamilyCounts = PLENTY): IntonationModel {
  const posterior = withPrior(model, ({ syntagm: { type }, nucleus }, group) => {
    if (type !== "finality" && type !== "non-finality") return { examples: 0 };
    return { examples: group < nucleus ? fall + rise + open : type === "finality" ? fall : open };
  });
  return (layout, context, style) => {
    const melody = posterior(layout, context, style);
    const { nucleus } = context.phonology.contours.finality;
    const falls = layout.syntagm.type === "finality" && nucleus[TARGET.last]! < nucleus[TARGET.vowelEnd]!;
    return falls ? withoutUpturn(melody, layout) : melody;
  };
}

/** These models learnt final creak as a slight rise, and have always been spoken without it. */
function withoutUpturn(melody: Melody, layout: Layout): Melody {
  const vowel = lastVowel(layout);
  const from = vowel === layout.groups[layout.nucleus]!.centre ? timeIn(vowel, PEAK) : vowel.start;
  let lowest = pitchAt(melody, from);
  return melody.map((point) => {
    if (point.time < from) return point;
    lowest = Math.min(lowest, point.pitch);
    return { time: point.time, pitch: lowest };
  });
}
