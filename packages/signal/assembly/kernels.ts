// AssemblyScript. The same loops as ../src/kernels/plain.ts, four floats at a time; ../src/kernels/kernels.ts documents
// them. `npm run build:kernels` compiles this file.

function sumOfLanes(v: v128): f32 {
  const pairs = f32x4.add(v, v128.shuffle<f32>(v, v, 2, 3, 0, 1));
  return f32x4.extract_lane(pairs, 0) + f32x4.extract_lane(pairs, 1);
}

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
      a = f32x4.add(a, inline.always(products(at, low, high)));
      b = f32x4.add(b, inline.always(products(at + second, low, high)));
      c = f32x4.add(c, inline.always(products(at + third, low, high)));
      d = f32x4.add(d, inline.always(products(at + fourth, low, high)));
    }
    store<f32>(to, inline.always(sumOfLanes(a)));
    store<f32>(to + outputStride, inline.always(sumOfLanes(b)));
    store<f32>(to + 2 * outputStride, inline.always(sumOfLanes(c)));
    store<f32>(to + 3 * outputStride, inline.always(sumOfLanes(d)));
  }
  for (; left > 0; left--, from += inputStride, to += outputStride) {
    let sum = f32x4.splat(0);
    for (let tap = row, at = from; tap < end; tap += 32, at += 32) {
      sum = f32x4.add(sum, inline.always(products(at, v128.load(tap), v128.load(tap, 16))));
    }
    store<f32>(to, inline.always(sumOfLanes(sum)));
  }
}

/** Eight samples times eight taps, added in pairs. */
function products(at: i32, low: v128, high: v128): v128 {
  return f32x4.add(f32x4.mul(v128.load(at), low), f32x4.mul(v128.load(at, 16), high));
}

/** Adding 1.5 × 2⁵² to a double rounds it to an integer, which is then its low 32 bits. */
function rounded(twoSamples: v128): v128 {
  return f64x2.add(f64x2.mul(f64x2.promote_low_f32x4(twoSamples), f64x2.splat(32767)), f64x2.splat(6755399441055744));
}

export function toPcm(input: i32, output: i32, count: i32): void {
  for (let i = 0; i < count; i += 4) {
    const samples = v128.load(input + 4 * i);
    const numbers = v128.and(samples, f32x4.eq(samples, samples));
    const clipped = f32x4.pmax(f32x4.pmin(numbers, f32x4.splat(1)), f32x4.splat(-1));
    const low = inline.always(rounded(clipped));
    const high = inline.always(rounded(v128.shuffle<f32>(clipped, clipped, 2, 3, 2, 3)));
    const integers = v128.shuffle<i32>(low, high, 0, 2, 4, 6);
    v128.store64_lane(output + 2 * i, i16x8.narrow_i32x4_s(integers, integers), 0);
  }
}
