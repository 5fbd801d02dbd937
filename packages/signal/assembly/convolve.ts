import { sumOfFloats } from "../../simd/assembly/lanes";

/** Writes `count` dot products of a row of taps, a multiple of eight, with the input. Places and strides are in bytes. */
export function convolve(
  row: i32,
  taps: i32,
  input: i32,
  inputStride: i32,
  output: i32,
  outputStride: i32,
  count: i32,
): void {
  const end = row + 4 * taps;
  let from = input;
  let to = output;
  let left = count;
  // Four outputs at a time share each load of the taps, and their sums do not wait for one another.
  for (; left >= 4; left -= 4, from += 4 * inputStride, to += 4 * outputStride) {
    let a = f32x4.splat(0);
    let b = a;
    let c = a;
    let d = a;
    const second = inputStride;
    const third = 2 * inputStride;
    const fourth = 3 * inputStride;
    for (let tap = row, at = from; tap < end; tap += 32, at += 32) {
      const low = v128.load(tap);
      const high = v128.load(tap, 16);
      a = f32x4.add(a, products(at, low, high));
      b = f32x4.add(b, products(at + second, low, high));
      c = f32x4.add(c, products(at + third, low, high));
      d = f32x4.add(d, products(at + fourth, low, high));
    }
    store<f32>(to, sumOfFloats(a));
    store<f32>(to + outputStride, sumOfFloats(b));
    store<f32>(to + 2 * outputStride, sumOfFloats(c));
    store<f32>(to + 3 * outputStride, sumOfFloats(d));
  }
  for (; left > 0; left--, from += inputStride, to += outputStride) {
    let sum = f32x4.splat(0);
    for (let tap = row, at = from; tap < end; tap += 32, at += 32) {
      sum = f32x4.add(sum, products(at, v128.load(tap), v128.load(tap, 16)));
    }
    store<f32>(to, sumOfFloats(sum));
  }
}

/** Eight samples times eight taps, added in pairs. */
function products(at: i32, low: v128, high: v128): v128 {
  return f32x4.add(f32x4.mul(v128.load(at), low), f32x4.mul(v128.load(at, 16), high));
}
