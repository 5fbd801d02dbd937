import type { PlannedSentence } from "@syntagm/utterance";
import { withEdits } from "#plans";
import type { VoiceSet } from "../load/voice-set.ts";
import type { RenderOptions } from "../options.ts";
import { planSentence } from "../plan/plan-sentence.ts";
import type { Task } from "../plan/tasks.ts";

/** The tasks of a checked plan. */
export function* tasksOfPlan(
  sentences: Iterable<PlannedSentence>,
  voiceSet: VoiceSet,
  options: RenderOptions,
): Generator<Task, void> {
  for (const sentence of sentences) {
    const prepared = voiceSet.get(sentence.voice)!;
    const planned = withEdits(sentence, prepared.voice, (bare, how) => planSentence(bare, prepared, how), options);
    yield { planned, warnings: [] };
  }
}
