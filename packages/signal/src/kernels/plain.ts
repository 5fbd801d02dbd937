import { plainMemory } from "@syntagm/simd";
import { type Kernels, TAP_GROUP } from "./kernels.ts";

const { fround } = Math;
/** A double this large has no fraction, so adding it rounds to the nearest integer. */
const ROUNDER = 1.5 * 2 ** 52;

/** The kernels for hosts without WebAssembly SIMD. They round as the others do, so the samples are the same. */
export function plainKernels(): Kernels {
  const memory = plainMemory();

  /** What one lane of the SIMD kernel adds up. */
  function lane(row: number, taps: number, input: number): number {
    const { floats } = memory;
    let sum = 0;
    for (let tap = 0; tap < taps; tap += TAP_GROUP) {
      const low = fround(floats[input + tap]! * floats[row + tap]!);
      const high = fround(floats[input + tap + 4]! * floats[row + tap + 4]!);
      sum = fround(sum + fround(low + high));
    }
    return sum;
  }

  return {
    reserve: memory.reserve,

    convolve(row, taps, input, inputStride, output, outputStride, count) {
      const first = row >> 2;
      for (let i = 0; i < count; i++) {
        const at = (input + i * inputStride) >> 2;
        const even = fround(lane(first, taps, at) + lane(first + 2, taps, at + 2));
        const odd = fround(lane(first + 1, taps, at + 1) + lane(first + 3, taps, at + 3));
        memory.floats[(output + i * outputStride) >> 2] = even + odd;
      }
    },

    toPcm(input, output, count) {
      const { floats } = memory;
      const pcm = new Int16Array(floats.buffer, output, count);
      for (let i = 0; i < count; i++) {
        pcm[i] = 32767 * Math.max(-1, Math.min(1, floats[(input >> 2) + i]!)) + ROUNDER - ROUNDER;
      }
    },
  };
}
