// From a band's quanta to its coefficients.
import { sumOfIntegers } from "../../simd/assembly/lanes";
import { NOISE_CAP, NOISE_INCREMENT, NOISE_MULTIPLIER, NOISE_SCALE, NOISE_SPREAD } from "../src/constants";

/** Four linear congruential generators. */
let seeds = i32x4.splat(0);

/** Starts the noise of a block. */
export function seedNoise(seed: i32): void {
  seeds = i32x4.mul(i32x4.add(i32x4.splat(seed), i32x4(0, 1, 2, 3)), i32x4.splat(NOISE_SPREAD));
}

function nextSeeds(from: v128): v128 {
  return i32x4.add(i32x4.mul(from, i32x4.splat(NOISE_MULTIPLIER)), i32x4.splat(NOISE_INCREMENT));
}

export function writeNoise(out: usize, count: i32, amplitude: f32): void {
  const scale = f32x4.splat(amplitude * <f32>NOISE_SCALE);
  let random = seeds;
  for (let i = 0; i < 4 * count; i += 16) {
    random = nextSeeds(random);
    v128.store(out + i, f32x4.mul(f32x4.convert_i32x4_s(random), scale));
  }
  seeds = random;
}

/** The amplitude of the noise that, in place of the zeros, brings a band up to its level. */
export function missingNoise(band: usize, count: i32, amplitude: f32, step: f32): f32 {
  const zero = i32x4.splat(0);
  let squares = zero;
  let zeros = zero;
  for (let i = 0; i < 2 * count; i += 8) {
    const quanta = v128.load16x4_s(band + i);
    // The bound keeps the sum within 32 bits.
    const bounded = i32x4.min_s(i32x4.abs(quanta), i32x4.splat(1024));
    squares = i32x4.add(squares, i32x4.dot_i16x8_s(bounded, bounded));
    zeros = i32x4.sub(zeros, i32x4.eq(quanta, zero));
  }
  const power = amplitude * amplitude * <f32>count - step * step * <f32>sumOfIntegers(squares);
  const missing = f32x4.pmax(f32x4.splat(0), f32x4.splat(power / <f32>max(1, sumOfIntegers(zeros))));
  return f32x4.extract_lane(f32x4.pmin(f32x4.sqrt(missing), f32x4.splat(step * <f32>NOISE_CAP)), 0);
}

/** Writes a band of quanta times their step, with noise in place of the zeros. */
export function writeBand(out: usize, band: usize, count: i32, step: f32, noise: f32): void {
  const zero = i32x4.splat(0);
  const scale = f32x4.splat(noise * <f32>NOISE_SCALE);
  const steps = f32x4.splat(step);
  let random = seeds;
  for (let i = 0; i < 4 * count; i += 16) {
    random = nextSeeds(random);
    const quanta = v128.load16x4_s(band + (i >> 1));
    const filling = f32x4.mul(f32x4.convert_i32x4_s(random), scale);
    v128.store(
      out + i,
      v128.bitselect(filling, f32x4.mul(f32x4.convert_i32x4_s(quanta), steps), i32x4.eq(quanta, zero)),
    );
  }
  seeds = random;
}
