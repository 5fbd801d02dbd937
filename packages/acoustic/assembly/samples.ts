// Every loop over samples, four at a time. They may read, but never change, three samples past the end of a run.
import { largestOfFloats, sumOfFloats } from "../../simd/assembly/lanes";

/** What interpolation reads on each side of a sample. */
export const READ_AHEAD = 4;

/** Takes the weight off the fundamental, which always matches, so that the formants decide a correlation. */
const PRE_EMPHASIS = memory.data<f32>([0.8]);
/** 1 + x²(A + x²(B + x²C)) is within 0.00002 of cos(πx / 2) for x from 0 to 1, and meets it at both ends. */
const COSINE = memory.data<f32>([1, -1.2335217, 0.2526181, -0.0190964]);
const STEPS = memory.data<f32>([0, 1, 2, 3]);
const MASKS = memory.data<i32>([-1, -1, -1, -1, 0, 0, 0, 0]);

/** All ones in the first lanes, if fewer than four samples are left, and otherwise in all. */
function maskFor(left: i32): v128 {
  return v128.load(MASKS + 16 - 4 * min(4, left));
}

/** Four steps along a line. */
function line(from: f32, slope: f32): v128 {
  return f32x4.add(f32x4.splat(from), f32x4.mul(v128.load(STEPS), f32x4.splat(slope)));
}

/** cos(πx / 2), for x from −1 to 1. */
export function cosine(x: v128): v128 {
  const square = f32x4.mul(x, x);
  const high = f32x4.add(v128.load32_splat(COSINE, 8), f32x4.mul(square, v128.load32_splat(COSINE, 12)));
  const low = f32x4.add(v128.load32_splat(COSINE, 4), f32x4.mul(square, high));
  return f32x4.add(v128.load32_splat(COSINE), f32x4.mul(square, low));
}

function twoTaps(at: usize, row: usize): v128 {
  return f32x4.add(
    f32x4.mul(v128.load(at), v128.load32_splat(row)),
    f32x4.mul(v128.load(at, 4), v128.load32_splat(row, 4)),
  );
}

/** Four samples read between those at `at`, by a row of eight weights. */
function interpolated(at: usize, row: usize): v128 {
  const first = at - 4 * (READ_AHEAD - 1);
  const early = f32x4.add(twoTaps(first, row), twoTaps(first + 8, row + 8));
  return f32x4.add(early, f32x4.add(twoTaps(first + 16, row + 16), twoTaps(first + 24, row + 24)));
}

/**
 * Adds `count` samples to `out` under the window `gain × cos(πx / 2)`, or its square if `hann`. For sample `i`, x is
 * `from + i × slope`. Unless `row` is 0, it holds the weights that read the input between its samples.
 */
export function addWindowed(
  out: usize,
  input: usize,
  count: i32,
  row: usize,
  gain: f32,
  from: f32,
  slope: f32,
  hann: bool,
): void {
  const gains = f32x4.splat(gain);
  const step = f32x4.splat(4 * slope);
  let x = line(from, slope);
  for (let left = count, to = out, at = input; left > 0; left -= 4, to += 16, at += 16, x = f32x4.add(x, step)) {
    let window = cosine(x);
    if (hann) window = f32x4.mul(window, window);
    let added = f32x4.mul(f32x4.mul(gains, window), row ? interpolated(at, row) : v128.load(at));
    if (left < 4) added = v128.and(added, maskFor(left));
    v128.store(to, f32x4.add(v128.load(to), added));
  }
}

function storeFirst(at: usize, values: v128, left: i32): void {
  v128.store(at, left < 4 ? v128.bitselect(values, v128.load(at), maskFor(left)) : values);
}

/** Multiplies samples in place by the same window, squared. */
export function fade(at: usize, count: i32, from: f32, slope: f32): void {
  for (let i = 0; i < count; i += 4) {
    const window = cosine(line(from + <f32>i * slope, slope));
    storeFirst(at + 4 * i, f32x4.mul(f32x4.mul(window, window), v128.load(at + 4 * i)), count - i);
  }
}

/** Writes the input times `gain + i × slope`. It may work in place. */
export function scale(out: usize, input: usize, count: i32, gain: f32, slope: f32): void {
  const step = f32x4.splat(4 * slope);
  let gains = line(gain, slope);
  for (let i = 0; i < count; i += 4, gains = f32x4.add(gains, step))
    storeFirst(out + 4 * i, f32x4.mul(v128.load(input + 4 * i), gains), count - i);
}

function emphasised(at: usize): v128 {
  return f32x4.sub(v128.load(at), f32x4.mul(v128.load32_splat(PRE_EMPHASIS), v128.load(at - 4)));
}

/** The normalised correlation of two runs of samples after pre-emphasis, which reads one sample before each. */
export function correlate(left: usize, right: usize, count: i32): f64 {
  let xy = f32x4.splat(0);
  let xx = xy;
  let yy = xy;
  for (let i = 0; i < count; i += 4) {
    let x = emphasised(left + 4 * i);
    let y = emphasised(right + 4 * i);
    if (count - i < 4) {
      x = v128.and(x, maskFor(count - i));
      y = v128.and(y, maskFor(count - i));
    }
    xy = f32x4.add(xy, f32x4.mul(x, y));
    xx = f32x4.add(xx, f32x4.mul(x, x));
    yy = f32x4.add(yy, f32x4.mul(y, y));
  }
  return <f64>sumOfFloats(xy) / sqrt((<f64>sumOfFloats(xx) + 1e-12) * (<f64>sumOfFloats(yy) + 1e-12));
}

function loadFirst(at: usize, left: i32): v128 {
  return left < 4 ? v128.and(v128.load(at), maskFor(left)) : v128.load(at);
}

/** The sum of the squares. */
export function energy(at: usize, count: i32): f64 {
  let sum = f32x4.splat(0);
  for (let i = 0; i < count; i += 4) {
    const samples = loadFirst(at + 4 * i, count - i);
    sum = f32x4.add(sum, f32x4.mul(samples, samples));
  }
  return sumOfFloats(sum);
}

/** The largest magnitude. */
export function peak(at: usize, count: i32): f32 {
  let most = f32x4.splat(0);
  for (let i = 0; i < count; i += 4) most = f32x4.pmax(most, f32x4.abs(loadFirst(at + 4 * i, count - i)));
  return largestOfFloats(most);
}
