import { renderUnits } from "@syntagm/acoustic";
import { type PlannedSentence, phonesOf } from "@syntagm/utterance";
import type { PreparedVoice } from "../load/voice.ts";
import type { SpeechOptions } from "../options.ts";
import { chooseUnits } from "./choose-units.ts";
import { fetchAudio } from "./fetch-audio.ts";
import { inOwnRange } from "./own-range.ts";
import type { SpeechData } from "./speech-data.ts";
import { timingsOf } from "./timings.ts";

/**
 * A sentence up to the end of its first pause, if more follows. Neither the search nor the joins look across a pause,
 * so these are the very samples that the whole sentence starts with, and they can play while the rest is made.
 */
export async function renderOpening(
  planned: PlannedSentence,
  prepared: PreparedVoice,
  { modify = "needed", signal }: SpeechOptions,
): Promise<SpeechData | undefined> {
  const { source, language, voice } = prepared;
  const sentence = inOwnRange(planned, voice);
  const end = sentence.syntagms.findIndex(({ pause = 0 }) => pause > 0) + 1;
  if (end === 0 || end === sentence.syntagms.length) return undefined;
  await fetchAudio(sentence, prepared, signal, end);
  const opening = { ...sentence, syntagms: sentence.syntagms.slice(0, end), marks: [] };
  const { targets, units, whole } = chooseUnits(sentence, prepared, phonesOf(opening).length);
  const rendering = renderUnits(targets, units, source, { modify, whole, lead: sentence.lead });
  const { sampleRate } = source;
  return {
    samples: rendering.samples.slice(),
    sampleRate,
    ...timingsOf(opening, rendering, sampleRate, language.phones),
    warnings: [],
  };
}
