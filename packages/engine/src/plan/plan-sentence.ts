import { assignDurations, maxGroups } from "@syntagm/duration";
import { assignIntonation } from "@syntagm/intonation";
import { analyzeText, type PhraseOptions, type ReadOptions } from "@syntagm/linguistic";
import type { PlannedSentence, Sentence } from "@syntagm/utterance";
import type { PreparedVoice } from "../load/voice.ts";
import type { PlanOptions, ProsodyOptions } from "../options.ts";
import { applyProsody, withOptions } from "./adjust.ts";
import { inParagraph } from "./paragraphs.ts";

/** What planning needs of a voice. */
export interface Planner extends Pick<PreparedVoice, "language"> {
  readonly voice: Pick<PreparedVoice["voice"], "accent" | "duration" | "intonation">;
}

/** How a voice reads and phrases. */
export function roleOf({ voice }: Planner, { tempo = "normal" }: ProsodyOptions): ReadOptions & PhraseOptions {
  return {
    pronunciations: voice.accent.pronunciations,
    habits: voice.accent.habits,
    maxGroups: maxGroups(voice.duration, tempo),
  };
}

/** Plain text to plans, for a voice that is still being built. */
export function* planText(text: string, prepared: Planner, options: PlanOptions): Generator<PlannedSentence> {
  const sentences = analyzeText(text, prepared.language, {
    ...roleOf(prepared, options),
    onWarning: options.onWarning,
  });
  for (const sentence of sentences) yield planSentence(withOptions(sentence, options), prepared, options);
}

/** Gives a phrased sentence its lengths and F0. */
export function planSentence(
  sentence: Sentence,
  { voice, language }: Planner,
  options: ProsodyOptions,
): PlannedSentence {
  if (sentence.syntagms.length === 0) return { ...sentence, syntagms: [] };
  const timed = assignDurations(sentence, voice.duration, language, {
    model: options.duration,
    tempo: options.tempo ?? "normal",
  });
  const planned = assignIntonation(timed, voice.intonation, language, {
    model: options.intonation,
    style: options.style ?? "neutral",
  });
  const { median } = voice.intonation.range;
  return { ...applyProsody(inParagraph(planned), sentence, median), voicePitch: median };
}
