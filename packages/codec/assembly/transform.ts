import { MAX_PACKET_SAMPLES, SCRATCH_AT } from "../src/constants";
import { butterfly2, butterfly3, butterfly4, butterfly5, imaginary, real } from "./butterflies";

/** The bytes of four complex numbers. */
const GROUP = 32;
/** Four groups that are being joined. */
const LANES_AT = memory.data(4 * GROUP, 16);
/** What the second rotation adds in each later quarter of the output: the cosine and sine of so many sixteenths of a turn. */
const QUARTERS = memory.data<f32>([0.9238795, -0.38268343, Mathf.SQRT1_2, -Mathf.SQRT1_2, 0.38268343, -0.9238795]);

/**
 * The DCT-IV of `size` values, in place. It is its own inverse, and a complex FFT of half its size between two
 * rotations. The FFT's input is dealt out to four lanes. Each lane is transformed alone, and a last pass joins them.
 */
export function dct(at: usize, size: i32, plan: usize): void {
  let from: usize = SCRATCH_AT;
  let to: usize = SCRATCH_AT + 4 * MAX_PACKET_SAMPLES;
  deal(at, size, plan, from);
  let weights = plan + 4 * size;
  let run: usize = GROUP;
  // Every size is 40 times some twos and threes.
  for (let rest = size / 40; rest > 1; ) {
    const radix = rest % 3 === 0 ? 3 : rest % 4 === 0 ? 4 : 2;
    weights = pass(from, to, 4 * size, run, radix, weights);
    rest /= radix;
    run *= radix;
    const written = to;
    to = from;
    from = written;
  }
  for (let i: usize = 0; i < run; i += GROUP) inline.always(butterfly5(from + i, run, to + i));
  join(to, size, weights, from);
  gather(from, size, at);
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
      if (radix === 3) inline.always(butterfly3(first + i, span, out + i, run, weights));
      else if (radix === 4) inline.always(butterfly4(first + i, span, out + i, run, weights));
      else inline.always(butterfly2(first + i, span, out + i, run, weights));
    }
  }
  return weights;
}

function reversed(v: v128): v128 {
  return v128.shuffle<f32>(v, v, 3, 2, 1, 0);
}

/** Turns four registers that are a group apart, so that each holds what was one lane of them all. */
function transpose(from: usize, to: usize): void {
  const firstLow = v128.shuffle<f32>(v128.load(from), v128.load(from, GROUP), 0, 4, 1, 5);
  const firstHigh = v128.shuffle<f32>(v128.load(from), v128.load(from, GROUP), 2, 6, 3, 7);
  const lastLow = v128.shuffle<f32>(v128.load(from, 2 * GROUP), v128.load(from, 3 * GROUP), 0, 4, 1, 5);
  const lastHigh = v128.shuffle<f32>(v128.load(from, 2 * GROUP), v128.load(from, 3 * GROUP), 2, 6, 3, 7);
  v128.store(to, v128.shuffle<f64>(firstLow, lastLow, 0, 2));
  v128.store(to, v128.shuffle<f64>(firstLow, lastLow, 1, 3), GROUP);
  v128.store(to, v128.shuffle<f64>(firstHigh, lastHigh, 0, 2), 2 * GROUP);
  v128.store(to, v128.shuffle<f64>(firstHigh, lastHigh, 1, 3), 3 * GROUP);
}

/** Multiplies a group in place by a group of weights. */
function rotate(group: usize, weights: usize): void {
  const re = v128.load(group);
  const im = v128.load(group, 16);
  const cos = v128.load(weights);
  const sin = v128.load(weights, 16);
  v128.store(group, real(re, im, cos, sin));
  v128.store(group, imaginary(re, im, cos, sin), 16);
}

/**
 * Joins the lanes by a pass of radix 4, whose twiddle factors include the second rotation. It takes four groups at a
 * time, and the last four may overlap those before. It writes all the real parts, and then all the imaginary ones.
 */
function join(from: usize, size: i32, start: usize, to: usize): void {
  const groups = size >> 3;
  for (let next = 0, weights = start; next < groups; next += 4, weights += 4 * GROUP) {
    const first = min(next, groups - 4);
    inline.always(transpose(from + GROUP * first, LANES_AT));
    inline.always(transpose(from + GROUP * first + 16, LANES_AT + 16));
    inline.always(rotate(LANES_AT, weights));
    inline.always(rotate(LANES_AT + GROUP, weights + GROUP));
    inline.always(rotate(LANES_AT + 2 * GROUP, weights + 2 * GROUP));
    inline.always(rotate(LANES_AT + 3 * GROUP, weights + 3 * GROUP));
    inline.always(butterfly4(LANES_AT, GROUP, LANES_AT, GROUP, QUARTERS));
    for (let quarter = 0, out = to + 4 * first; quarter < 4 * GROUP; quarter += GROUP, out += 4 * groups) {
      v128.store(out, v128.load(LANES_AT + quarter));
      v128.store(out + 2 * size, v128.load(LANES_AT + quarter, 16));
    }
  }
}

/** Sends real parts to even places, and imaginary parts to odd ones from the end backwards. */
function gather(from: usize, size: i32, at: usize): void {
  for (let i = 0; i < 2 * size; i += 16) {
    const even = v128.load(from + i);
    const odd = f32x4.neg(reversed(v128.load(from + 4 * size - 16 - i)));
    v128.store(at + 2 * i, v128.shuffle<f32>(even, odd, 0, 4, 1, 5));
    v128.store(at + 2 * i, v128.shuffle<f32>(even, odd, 2, 6, 3, 7), 16);
  }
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
