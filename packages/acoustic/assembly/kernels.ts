// AssemblyScript. The same loops as ../src/kernels/plain.ts, four floats at a time; ../src/kernels/kernels.ts documents
// them. `npm run build:kernels` compiles this file.

import { COSINE_A, COSINE_B, COSINE_C, PRE_EMPHASIS, READ_AHEAD } from "../src/constants";

function indices(first: i32): v128 {
  return i32x4.add(i32x4.splat(first), i32x4(0, 1, 2, 3));
}

/** All ones in the lanes that are below `count`. */
function inside(first: i32, count: i32): v128 {
  return i32x4.lt_s(inline.always(indices(first)), i32x4.splat(count));
}

function line(first: i32, from: f32, slope: f32): v128 {
  const steps = f32x4.convert_i32x4_s(inline.always(indices(first)));
  return f32x4.add(f32x4.splat(from), f32x4.mul(steps, f32x4.splat(slope)));
}

function cosine(x: v128): v128 {
  const square = f32x4.mul(x, x);
  const high = f32x4.add(f32x4.splat(<f32>COSINE_B), f32x4.mul(square, f32x4.splat(<f32>COSINE_C)));
  const low = f32x4.add(f32x4.splat(<f32>COSINE_A), f32x4.mul(square, high));
  return f32x4.add(f32x4.splat(1), f32x4.mul(square, low));
}

function storeInside(at: i32, values: v128, first: i32, count: i32): void {
  if (first + 4 <= count) v128.store(at, values);
  else v128.store(at, v128.bitselect(values, v128.load(at), inline.always(inside(first, count))));
}

function loadInside(at: i32, first: i32, count: i32): v128 {
  return v128.and(v128.load(at), inline.always(inside(first, count)));
}

function sumOfLanes(v: v128): f64 {
  const pairs = f32x4.add(v, v128.shuffle<f32>(v, v, 2, 3, 0, 1));
  return <f64>(f32x4.extract_lane(pairs, 0) + f32x4.extract_lane(pairs, 1));
}

function twoTaps(at: i32, row: i32): v128 {
  const first = f32x4.mul(v128.load(at), v128.load32_splat(row));
  return f32x4.add(first, f32x4.mul(v128.load(at, 4), v128.load32_splat(row, 4)));
}

function fourTaps(at: i32, row: i32): v128 {
  return f32x4.add(inline.always(twoTaps(at, row)), inline.always(twoTaps(at + 8, row + 8)));
}

export function addWindowed(
  out: i32,
  input: i32,
  count: i32,
  row: i32,
  gain: f32,
  from: f32,
  slope: f32,
  hann: i32,
): void {
  for (let i = 0; i < count; i += 4) {
    const at = input + 4 * i;
    const first = at - 4 * (READ_AHEAD - 1);
    const samples = row
      ? f32x4.add(inline.always(fourTaps(first, row)), inline.always(fourTaps(first + 16, row + 16)))
      : v128.load(at);
    let window = inline.always(cosine(inline.always(line(i, from, slope))));
    if (hann) window = f32x4.mul(window, window);
    const added = f32x4.mul(f32x4.mul(f32x4.splat(gain), window), samples);
    inline.always(storeInside(out + 4 * i, f32x4.add(v128.load(out + 4 * i), added), i, count));
  }
}

export function fade(at: i32, count: i32, from: f32, slope: f32): void {
  for (let i = 0; i < count; i += 4) {
    const window = inline.always(cosine(inline.always(line(i, from, slope))));
    inline.always(storeInside(at + 4 * i, f32x4.mul(f32x4.mul(window, window), v128.load(at + 4 * i)), i, count));
  }
}

export function scale(out: i32, input: i32, count: i32, gain: f32, slope: f32): void {
  for (let i = 0; i < count; i += 4) {
    const scaled = f32x4.mul(v128.load(input + 4 * i), inline.always(line(i, gain, slope)));
    inline.always(storeInside(out + 4 * i, scaled, i, count));
  }
}

export function addScaled(out: i32, input: i32, count: i32, gain: f32): void {
  for (let i = 0; i < count; i += 4) {
    const added = f32x4.mul(v128.load(input + 4 * i), f32x4.splat(gain));
    inline.always(storeInside(out + 4 * i, f32x4.add(v128.load(out + 4 * i), added), i, count));
  }
}

function emphasised(at: i32): v128 {
  return f32x4.sub(v128.load(at), f32x4.mul(f32x4.splat(<f32>PRE_EMPHASIS), v128.load(at - 4)));
}

export function correlation(left: i32, right: i32, count: i32): f64 {
  let xy = f32x4.splat(0);
  let xx = xy;
  let yy = xy;
  for (let i = 0; i < count; i += 4) {
    const mask = inline.always(inside(i, count));
    const x = v128.and(inline.always(emphasised(left + 4 * i)), mask);
    const y = v128.and(inline.always(emphasised(right + 4 * i)), mask);
    xy = f32x4.add(xy, f32x4.mul(x, y));
    xx = f32x4.add(xx, f32x4.mul(x, x));
    yy = f32x4.add(yy, f32x4.mul(y, y));
  }
  return sumOfLanes(xy) / sqrt((sumOfLanes(xx) + 1e-12) * (sumOfLanes(yy) + 1e-12));
}

export function energy(at: i32, count: i32): f64 {
  let sum = f32x4.splat(0);
  for (let i = 0; i < count; i += 4) {
    const samples = inline.always(loadInside(at + 4 * i, i, count));
    sum = f32x4.add(sum, f32x4.mul(samples, samples));
  }
  return sumOfLanes(sum);
}

export function peak(at: i32, count: i32): f32 {
  let most = f32x4.splat(0);
  for (let i = 0; i < count; i += 4)
    most = f32x4.pmax(most, f32x4.abs(inline.always(loadInside(at + 4 * i, i, count))));
  most = f32x4.pmax(most, v128.shuffle<f32>(most, most, 2, 3, 0, 1));
  return max(f32x4.extract_lane(most, 0), f32x4.extract_lane(most, 1));
}
