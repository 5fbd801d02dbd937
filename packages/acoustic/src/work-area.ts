// The kernels' memory. It holds the interpolation table, then the sentence so far, then the signals of one stretch.
// A sentence is rendered without a break, so one area serves the whole thread.

import { startSimd } from "@syntagm/simd";
import { READ_AHEAD, TAPS } from "./constants.ts";
import type { Kernels } from "./kernels/kernels.ts";
import { plainKernels } from "./kernels/plain.ts";
import { SIMD_MODULE } from "./kernels/simd-module.ts";

/** At 16 kHz a whole sample is 1.4% of a woman's period, which would be heard as roughness. So frames are placed to 1/32 of one. */
export const PHASES = 32;
const SENTENCE_AT = 4 * PHASES * TAPS;
/** The kernels read whole groups of four floats. */
const OVERRUN_BYTES = 16;

/** Samples in the work area. They last until their stretch is added to the sentence. */
export interface Signal {
  /** The byte at which they start. */
  readonly at: number;
  readonly length: number;
  /** The position of the first in the recordings, or 0 for output. */
  readonly origin: number;
}

/** The thread's kernels, once a sentence has begun. */
export let kernels: Kernels;
let floats = new Float32Array(0);
let sentenceEnd = SENTENCE_AT;
let used = SENTENCE_AT;

/** The byte of the weights that read a signal `phase / PHASES` of a sample late. Phase 0 needs none, and gives 0. */
export const rowOf = (phase: number): number => 4 * TAPS * phase;

/** The byte of a signal's sample. */
export const byteOf = ({ at, origin }: Signal, position: number): number => at + 4 * (position - origin);

/** Starts an empty sentence. */
export function beginSentence(): void {
  sentenceEnd = used = SENTENCE_AT;
  if (kernels) return;
  kernels = startSimd<Kernels>(SIMD_MODULE) ?? plainKernels();
  take(0);
  for (let phase = 1; phase < PHASES; phase++) floats.set(windowedSinc(phase / PHASES), phase * TAPS);
}

function windowedSinc(delay: number): number[] {
  const row = Array.from({ length: TAPS }, (_, tap) => {
    const x = Math.PI * (tap - READ_AHEAD + 1 - delay);
    return (Math.sin(x) / x) * Math.cos(x / (TAPS + 1)) ** 2;
  });
  const sum = row.reduce((total, weight) => total + weight);
  return row.map((weight) => weight / sum);
}

function take(length: number): number {
  const at = used;
  used += 4 * length;
  if (used + OVERRUN_BYTES > floats.byteLength) floats = new Float32Array(kernels.reserve(used + OVERRUN_BYTES));
  return at;
}

/** Zeros in the work area. The view lasts until the next call. */
export function silence(length: number): Float32Array {
  const at = take(length) / 4;
  return floats.subarray(at, at + length).fill(0);
}

/** The signal that a view from `silence` holds. */
export function signalOf({ byteOffset, length }: Float32Array, origin = 0): Signal {
  return { at: byteOffset, length, origin };
}

/** Adds a signal to the end of the sentence, which ends all signals. Returns the sentence's new length. */
export function addToSentence({ at, length }: Signal): number {
  floats.copyWithin(sentenceEnd / 4, at / 4, at / 4 + length);
  used = sentenceEnd += 4 * length;
  return (sentenceEnd - SENTENCE_AT) / 4;
}

/** The sentence's samples. The view lasts until the next sentence begins. */
export function sentenceSamples(): Float32Array {
  return floats.subarray(SENTENCE_AT / 4, sentenceEnd / 4);
}
