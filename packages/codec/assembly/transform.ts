import { MAX_PACKET_SAMPLES, SCRATCH_AT } from "../src/constants";
import { butterfly2, butterfly3, butterfly5, imaginary, real } from "./butterflies";

/** The bytes of four complex numbers. */
const GROUP = 32;

/**
 * The DCT-IV of `size` values, in place. It is its own inverse, and a complex FFT of half its size between two
 * rotations. The FFT's input is dealt out to four lanes. Each lane is transformed alone, and a last pass joins them.
 */
export function dct(at: usize, size: i32, plan: usize): void {
  let from: usize = SCRATCH_AT;
  let to: usize = SCRATCH_AT + 4 * MAX_PACKET_SAMPLES;
  deal(at, size, plan, from);
  let weights = plan + 4 * size;
  for (let rest = size >> 3, run = GROUP; rest > 1; ) {
    const radix = rest % 5 === 0 ? 5 : rest % 3 === 0 ? 3 : 2;
    weights = pass(from, to, 4 * size, run, radix, weights);
    rest /= radix;
    run *= radix;
    const written = to;
    to = from;
    from = written;
  }
  join(from, size, weights, at);
}

/** Pairs samples from both ends as complex numbers, and rotates them. */
function deal(at: usize, size: i32, weights: usize, to: usize): void {
  for (let i = 0; i < 4 * size; i += GROUP) {
    const back = at + 4 * size - GROUP - i;
    const re = v128.shuffle<f32>(v128.load(at + i), v128.load(at + i, 16), 0, 2, 4, 6);
    const im = v128.shuffle<f32>(v128.load(back), v128.load(back, 16), 7, 5, 3, 1);
    const cos = v128.load(weights + i);
    const sin = v128.load(weights + i, 16);
    v128.store(to + i, real(re, im, cos, sin));
    v128.store(to + i, imaginary(re, im, cos, sin), 16);
  }
}

/** One pass of a Stockham FFT over `bytes` of groups. Returns the next unused weight. */
function pass(from: usize, to: usize, bytes: usize, run: usize, radix: usize, start: usize): usize {
  const span = bytes / radix;
  let weights = start;
  for (let first = from, out = to; first < from + span; first += run, out += radix * run, weights += 8 * (radix - 1)) {
    for (let i: usize = 0; i < run; i += GROUP) {
      if (radix === 2) inline.always(butterfly2(first + i, span, out + i, run, weights));
      else if (radix === 3) inline.always(butterfly3(first + i, span, out + i, run, weights));
      else inline.always(butterfly5(first + i, span, out + i, run, weights));
    }
  }
  return weights;
}

/** Joins the lanes, rotates again, and sends real parts to even places and imaginary parts to odd ones. */
function join(from: usize, size: i32, start: usize, at: usize): void {
  for (let k = 0, weights = start; k < size >> 3; k++) {
    let re = f32x4.splat(0);
    let im = re;
    for (let lane = from + GROUP * k, end = lane + 16; lane < end; lane += 4, weights += GROUP) {
      const laneRe = v128.load32_splat(lane);
      const laneIm = v128.load32_splat(lane, 16);
      const cos = v128.load(weights);
      const sin = v128.load(weights, 16);
      re = f32x4.add(re, real(laneRe, laneIm, cos, sin));
      im = f32x4.sub(im, imaginary(laneRe, laneIm, cos, sin));
    }
    const even = at + 8 * k;
    const odd = at + 4 * size - 4 - 8 * k;
    v128.store32_lane(even, re, 0);
    v128.store32_lane(even + size, re, 1);
    v128.store32_lane(even + 2 * size, re, 2);
    v128.store32_lane(even + 3 * size, re, 3);
    v128.store32_lane(odd, im, 0);
    v128.store32_lane(odd - size, im, 1);
    v128.store32_lane(odd - 2 * size, im, 2);
    v128.store32_lane(odd - 3 * size, im, 3);
  }
}

function reversed(v: v128): v128 {
  return v128.shuffle<f32>(v, v, 3, 2, 1, 0);
}

/** Cancels the aliasing in `reach` samples on each side of the boundary between two blocks. */
export function unfold(at: usize, reach: i32, window: usize): void {
  for (let i = 0; i < 4 * reach; i += 16) {
    const after = v128.load(at + i);
    const before = reversed(v128.load(at - 16 - i));
    const cos = v128.load(window + i);
    const sin = v128.load(window + 4 * reach + i);
    v128.store(at + i, real(after, before, cos, sin));
    v128.store(at - 16 - i, reversed(imaginary(after, before, cos, sin)));
  }
}
