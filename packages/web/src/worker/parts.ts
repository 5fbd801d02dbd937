import type { Plan, SpeechOptions, TextSource } from "@syntagm/engine";
import {
  checkOptions,
  checkPlan,
  chunkAt,
  fetchAudio,
  piecesOf,
  planTask,
  renderOpening,
  type SpeechData,
  speakTask,
  tasksOfPieces,
  type VoiceSet,
} from "@syntagm/engine/internal";
import type { Seconds } from "@syntagm/utterance";

/** A part of an utterance. Its timings count from the utterance's start. */
export interface Part extends SpeechData {
  readonly startTime: Seconds;
  /** Whether it is only the start of the next part, sent ahead. */
  readonly opening?: boolean;
}

/** Speaks a text or a plan by sentences, as `Synthesizer.stream` does, but with the first phrase ahead of them. */
export async function* partsOf(
  input: TextSource | Plan,
  voiceSet: VoiceSet,
  options: SpeechOptions & { readonly signal: AbortSignal },
): AsyncGenerator<Part, void> {
  checkOptions(options);
  const isPlan = typeof input === "object" && input !== null && ("format" in input || "sentences" in input);
  if (isPlan) checkPlan(input, voiceSet);
  const tasks = isPlan
    ? input.sentences.map((planned) => ({ planned, warnings: [] }))
    : tasksOfPieces(piecesOf(input, options.signal), voiceSet, options);
  const { sampleRate } = voiceSet.get(undefined)!.source;
  let samples = 0;
  for await (const task of tasks) {
    const { planned, warnings } = planTask(task, voiceSet, options);
    for (const warning of warnings) options.onWarning?.(warning);
    const prepared = voiceSet.get(planned.voice)!;
    const opening = samples === 0 && (await renderOpening(planned, prepared, options));
    if (opening && opening.sampleRate === sampleRate) yield { ...opening, startTime: 0, opening: true };
    await fetchAudio(planned, prepared, options.signal);
    const part = chunkAt(speakTask({ planned, warnings: [] }, voiceSet, { ...options, sampleRate }), samples);
    samples += part.samples.length;
    yield part;
  }
}
