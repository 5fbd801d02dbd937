import type { PlannedSentence } from "@syntagm/utterance";
import { loadParallelRunner } from "#jobs";
import type { VoiceSet } from "../load/voice-set.ts";
import { checkOptions, type SpeechOptions } from "../options.ts";
import { tasksOfPieces } from "../plan/tasks.ts";
import { type PieceSource, piecesOf } from "../plan/text-source.ts";
import { inTurn, type Job } from "./jobs/job.ts";
import { chunkAt, type SpeechChunk } from "./speech.ts";

/** Something to say: a text, or the sentences of a checked plan. */
export type SpeechInput = { readonly text: PieceSource } | { readonly sentences: readonly PlannedSentence[] };

/** Speaks inputs one after another, a sentence at a time. The times of each count from its own start. */
export async function* streamSpeech<S extends SpeechInput>(
  inputs: Iterable<S> | AsyncIterable<S>,
  voiceSet: VoiceSet,
  options: SpeechOptions,
): AsyncGenerator<readonly [input: S, chunk: SpeechChunk], void> {
  checkOptions(options);
  const { signal, onWarning, jobs = 1 } = options;
  // The source is closed on an abort, and also when the listener leaves.
  const reading = new AbortController();
  const stop = (): void => reading.abort(signal?.reason);
  if (signal?.aborted) stop();
  signal?.addEventListener("abort", stop);
  async function* allJobs(): AsyncGenerator<Job<S>> {
    for await (const input of inputs) {
      if ("text" in input)
        for await (const task of tasksOfPieces(piecesOf(input.text, reading.signal), voiceSet, options))
          yield [input, task];
      else for (const planned of input.sentences) yield [input, { planned, warnings: [] }];
    }
  }
  try {
    const run = jobs > 1 ? await loadParallelRunner() : inTurn;
    let current: S | undefined;
    let samples = 0;
    for await (const [input, speech] of run(allJobs(), voiceSet, options)) {
      signal?.throwIfAborted();
      if (input !== current) [current, samples] = [input, 0];
      for (const warning of speech.warnings) onWarning?.(warning);
      yield [input, chunkAt(speech, samples)];
      samples += speech.samples.length;
    }
    signal?.throwIfAborted();
  } finally {
    signal?.removeEventListener("abort", stop);
    stop();
  }
}
