/** Full scale, and 1.5 × 2²³. Adding that to a float rounds it to an integer, which its low bits then hold. */
const FACTORS = memory.data<f32>([32767, 12582912]);

/** Clips and rounds floats to 16 bits, in place. It may go on to the next multiple of four. */
export function toPcm(at: usize, count: i32): void {
  const highest = v128.load32_splat(FACTORS);
  const lowest = f32x4.neg(highest);
  const rounder = v128.load32_splat(FACTORS, 4);
  for (let from = at, to = at; from < at + 4 * count; from += 16, to += 8) {
    const samples = v128.load(from);
    const scaled = f32x4.mul(v128.and(samples, f32x4.eq(samples, samples)), highest);
    const whole = i32x4.sub(f32x4.add(f32x4.pmax(f32x4.pmin(scaled, highest), lowest), rounder), rounder);
    v128.store64_lane(to, i16x8.narrow_i32x4_s(whole, whole), 0);
  }
}
