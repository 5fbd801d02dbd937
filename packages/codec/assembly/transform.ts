// AssemblyScript. The twin of ../src/kernels/plain-transform.ts, which explains the steps.

import { MAX_PACKET_SAMPLES, SCRATCH_AT } from "../src/constants";

function reversed(v: v128): v128 {
  return v128.shuffle<f32>(v, v, 3, 2, 1, 0);
}

function real(re: v128, im: v128, cos: v128, sin: v128): v128 {
  return f32x4.sub(f32x4.mul(re, cos), f32x4.mul(im, sin));
}

function imaginary(re: v128, im: v128, cos: v128, sin: v128): v128 {
  return f32x4.add(f32x4.mul(re, sin), f32x4.mul(im, cos));
}

export function dct(at: i32, size: i32, plan: i32): void {
  const groups = size >> 3;
  let weights = plan;
  let from = SCRATCH_AT;
  let to = SCRATCH_AT + 4 * MAX_PACKET_SAMPLES;
  for (let i = 0; i < 32 * groups; i += 32, weights += 32) {
    const back = at + 4 * size - 32 - i;
    const re = v128.shuffle<f32>(v128.load(at + i), v128.load(at + i, 16), 0, 2, 4, 6);
    const im = v128.shuffle<f32>(v128.load(back), v128.load(back, 16), 7, 5, 3, 1);
    const cos = v128.load(weights);
    const sin = v128.load(weights, 16);
    v128.store(from + i, inline.always(real(re, im, cos, sin)));
    v128.store(from + i, inline.always(imaginary(re, im, cos, sin)), 16);
  }
  for (let stride = 1; stride < groups; ) {
    const rest = groups / stride;
    const radix = rest % 5 === 0 ? 5 : rest % 3 === 0 ? 3 : rest % 4 === 0 ? 4 : 2;
    const span = (32 * groups) / radix;
    const run = 32 * stride;
    let out = to;
    for (let first = from; first < from + span; first += run) {
      for (let k = 0; k < radix; k++, weights += 8 * radix) {
        for (let input = first; input < first + run; input += 32, out += 32) {
          let sumRe = f32x4.splat(0);
          let sumIm = sumRe;
          for (let w = weights, term = input; w < weights + 8 * radix; w += 8, term += span) {
            const re = v128.load(term);
            const im = v128.load(term, 16);
            const cos = v128.load32_splat(w);
            const sin = v128.load32_splat(w, 4);
            sumRe = f32x4.add(sumRe, inline.always(real(re, im, cos, sin)));
            sumIm = f32x4.add(sumIm, inline.always(imaginary(re, im, cos, sin)));
          }
          v128.store(out, sumRe);
          v128.store(out, sumIm, 16);
        }
      }
    }
    stride *= radix;
    const written = to;
    to = from;
    from = written;
  }
  for (let k = 0; k < groups; k++) {
    let sumRe = f32x4.splat(0);
    let sumIm = sumRe;
    for (let lane = from + 32 * k; lane < from + 32 * k + 16; lane += 4, weights += 32) {
      const re = v128.load32_splat(lane);
      const im = v128.load32_splat(lane, 16);
      const cos = v128.load(weights);
      const sin = v128.load(weights, 16);
      sumRe = f32x4.add(sumRe, inline.always(real(re, im, cos, sin)));
      sumIm = f32x4.add(sumIm, inline.always(imaginary(re, im, cos, sin)));
    }
    sumIm = f32x4.neg(sumIm);
    const even = at + 8 * k;
    const odd = at + 4 * size - 4 - 8 * k;
    v128.store32_lane(even, sumRe, 0);
    v128.store32_lane(even + size, sumRe, 1);
    v128.store32_lane(even + 2 * size, sumRe, 2);
    v128.store32_lane(even + 3 * size, sumRe, 3);
    v128.store32_lane(odd, sumIm, 0);
    v128.store32_lane(odd - size, sumIm, 1);
    v128.store32_lane(odd - 2 * size, sumIm, 2);
    v128.store32_lane(odd - 3 * size, sumIm, 3);
  }
}

export function unfold(at: i32, reach: i32, window: i32): void {
  for (let i = 0; i < 4 * reach; i += 16) {
    const after = v128.load(at + i);
    const before = reversed(v128.load(at - 16 - i));
    const cos = v128.load(window + i);
    const sin = v128.load(window + 4 * reach + i);
    v128.store(at + i, inline.always(real(after, before, cos, sin)));
    v128.store(at - 16 - i, reversed(inline.always(imaginary(after, before, cos, sin))));
  }
}
