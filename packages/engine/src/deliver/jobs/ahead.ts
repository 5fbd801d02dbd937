import type { VoiceSet } from "../../load/voice-set.ts";
import type { PlanOptions } from "../../options.ts";
import { phraseTask, planTask, type Task } from "../../plan/tasks.ts";
import { chooseUnits } from "../../render/choose-units.ts";
import { inOwnRange } from "../../render/own-range.ts";
import type { ReadyTask } from "../../render/render-sentence.ts";

/** More would gain little, and live long enough to leave the young heap. */
const MOST_WORDS_AHEAD = 96;

function withUnits(task: ReadyTask, voiceSet: VoiceSet, options: PlanOptions): ReadyTask {
  const { planned, warnings } = planTask(task, voiceSet, options);
  const prepared = voiceSet.get(planned.voice)!;
  return { planned, warnings, choice: chooseUnits(inOwnRange(planned, prepared.voice), prepared) };
}

/** Takes all of some tasks through each stage in turn. One that fails is given as it was, to fail again in its turn. */
function* inStages(tasks: ReadyTask[], voiceSet: VoiceSet, options: PlanOptions): Generator<ReadyTask> {
  try {
    for (const stage of [phraseTask, planTask, withUnits])
      for (let i = 0; i < tasks.length; i++) tasks[i] = stage(tasks[i]!, voiceSet, options);
  } finally {
    yield* tasks;
  }
}

/**
 * Does all but the sound for tasks that are in hand, several at a time. A stage's code and tables are then still in the
 * processor's caches, which the other stages would empty. The first task goes alone, so that speech starts no later.
 */
export function* plannedAhead(tasks: Iterable<Task>, voiceSet: VoiceSet, options: PlanOptions): Generator<ReadyTask> {
  const waiting: Task[] = [];
  let [words, given] = [0, 0];
  try {
    for (const task of tasks) {
      waiting.push(task);
      words += "segment" in task ? 1 + task.segment.tokens.length : MOST_WORDS_AHEAD;
      if (words < Math.min(given, MOST_WORDS_AHEAD)) continue;
      [words, given] = [0, given + words];
      yield* inStages(waiting.splice(0), voiceSet, options);
    }
  } finally {
    yield* inStages(waiting.splice(0), voiceSet, options);
  }
}
