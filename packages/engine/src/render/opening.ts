import { renderUnits } from "@syntagm/acoustic";
import { type PlannedSentence, phonesOf } from "@syntagm/utterance";
import type { PreparedVoice } from "../load/voice.ts";
import type { RenderOptions } from "../options.ts";
import type { SpeechData } from "./speech-data.ts";
import { timingsOf } from "./timings.ts";

/**
 * A sentence up to the end of its first pause, if more follows. Neither the search nor the joins look across a pause,
 * so these are the very samples that the whole sentence starts with, and they can play while the rest is made.
 */
export function renderOpening(
  sentence: PlannedSentence,
  { selector, source, language, voice }: PreparedVoice,
  { modify = "needed" }: RenderOptions,
): SpeechData | undefined {
  const end = sentence.syntagms.findIndex(({ pause = 0 }) => pause > 0) + 1;
  if (end === 0 || end === sentence.syntagms.length) return undefined;
  const opening = { ...sentence, syntagms: sentence.syntagms.slice(0, end), marks: [] };
  const targets = selector.targetsOf(sentence, phonesOf(opening).length);
  const rendering = renderUnits(sentence, selector.search(targets, voice.weights), source, modify);
  const { sampleRate } = source;
  return {
    samples: rendering.samples,
    sampleRate,
    ...timingsOf(opening, rendering, sampleRate, language.phones),
    warnings: [],
  };
}
