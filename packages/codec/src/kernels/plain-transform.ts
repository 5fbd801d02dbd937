import { MAX_PACKET_SAMPLES, SCRATCH_AT } from "../constants.ts";
import { radixOf } from "../plans.ts";
import type { Kernels } from "./kernels.ts";

const { fround } = Math;

function real(re: number, im: number, cos: number, sin: number): number {
  return fround(fround(re * cos) - fround(im * sin));
}

function imaginary(re: number, im: number, cos: number, sin: number): number {
  return fround(fround(re * sin) + fround(im * cos));
}

/**
 * A DCT-IV is a complex FFT of half its size between two rotations. Here the FFT's input is dealt out to four lanes,
 * in groups of four real and then four imaginary parts. Each lane is transformed alone, and a last pass joins them.
 */
export function plainTransform(floats: Float32Array): Pick<Kernels, "dct" | "unfold"> {
  /** Pairs samples from both ends as complex numbers, and rotates them. Each step returns the next unused weight. */
  function deal(at: number, size: number, to: number, weights: number): number {
    for (let i = 0; i < size / 2; i++) {
      const place = 8 * (i >> 2) + (i & 3);
      const re = floats[at + 2 * i]!;
      const im = floats[at + size - 1 - 2 * i]!;
      floats[to + place] = real(re, im, floats[weights + place]!, floats[weights + place + 4]!);
      floats[to + place + 4] = imaginary(re, im, floats[weights + place]!, floats[weights + place + 4]!);
    }
    return weights + size;
  }

  /** One pass of a Stockham FFT, with the twiddle factors merged into each butterfly's matrix. */
  function pass(from: number, to: number, size: number, stride: number, radix: number, start: number): number {
    const span = size / radix;
    let weights = start;
    let out = to;
    for (let first = from; first < from + span; first += 8 * stride) {
      for (let k = 0; k < radix; k++, weights += 2 * radix) {
        for (let input = first; input < first + 8 * stride; input += 8, out += 8) {
          for (let lane = 0; lane < 4; lane++) {
            let sumRe = 0;
            let sumIm = 0;
            for (let w = weights, term = input + lane; w < weights + 2 * radix; w += 2, term += span) {
              sumRe = fround(sumRe + real(floats[term]!, floats[term + 4]!, floats[w]!, floats[w + 1]!));
              sumIm = fround(sumIm + imaginary(floats[term]!, floats[term + 4]!, floats[w]!, floats[w + 1]!));
            }
            floats[out + lane] = sumRe;
            floats[out + lane + 4] = sumIm;
          }
        }
      }
    }
    return weights;
  }

  /** Joins the lanes, rotates again, and sends real parts to even places and imaginary parts to odd ones. */
  function join(from: number, at: number, size: number, weights: number): void {
    for (let k = 0; k < size / 8; k++) {
      for (let quarter = 0; quarter < 4; quarter++) {
        let sumRe = 0;
        let sumIm = 0;
        for (let term = from + 8 * k, w = weights + 32 * k + quarter; term < from + 8 * k + 4; term++, w += 8) {
          sumRe = fround(sumRe + real(floats[term]!, floats[term + 4]!, floats[w]!, floats[w + 4]!));
          sumIm = fround(sumIm + imaginary(floats[term]!, floats[term + 4]!, floats[w]!, floats[w + 4]!));
        }
        const place = 2 * k + quarter * (size >> 2);
        floats[at + place] = sumRe;
        floats[at + size - 1 - place] = -sumIm;
      }
    }
  }

  return {
    dct(at, size, plan) {
      const groups = size >> 3;
      let from = SCRATCH_AT >> 2;
      let to = from + MAX_PACKET_SAMPLES;
      let weights = deal(at >> 2, size, from, plan >> 2);
      for (let stride = 1; stride < groups; stride *= radixOf(groups / stride)) {
        weights = pass(from, to, size, stride, radixOf(groups / stride), weights);
        const written = to;
        to = from;
        from = written;
      }
      join(from, at >> 2, size, weights);
    },

    unfold(at, reach, window) {
      const boundary = at >> 2;
      for (let i = 0; i < reach; i++) {
        const after = floats[boundary + i]!;
        const before = floats[boundary - 1 - i]!;
        const cos = floats[(window >> 2) + i]!;
        const sin = floats[(window >> 2) + reach + i]!;
        floats[boundary + i] = real(after, before, cos, sin);
        floats[boundary - 1 - i] = imaginary(after, before, cos, sin);
      }
    },
  };
}
