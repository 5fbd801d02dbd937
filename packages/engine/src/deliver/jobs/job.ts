import { nextTurn } from "#host";
import type { VoiceSet } from "../../load/voice-set.ts";
import type { SpeechOptions } from "../../options.ts";
import type { Task } from "../../plan/tasks.ts";
import { withAudio } from "../../render/fetch-audio.ts";
import { speakTask } from "../../render/render-sentence.ts";
import type { SpeechData } from "../../render/speech-data.ts";

/** A task, and the input that it comes from. */
export type Job<S> = readonly [input: S, task: Task];

/** Does jobs, and gives their results in order. */
export type JobRunner = <S>(
  jobs: AsyncIterable<Job<S>>,
  voiceSet: VoiceSet,
  options: SpeechOptions,
) => AsyncGenerator<readonly [input: S, speech: SpeechData]>;

/** Does every job on this thread. */
export const inTurn: JobRunner = async function* (jobs, voiceSet, options) {
  for await (const [input, task] of jobs) {
    yield [input, speakTask(await withAudio(task, voiceSet, options), voiceSet, options)];
    await nextTurn();
  }
};
