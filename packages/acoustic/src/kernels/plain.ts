import { plainMemory } from "@syntagm/simd";
import { COSINE_A, COSINE_B, COSINE_C, PRE_EMPHASIS, READ_AHEAD } from "../constants.ts";
import type { Kernels } from "./kernels.ts";

const { fround } = Math;

const line = (i: number, from: number, slope: number): number => fround(fround(from) + fround(i * fround(slope)));

function cosine(x: number): number {
  const square = fround(x * x);
  const high = fround(fround(COSINE_B) + fround(square * fround(COSINE_C)));
  const low = fround(fround(COSINE_A) + fround(square * high));
  return fround(1 + fround(square * low));
}

/** The kernels for hosts without WebAssembly SIMD. */
export function plainKernels(): Kernels {
  const memory = plainMemory();
  const lanes = new Float32Array(4);

  function twoTaps(at: number, row: number): number {
    const { floats } = memory;
    return fround(fround(floats[at]! * floats[row]!) + fround(floats[at + 1]! * floats[row + 1]!));
  }
  const fourTaps = (at: number, row: number): number => fround(twoTaps(at, row) + twoTaps(at + 2, row + 2));

  /** Adds up the products of two signals, less `emphasis` times their previous samples, as four SIMD lanes would. */
  function dot(left: number, right: number, count: number, emphasis: number): number {
    const { floats } = memory;
    lanes.fill(0);
    for (let i = 0, a = left >> 2, b = right >> 2; i < count; i++, a++, b++) {
      const x = emphasis ? fround(floats[a]! - fround(emphasis * floats[a - 1]!)) : floats[a]!;
      const y = emphasis ? fround(floats[b]! - fround(emphasis * floats[b - 1]!)) : floats[b]!;
      lanes[i & 3]! += fround(x * y);
    }
    return fround(fround(lanes[0]! + lanes[2]!) + fround(lanes[1]! + lanes[3]!));
  }

  return {
    reserve: memory.reserve,

    addWindowed(out, input, count, row, gain, from, slope, hann) {
      const { floats } = memory;
      for (let i = 0, at = input >> 2; i < count; i++, at++) {
        const first = at - READ_AHEAD + 1;
        const sample = row ? fround(fourTaps(first, row >> 2) + fourTaps(first + 4, (row >> 2) + 4)) : floats[at]!;
        const window = cosine(line(i, from, slope));
        floats[(out >> 2) + i]! += fround(fround(fround(gain) * (hann ? fround(window * window) : window)) * sample);
      }
    },

    fade(at, count, from, slope) {
      for (let i = 0; i < count; i++) {
        const window = cosine(line(i, from, slope));
        memory.floats[(at >> 2) + i]! *= fround(window * window);
      }
    },

    scale(out, input, count, gain, slope) {
      const { floats } = memory;
      for (let i = 0; i < count; i++) floats[(out >> 2) + i] = floats[(input >> 2) + i]! * line(i, gain, slope);
    },

    addScaled(out, input, count, gain) {
      const { floats } = memory;
      for (let i = 0; i < count; i++) floats[(out >> 2) + i]! += fround(floats[(input >> 2) + i]! * fround(gain));
    },

    correlation(left, right, count) {
      const sum = (a: number, b: number): number => dot(a, b, count, fround(PRE_EMPHASIS));
      return sum(left, right) / Math.sqrt((sum(left, left) + 1e-12) * (sum(right, right) + 1e-12));
    },

    energy: (at, count) => dot(at, at, count, 0),

    peak(at, count) {
      let most = 0;
      for (let i = 0; i < count; i++) most = Math.max(most, Math.abs(memory.floats[(at >> 2) + i]!));
      return most;
    },
  };
}
