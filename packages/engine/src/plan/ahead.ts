import type { VoiceSet } from "../load/voice-set.ts";
import type { PlanOptions } from "../options.ts";
import { planTask, type Task } from "./tasks.ts";

/** More would keep the thread for over a few milliseconds, and gain little. */
const MOST_WORDS_AHEAD = 64;

/**
 * Plans tasks that are all in hand, several in a row: their code and tables are then still in the processor's caches,
 * which making the sound would empty. The first is planned alone, and a failure waits for its turn.
 */
export function* plannedAhead(tasks: Iterable<Task>, voiceSet: VoiceSet, options: PlanOptions): Generator<Task> {
  const waiting: Task[] = [];
  function* plans(): Generator<Task> {
    const planned: Task[] = [];
    try {
      for (const task of waiting.splice(0)) planned.push(planTask(task, voiceSet, options));
    } finally {
      yield* planned;
    }
  }
  let [words, given] = [0, 0];
  try {
    for (const task of tasks) {
      waiting.push(task);
      words += "segment" in task ? task.segment.tokens.length : MOST_WORDS_AHEAD;
      if (words < Math.min(given, MOST_WORDS_AHEAD)) continue;
      [words, given] = [0, given + words];
      yield* plans();
    }
  } finally {
    yield* plans();
  }
}
