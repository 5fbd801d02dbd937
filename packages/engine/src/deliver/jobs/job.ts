import { nextTurn } from "#host";
import type { VoiceSet } from "../../load/voice-set.ts";
import type { SpeechOptions } from "../../options.ts";
import type { Task } from "../../plan/tasks.ts";
import { withAudio } from "../../render/fetch-audio.ts";
import { speakTask } from "../../render/render-sentence.ts";
import type { SpeechData } from "../../render/speech-data.ts";
import { plannedAhead } from "./ahead.ts";

/** Tasks that wait for no more text, and the input that they come from. */
export type Job<S> = readonly [input: S, tasks: Iterable<Task>];

/** Ways to be quicker that suit only some callers. They are not public. */
export interface ShortCuts {
  /** Plans several sentences in a row, which makes V8 keep more memory over a long text. */
  readonly planAhead?: boolean | undefined;
  /** A sentence's samples may be a view of the core, which lasts only until the next sentence is asked for. */
  readonly lendSamples?: boolean | undefined;
}

/** Does jobs, and gives their results in order. */
export type JobRunner = <S>(
  jobs: AsyncIterable<Job<S>>,
  voiceSet: VoiceSet,
  options: SpeechOptions,
  shortCuts?: ShortCuts,
) => AsyncGenerator<readonly [input: S, speech: SpeechData]>;

/** Does every job on this thread. */
export const inTurn: JobRunner = async function* (jobs, voiceSet, options, { planAhead, lendSamples } = {}) {
  for await (const [input, tasks] of jobs) {
    for (const task of planAhead ? plannedAhead(tasks, voiceSet, options) : tasks) {
      yield [input, speakTask(await withAudio(task, voiceSet, options), voiceSet, options, lendSamples)];
      await nextTurn();
    }
  }
};
