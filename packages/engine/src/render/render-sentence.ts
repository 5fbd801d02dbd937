import { renderUnits } from "@syntagm/acoustic";
import { resample } from "@syntagm/signal";
import type { PlannedSentence } from "@syntagm/utterance";
import type { PreparedVoice } from "../load/voice.ts";
import type { VoiceSet } from "../load/voice-set.ts";
import type { RenderOptions, SpeechOptions } from "../options.ts";
import { planTask, type TaskInHand } from "../plan/tasks.ts";
import { type Choice, chooseUnits } from "./choose-units.ts";
import { inOwnRange } from "./own-range.ts";
import type { SpeechData } from "./speech-data.ts";
import { timingsOf } from "./timings.ts";
import { traceOf } from "./trace.ts";

/** A task whose units may have been chosen already. */
export type ReadyTask = TaskInHand & { readonly choice?: Choice };

/** What can save time in rendering a sentence. */
interface Savings {
  readonly choice?: Choice | undefined;
  /** Its samples may last only until the voice is next used. */
  readonly lend?: boolean;
}

/** Takes a task all the way to sound, at the main voice's sample rate unless another is asked for. */
export function speakTask(task: ReadyTask, voiceSet: VoiceSet, options: SpeechOptions, lend = false): SpeechData {
  const { planned, warnings } = planTask(task, voiceSet, options);
  const { sampleRate = voiceSet.get(undefined)!.sampleRate } = options;
  const { modify, trace } = options;
  const speech = renderSentence(
    planned,
    voiceSet.get(planned.voice)!,
    { modify, trace, sampleRate },
    { choice: task.choice, lend },
  );
  return Object.assign(speech, { warnings });
}

/** A planned sentence to sound. Its times count from its own start, and it depends on no other sentence. */
export function renderSentence(
  planned: PlannedSentence,
  prepared: PreparedVoice,
  options: RenderOptions,
  { choice, lend }: Savings = {},
): Omit<SpeechData, "warnings"> {
  const { source, language, voice } = prepared;
  const sentence = inOwnRange(planned, voice);
  const { targets, units, whole } = choice ?? chooseUnits(sentence, prepared);
  const { sampleRate = source.sampleRate, modify = "needed", trace } = options;
  const rendering = renderUnits(targets, units, source, { modify, whole, lead: sentence.lead, trace });
  const samples = rendering.samples as Float32Array<ArrayBuffer>;
  const isResampled = sampleRate !== source.sampleRate;
  return {
    samples: isResampled
      ? resample(samples, source.sampleRate, sampleRate)
      : lend
        ? samples
        : new Float32Array(samples),
    sampleRate,
    ...timingsOf(sentence, rendering, source.sampleRate, language.phones),
    ...(trace && { trace: traceOf(sentence, units, rendering, source.sampleRate) }),
  };
}
