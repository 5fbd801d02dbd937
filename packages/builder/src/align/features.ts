import { MelCepstrum } from "@syntagm/signal";
import type { Hertz, Milliseconds } from "@syntagm/utterance";

/** The step of the final alignment. */
export const FRAME: Milliseconds = 5;
/** Cepstra in a frame. Their slopes follow them. */
export const CEPSTRA = 13;
/** Values in a frame. */
export const DIMENSIONS = 2 * CEPSTRA;

/** Short, to keep boundaries sharp, but still longer than the period of a low voice. */
const WINDOW: Milliseconds = 18;
/** Mel bands under the cepstra. */
const BANDS = 24;
const MAX_HZ: Hertz = 7800;
/** Frames on each side in the regression that gives a slope. */
const SLOPE_REACH = 2;
/** Noise 60 dB under speech, so that gated or synthetic silence looks like a quiet room. */
const DITHER = 2.5e-4;

/** What the aligner hears of a take. */
export interface Features {
  readonly frames: number;
  /** `DIMENSIONS` values for each frame. Frame `i` covers steps `i` to `i + 1`. */
  readonly values: Float32Array;
}

/** Mel cepstra and their slopes, every 5 ms unless another step is given. */
export function extractFeatures(samples: Float32Array, sampleRate: Hertz, step: Milliseconds = FRAME): Features {
  const hop = (sampleRate * step) / 1000;
  const frames = Math.floor(samples.length / hop);
  const dithered = new Float32Array(samples.length);
  for (let i = 0, noise = 1; i < samples.length; i++) {
    noise = (Math.imul(noise, 1664525) + 1013904223) | 0;
    dithered[i] = samples[i]! + (DITHER * noise) / 2 ** 32;
  }
  const cepstrum = new MelCepstrum({
    sampleRate,
    windowMs: WINDOW,
    bands: BANDS,
    coefficients: CEPSTRA,
    maxHz: MAX_HZ,
  });
  const values = new Float32Array(frames * DIMENSIONS);
  for (let frame = 0; frame < frames; frame++) cepstrum.at(dithered, (frame + 0.5) * hop, values, frame * DIMENSIONS);
  for (let frame = 0; frame < frames; frame++) {
    for (let k = 1; k <= SLOPE_REACH; k++) {
      const before = Math.max(0, frame - k) * DIMENSIONS;
      const after = Math.min(frames - 1, frame + k) * DIMENSIONS;
      for (let i = 0; i < CEPSTRA; i++) {
        values[frame * DIMENSIONS + CEPSTRA + i]! += k * (values[after + i]! - values[before + i]!);
      }
    }
  }
  return { frames, values };
}

/** Every other frame: training needs no finer step. */
export function halveFrameRate({ frames, values }: Features): Features {
  const kept = frames >> 1;
  const halved = new Float32Array(kept * DIMENSIONS);
  for (let frame = 0; frame < kept; frame++) {
    halved.set(values.subarray(2 * frame * DIMENSIONS, (2 * frame + 1) * DIMENSIONS), frame * DIMENSIONS);
  }
  return { frames: kept, values: halved };
}
