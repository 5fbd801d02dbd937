const LIMITS = memory.data<f32>([1, -1]);
/** Full scale, and 1.5 × 2⁵². Adding that to a double rounds it to an integer, which is then its low 32 bits. */
const FACTORS = memory.data<f64>([32767, 6755399441055744]);

function rounded(twoSamples: v128): v128 {
  const scaled = f64x2.mul(f64x2.promote_low_f32x4(twoSamples), v128.load64_splat(FACTORS));
  return f64x2.add(scaled, v128.load64_splat(FACTORS, 8));
}

function integers(samples: v128): v128 {
  const numbers = v128.and(samples, f32x4.eq(samples, samples));
  const clipped = f32x4.pmax(f32x4.pmin(numbers, v128.load32_splat(LIMITS)), v128.load32_splat(LIMITS, 4));
  return v128.shuffle<i32>(rounded(clipped), rounded(v128.shuffle<f32>(clipped, clipped, 2, 3, 2, 3)), 0, 2, 4, 6);
}

/** Clips and rounds floats to 16 bits, in place. It may go on to the next multiple of eight. */
export function toPcm(at: usize, count: i32): void {
  for (let i = 0; i < count; i += 8)
    v128.store(at + 2 * i, i16x8.narrow_i32x4_s(integers(v128.load(at + 4 * i)), integers(v128.load(at + 4 * i, 16))));
}
