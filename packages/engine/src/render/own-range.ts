import { mapPhones, type PlannedSentence } from "@syntagm/utterance";
import type { LoadedVoice } from "../load/voice.ts";
import { F0_RANGE } from "../plan/adjust.ts";

/** A sentence that was planned for another voice, with its melody moved to this voice's pitch. */
export function inOwnRange(sentence: PlannedSentence, voice: LoadedVoice): PlannedSentence {
  const { median } = voice.intonation.range;
  const { voicePitch = voice.assumedPitch ?? median } = sentence;
  if (voicePitch === median) return sentence;
  const [low, high] = F0_RANGE;
  return mapPhones({ ...sentence, voicePitch: median }, (phone) => ({
    ...phone,
    f0: phone.f0.map(({ at, hz }) => ({ at, hz: Math.max(low, Math.min(high, (hz * median) / voicePitch)) })),
  }));
}
