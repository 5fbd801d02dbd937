import { nextTurn } from "#host";
import type { VoiceSet } from "../../load/voice-set.ts";
import type { SpeechOptions } from "../../options.ts";
import type { Task } from "../../plan/tasks.ts";
import { speakTask } from "../../render/render-sentence.ts";
import type { SpeechData } from "../../render/speech-data.ts";
import type { Job } from "./job.ts";
import { VoiceThreads } from "./voice-threads.ts";

/** How many sentences are read ahead for each job. One long sentence then keeps no other job waiting. */
const LOOK_AHEAD = 16;
/** A text with fewer sentences waiting is finished before a thread could start. */
const WORTH_A_THREAD = 12;

interface Slot<S> {
  readonly source: S;
  readonly task: Task;
  /** A job that failed in a thread is done again `here`, where its error keeps its class and its stack. */
  state: "waiting" | "sent" | "here" | "done";
  outcome?: { readonly speech: SpeechData } | { readonly error: unknown };
}

/** Lets one waiter know that something has changed. */
class Bell {
  ring = (): void => {};

  wait(): Promise<void> {
    return new Promise((resolve) => {
      this.ring = resolve;
    });
  }
}

/** Shares jobs between worker threads and this one, which takes a job whenever the next result is not ready. */
export async function* inParallel<S>(
  jobs: AsyncIterable<Job<S>>,
  voiceSet: VoiceSet,
  options: SpeechOptions,
): AsyncGenerator<readonly [S, SpeechData]> {
  const { jobs: count = 1, signal } = options;
  const threads = VoiceThreads.of(voiceSet);
  const slots: Slot<S>[] = [];
  const [progress, room] = [new Bell(), new Bell()];
  let input: "open" | "ended" | { readonly error: unknown } = "open";
  let left = false;

  const dispatch = (): void => {
    if (left) return;
    if (slots.length >= WORTH_A_THREAD) threads.grow(count - 1);
    for (const slot of slots) {
      if (slot.state !== "waiting") continue;
      const answer = threads.offer(slot.task, options, count - 1);
      if (!answer) return;
      slot.state = "sent";
      const settle = (change: Partial<Slot<S>>): void => {
        Object.assign(slot, change);
        dispatch();
        progress.ring();
      };
      answer.then(
        (speech) => settle({ state: "done", outcome: { speech } }),
        () => settle({ state: "here" }),
      );
    }
  };
  const readAhead = async (): Promise<void> => {
    try {
      for await (const [source, tasks] of jobs) {
        for (const task of tasks) {
          slots.push({ source, task, state: "waiting" });
          progress.ring();
          while (slots.length >= LOOK_AHEAD * count && !left) await room.wait();
          if (left) return;
        }
      }
      input = "ended";
    } catch (error) {
      input = { error };
    }
    progress.ring();
  };

  void readAhead();
  try {
    for (;;) {
      // Results arrive, and more is read, only between turns.
      await nextTurn();
      signal?.throwIfAborted();
      dispatch();
      while (slots[0]?.outcome) {
        const { source, outcome } = slots.shift()!;
        room.ring();
        if ("error" in outcome!) throw outcome.error;
        yield [source, outcome!.speech];
      }
      const own = slots.find(({ state }) => state === "waiting" || state === "here");
      if (own) {
        own.state = "done";
        try {
          own.outcome = { speech: speakTask(own.task, voiceSet, options) };
        } catch (error) {
          own.outcome = { error };
        }
      } else if (slots.length > 0 || input === "open") await progress.wait();
      else if (input === "ended") return;
      else throw (input as { error: unknown }).error;
    }
  } finally {
    left = true;
    room.ring();
  }
}
