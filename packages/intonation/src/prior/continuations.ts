import { quantile, type Semitones, TARGET } from "@syntagm/utterance";
import type { MeasuredSyntagm } from "../measure.ts";
import type { MelodyContext } from "../model.ts";
import { contourUnit } from "../range.ts";
import { ENOUGH_EXAMPLES, retyped } from "./model.ts";

/** A syntagm's final pitch is the median of this many of its last clean frames. */
const ENDING_FRAMES = 5;

/**
 * Labels as finality those syntagms that the text leaves open but that the speaker ended as they end a statement.
 * Readers often do so at a comma. Averaged with their real continuations, those would make a melody that is neither.
 */
export function withHeardFinality(
  syntagms: readonly MeasuredSyntagm[],
  { range, phonology }: MelodyContext,
): readonly MeasuredSyntagm[] {
  const endings = syntagms.filter(({ layout }) => layout.syntagm.type === "finality").map(endingOf);
  if (endings.length < ENOUGH_EXAMPLES) return syntagms;
  const closed = quantile(endings, 0.5);
  const open = contourUnit(range) * phonology.contours["non-finality"].nucleus[TARGET.last]!;
  return syntagms.map((measured) => {
    const { type, boundary } = measured.layout.syntagm;
    if (type !== "non-finality" || boundary === "unmarked") return measured;
    const ending = endingOf(measured);
    const soundsFinal = Math.abs(ending - closed) < Math.abs(ending - open);
    return soundsFinal ? { ...measured, layout: retyped(measured.layout, "finality") } : measured;
  });
}

function endingOf({ melody }: MeasuredSyntagm): Semitones {
  return quantile(
    melody.slice(-ENDING_FRAMES).map(({ pitch }) => pitch),
    0.5,
  );
}
