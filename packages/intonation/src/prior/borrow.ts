import type { Milliseconds, TimedSentence } from "@syntagm/utterance";
import { withEmphaticType } from "../emphasis.ts";
import { isSonorant, layoutsOf } from "../layout.ts";
import type { MeasuredSyntagm } from "../measure.ts";
import { pitchAt } from "../melody.ts";
import type { MelodyContext } from "../model.ts";
import { INTONATION_MODELS, type IntonationModels, intonationModelsOf } from "../models.ts";
import { ENOUGH_EXAMPLES, partOf } from "./model.ts";
import { countExamples } from "./train.ts";

/** Another voice of the language, and sentences of many types for it to say. */
export interface Lender {
  readonly models: IntonationModels;
  readonly sentences: readonly TimedSentence[];
}

/** As far apart as the frames of an annotation. */
const FRAME: Milliseconds = 10;

/**
 * Examples of the types that a speaker recorded too seldom, as the lender would say them in the speaker's range. They
 * start at the nucleus: before it all types are much alike, and the speaker's own statements show the way.
 */
export function borrowSyntagms(
  own: readonly MeasuredSyntagm[],
  { models, sentences }: Lender,
  context: MelodyContext,
): MeasuredSyntagm[] {
  const available = intonationModelsOf(models);
  const model = INTONATION_MODELS.map((name) => available[name]).find(Boolean);
  const counts = countExamples(own);
  const borrowed: MeasuredSyntagm[] = [];
  for (const layout of sentences.flatMap((sentence) => layoutsOf(sentence, context.phonology)).map(withEmphaticType)) {
    if (!model || layout.groups.length === 0 || layout.syntagm.type === "finality") continue;
    const part = partOf(layout, layout.nucleus);
    if ((counts[part] ?? 0) >= ENOUGH_EXAMPLES) continue;
    const { head, centre } = layout.groups[layout.nucleus]!;
    const said = model(layout, context, "neutral");
    const melody = layout.segments
      .filter((segment) => isSonorant(segment) && segment.start >= (head[0] ?? centre).start)
      .flatMap(({ start, end }) => Array.from({ length: (end - start) / FRAME }, (_, i) => start + (i + 0.5) * FRAME))
      .map((time) => ({ time, pitch: pitchAt(said, time) }));
    if (melody.length === 0) continue;
    counts[part] = (counts[part] ?? 0) + 1;
    borrowed.push({ layout, melody });
  }
  return borrowed;
}
