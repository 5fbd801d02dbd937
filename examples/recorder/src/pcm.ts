import type { Hertz } from "@syntagm/utterance";
// The engine's entry would bring the whole synthesizer into the page.
import { wavData, wavHeader } from "../../../packages/encoders/src/wav.ts";

/** Samples of 16 bits, as they are stored and saved. */
export type Pcm = Int16Array<ArrayBuffer>;

/** The largest sample. */
export const FULL_SCALE = 32767;

/** Rounds samples whose full scale is ±1. */
export function toPcm(samples: Float32Array): Pcm {
  return new Int16Array(wavData(samples).buffer as ArrayBuffer);
}

/** The pieces, end to end. */
export function joined(pieces: readonly Pcm[]): Pcm {
  const whole = new Int16Array(pieces.reduce((sum, { length }) => sum + length, 0));
  let filled = 0;
  for (const piece of pieces) {
    whole.set(piece, filled);
    filled += piece.length;
  }
  return whole;
}

/** A mono WAV file. */
export function toWav(samples: Pcm, sampleRate: Hertz): Blob {
  return new Blob([wavHeader(sampleRate, samples.length).slice(), samples], { type: "audio/wav" });
}
