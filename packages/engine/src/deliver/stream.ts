import { type DocumentText, isDocumentText } from "@syntagm/documents/text";
import type { PlannedSentence } from "@syntagm/utterance";
import { loadParallelRunner } from "#jobs";
import type { VoiceSet } from "../load/voice-set.ts";
import { checkOptions, type SpeechOptions } from "../options.ts";
import { tasksByPiece, tasksOfDocument } from "../plan/tasks.ts";
import { type PieceSource, piecesOf } from "../plan/text-source.ts";
import { tasksOfPlan } from "../render/plan-tasks.ts";
import type { SpeechData } from "../render/speech-data.ts";
import { inTurn, type Job, type ShortCuts } from "./jobs/job.ts";
import { speakAtTimes } from "./keep-times.ts";
import { chunkAt, type SpeechChunk } from "./speech.ts";

/** Something to say: a text, or the sentences of a checked plan. */
export type SpeechInput =
  { readonly text: PieceSource | DocumentText } | { readonly sentences: Iterable<PlannedSentence> };

/** Speaks inputs one after another, a sentence at a time. The times of each count from its own start. */
export async function* streamSpeech<S extends SpeechInput>(
  inputs: Iterable<S> | AsyncIterable<S>,
  voiceSet: VoiceSet,
  options: SpeechOptions & { readonly shortCuts?: ShortCuts },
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
      if (!("text" in input)) yield [input, tasksOfPlan(input.sentences, voiceSet, options)];
      else if (isDocumentText(input.text)) yield [input, tasksOfDocument(input.text, voiceSet, options)];
      else
        for await (const tasks of tasksByPiece(piecesOf(input.text, reading.signal), voiceSet, options))
          yield [input, tasks];
    }
  }
  async function* results(): AsyncGenerator<readonly [S, SpeechData]> {
    // Subtitles that keep their times are always the only input.
    const [first] = Array.isArray(inputs) ? (inputs as S[]) : [];
    if (first && "text" in first && isDocumentText(first.text) && first.text.cues)
      for await (const speech of speakAtTimes(first.text, voiceSet, options)) yield [first, speech];
    else yield* (jobs > 1 ? await loadParallelRunner() : inTurn)(allJobs(), voiceSet, options, options.shortCuts);
  }
  try {
    let current: S | undefined;
    let samples = 0;
    for await (const [input, speech] of results()) {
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
