import type { Decibels, Seconds } from "@syntagm/utterance";
import { peakLevel } from "../assess.ts";
import type { Sound } from "../folder/read-wav.ts";
import { toWav } from "../pcm.ts";
import type { Take } from "../take.ts";

/** Enough for a soft first or last sound, which lies outside what is measured as speech. */
const MARGIN: Seconds = 0.35;
/** About where a voice's own speech peaks. */
const PEAK: Decibels = -3;

/** A take as a WAV file to be heard beside the voice: as loud as that, and without the wait at its ends. */
export function asSpoken({ speech: [start, end] }: Take, { samples, sampleRate }: Sound): Uint8Array<ArrayBuffer> {
  const spoken = samples.subarray(Math.max(0, start - MARGIN) * sampleRate, (end + MARGIN) * sampleRate);
  const gain = 10 ** ((PEAK - peakLevel(spoken)) / 20);
  return toWav(
    spoken.map((sample) => Math.round(gain * sample)),
    sampleRate,
  );
}
