import { PITCH_FRAME } from "@syntagm/signal";
import type { Seconds } from "@syntagm/utterance";
import { inSpreadOrder } from "./analysis/spread.ts";
import type { AnnotatedTake } from "./annotated-take.ts";

/** The prosody models learn from at most this much speech, which bounds the memory that their examples take. */
const PROSODY_LENGTH: Seconds = 3.5 * 3600;

/** All the takes, or `PROSODY_LENGTH` of them from all over the corpus, in their order. */
export function prosodySample(takes: readonly AnnotatedTake[]): AnnotatedTake[] {
  const chosen = new Set<AnnotatedTake>();
  let length: Seconds = 0;
  for (const take of inSpreadOrder(takes)) {
    if (length < PROSODY_LENGTH) chosen.add(take);
    length += (take.f0.length * PITCH_FRAME) / 1000;
  }
  return takes.filter((take) => chosen.has(take));
}
