// Work across the lanes of a SIMD register.

export function sumOfFloats(v: v128): f32 {
  const pairs = f32x4.add(v, v128.shuffle<f32>(v, v, 2, 3, 0, 1));
  return f32x4.extract_lane(pairs, 0) + f32x4.extract_lane(pairs, 1);
}

export function sumOfIntegers(v: v128): i32 {
  const pairs = i32x4.add(v, v128.shuffle<i32>(v, v, 2, 3, 0, 1));
  return i32x4.extract_lane(pairs, 0) + i32x4.extract_lane(pairs, 1);
}

export function largestOfFloats(v: v128): f32 {
  const pairs = f32x4.pmax(v, v128.shuffle<f32>(v, v, 2, 3, 0, 1));
  return max(f32x4.extract_lane(pairs, 0), f32x4.extract_lane(pairs, 1));
}

/** e to the power of four floats, to within a millionth. Below −87 it stays at 10⁻³⁸. */
export function exponentials(x: v128): v128 {
  const octaves = f32x4.pmax(f32x4.splat(-125), f32x4.mul(x, f32x4.splat(Mathf.LOG2E)));
  const whole = f32x4.nearest(octaves);
  const rest = f32x4.mul(f32x4.sub(octaves, whole), f32x4.splat(Mathf.LN2));
  let series = f32x4.splat(1);
  for (let n: f32 = 6; n > 0; n--)
    series = f32x4.add(f32x4.splat(1), f32x4.mul(series, f32x4.mul(rest, f32x4.splat(1 / n))));
  return i32x4.add(series, i32x4.shl(i32x4.trunc_sat_f32x4_s(whole), 23));
}

/** The first eight bytes of two registers, by turns. */
export function zipLow(a: v128, b: v128): v128 {
  return v128.shuffle<u8>(a, b, 0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23);
}

export function zipHigh(a: v128, b: v128): v128 {
  return v128.shuffle<u8>(a, b, 8, 24, 9, 25, 10, 26, 11, 27, 12, 28, 13, 29, 14, 30, 15, 31);
}
