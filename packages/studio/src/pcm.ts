import { wavHeader } from "@syntagm/encoders/wav";
import type { Hertz } from "@syntagm/utterance";

/** Samples of 16 bits, as they are stored and saved. */
export type Pcm = Int16Array<ArrayBuffer>;

/** The largest sample. */
export const FULL_SCALE = 32767;

/** Rounds samples whose full scale is ±1. The engine does this in WebAssembly, which the page does not load. */
export function toPcm(samples: Float32Array): Pcm {
  return Int16Array.from(samples, (sample) => Math.round(FULL_SCALE * Math.max(-1, Math.min(1, sample))));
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
export function toWav(samples: Pcm, sampleRate: Hertz): Uint8Array<ArrayBuffer> {
  const header = wavHeader(sampleRate, samples.length);
  const file = new Uint8Array(header.length + samples.byteLength);
  file.set(header);
  file.set(new Uint8Array(samples.buffer, samples.byteOffset, samples.byteLength), header.length);
  return file;
}
