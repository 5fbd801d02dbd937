// Every loop over samples, four at a time. They may read, but never change, three samples past the end of a run.
// The hottest test at their ends: V8 moves no work out of a loop that might not run at all.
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

function cosineBy(x: v128, one: v128, a: v128, b: v128, c: v128): v128 {
  const square = f32x4.mul(x, x);
  return f32x4.add(one, f32x4.mul(square, f32x4.add(a, f32x4.mul(square, f32x4.add(b, f32x4.mul(square, c))))));
}

function term(index: i32): v128 {
  return v128.load32_splat(COSINE + 4 * index);
}

/** cos(πx / 2), for x from −1 to 1. */
export function cosine(x: v128): v128 {
  return cosineBy(x, term(0), term(1), term(2), term(3));
}

function twoTaps(at: usize, first: v128, second: v128): v128 {
  return f32x4.add(f32x4.mul(v128.load(at), first), f32x4.mul(v128.load(at, 4), second));
}

/** Writes `count` samples, and up to three more, that are read between those of the input by a row of eight weights. */
export function interpolate(out: usize, input: usize, count: i32, row: usize): void {
  const a = v128.load32_splat(row);
  const b = v128.load32_splat(row, 4);
  const c = v128.load32_splat(row, 8);
  const d = v128.load32_splat(row, 12);
  const e = v128.load32_splat(row, 16);
  const f = v128.load32_splat(row, 20);
  const g = v128.load32_splat(row, 24);
  const h = v128.load32_splat(row, 28);
  let at = input - 4 * (READ_AHEAD - 1);
  let to = out;
  do {
    const early = f32x4.add(twoTaps(at, a, b), twoTaps(at + 8, c, d));
    v128.store(to, f32x4.add(early, f32x4.add(twoTaps(at + 16, e, f), twoTaps(at + 24, g, h))));
    at += 16;
    to += 16;
  } while (to < out + 4 * count);
}

/**
 * Adds `count` samples, and at least one, to `out` under the window `gain × cos(πx / 2)`, or its square if `hann`. For
 * sample `i`, x is `from + i × slope`.
 */
export function addWindowed(out: usize, input: usize, count: i32, gain: f32, from: f32, slope: f32, hann: bool): void {
  const one = term(0);
  const a = term(1);
  const b = term(2);
  const c = term(3);
  const gains = f32x4.splat(gain);
  const step = f32x4.splat(4 * slope);
  let x = line(from, slope);
  let i = 0;
  do {
    let window = cosineBy(x, one, a, b, c);
    if (hann) window = f32x4.mul(window, window);
    let added = f32x4.mul(f32x4.mul(gains, window), v128.load(input + i));
    if (i > 4 * count - 16) added = v128.and(added, maskFor(count - (i >> 2)));
    v128.store(out + i, f32x4.add(v128.load(out + i), added));
    x = f32x4.add(x, step);
    i += 16;
  } while (i < 4 * count);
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
