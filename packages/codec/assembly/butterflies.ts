// The butterflies of the FFT. Each works on groups of four complex numbers: four real parts, and then four imaginary
// ones. It reads groups that are `span` bytes apart, and writes them `run` bytes apart, times their twiddle factors.

/** Sines and cosines of parts of a turn. Loading one costs less than building it. */
const HALF = memory.data<f32>([0.5]);
const SIN_THIRD = memory.data<f32>([0.8660254]);
const COS_FIFTH = memory.data<f32>([0.309017]);
const SIN_FIFTH = memory.data<f32>([0.9510565]);
const COS_TWO_FIFTHS = memory.data<f32>([-0.809017]);
const SIN_TWO_FIFTHS = memory.data<f32>([0.5877853]);

function plus(a: v128, b: v128): v128 {
  return f32x4.add(a, b);
}

function minus(a: v128, b: v128): v128 {
  return f32x4.sub(a, b);
}

function times(v: v128, constant: usize): v128 {
  return f32x4.mul(v, v128.load32_splat(constant));
}

/** The parts of a complex product. */
export function real(re: v128, im: v128, cos: v128, sin: v128): v128 {
  return minus(f32x4.mul(re, cos), f32x4.mul(im, sin));
}

export function imaginary(re: v128, im: v128, cos: v128, sin: v128): v128 {
  return plus(f32x4.mul(re, sin), f32x4.mul(im, cos));
}

function storeGroup(at: usize, re: v128, im: v128): void {
  v128.store(at, re);
  v128.store(at, im, 16);
}

function storeTurned(at: usize, re: v128, im: v128, twiddle: usize): void {
  const cos = v128.load32_splat(twiddle);
  const sin = v128.load32_splat(twiddle, 4);
  storeGroup(at, real(re, im, cos, sin), imaginary(re, im, cos, sin));
}

export function butterfly2(from: usize, span: usize, to: usize, run: usize, twiddles: usize): void {
  const aRe = v128.load(from);
  const aIm = v128.load(from, 16);
  const bRe = v128.load(from + span);
  const bIm = v128.load(from + span, 16);
  storeGroup(to, plus(aRe, bRe), plus(aIm, bIm));
  storeTurned(to + run, minus(aRe, bRe), minus(aIm, bIm), twiddles);
}

export function butterfly3(from: usize, span: usize, to: usize, run: usize, twiddles: usize): void {
  const sumRe = plus(v128.load(from + span), v128.load(from + 2 * span));
  const sumIm = plus(v128.load(from + span, 16), v128.load(from + 2 * span, 16));
  const sideRe = times(minus(v128.load(from + span), v128.load(from + 2 * span)), SIN_THIRD);
  const sideIm = times(minus(v128.load(from + span, 16), v128.load(from + 2 * span, 16)), SIN_THIRD);
  const middleRe = minus(v128.load(from), times(sumRe, HALF));
  const middleIm = minus(v128.load(from, 16), times(sumIm, HALF));
  storeGroup(to, plus(v128.load(from), sumRe), plus(v128.load(from, 16), sumIm));
  storeTurned(to + run, plus(middleRe, sideIm), minus(middleIm, sideRe), twiddles);
  storeTurned(to + 2 * run, minus(middleRe, sideIm), plus(middleIm, sideRe), twiddles + 8);
}

export function butterfly4(from: usize, span: usize, to: usize, run: usize, twiddles: usize): void {
  const evenRe = plus(v128.load(from), v128.load(from + 2 * span));
  const evenIm = plus(v128.load(from, 16), v128.load(from + 2 * span, 16));
  const oddRe = plus(v128.load(from + span), v128.load(from + 3 * span));
  const oddIm = plus(v128.load(from + span, 16), v128.load(from + 3 * span, 16));
  const middleRe = minus(v128.load(from), v128.load(from + 2 * span));
  const middleIm = minus(v128.load(from, 16), v128.load(from + 2 * span, 16));
  const sideRe = minus(v128.load(from + span), v128.load(from + 3 * span));
  const sideIm = minus(v128.load(from + span, 16), v128.load(from + 3 * span, 16));
  storeGroup(to, plus(evenRe, oddRe), plus(evenIm, oddIm));
  storeTurned(to + run, plus(middleRe, sideIm), minus(middleIm, sideRe), twiddles);
  storeTurned(to + 2 * run, minus(evenRe, oddRe), minus(evenIm, oddIm), twiddles + 8);
  storeTurned(to + 3 * run, minus(middleRe, sideIm), plus(middleIm, sideRe), twiddles + 16);
}

/** It is always the last pass, which has no twiddle factors. */
export function butterfly5(from: usize, span: usize, to: usize): void {
  const outerRe = plus(v128.load(from + span), v128.load(from + 4 * span));
  const outerIm = plus(v128.load(from + span, 16), v128.load(from + 4 * span, 16));
  const innerRe = plus(v128.load(from + 2 * span), v128.load(from + 3 * span));
  const innerIm = plus(v128.load(from + 2 * span, 16), v128.load(from + 3 * span, 16));
  const farRe = minus(v128.load(from + span), v128.load(from + 4 * span));
  const farIm = minus(v128.load(from + span, 16), v128.load(from + 4 * span, 16));
  const nearRe = minus(v128.load(from + 2 * span), v128.load(from + 3 * span));
  const nearIm = minus(v128.load(from + 2 * span, 16), v128.load(from + 3 * span, 16));
  storeGroup(to, plus(v128.load(from), plus(outerRe, innerRe)), plus(v128.load(from, 16), plus(outerIm, innerIm)));

  let middleRe = plus(v128.load(from), plus(times(outerRe, COS_FIFTH), times(innerRe, COS_TWO_FIFTHS)));
  let middleIm = plus(v128.load(from, 16), plus(times(outerIm, COS_FIFTH), times(innerIm, COS_TWO_FIFTHS)));
  let sideRe = plus(times(farRe, SIN_FIFTH), times(nearRe, SIN_TWO_FIFTHS));
  let sideIm = plus(times(farIm, SIN_FIFTH), times(nearIm, SIN_TWO_FIFTHS));
  storeGroup(to + span, plus(middleRe, sideIm), minus(middleIm, sideRe));
  storeGroup(to + 4 * span, minus(middleRe, sideIm), plus(middleIm, sideRe));

  middleRe = plus(v128.load(from), plus(times(outerRe, COS_TWO_FIFTHS), times(innerRe, COS_FIFTH)));
  middleIm = plus(v128.load(from, 16), plus(times(outerIm, COS_TWO_FIFTHS), times(innerIm, COS_FIFTH)));
  sideRe = minus(times(farRe, SIN_TWO_FIFTHS), times(nearRe, SIN_FIFTH));
  sideIm = minus(times(farIm, SIN_TWO_FIFTHS), times(nearIm, SIN_FIFTH));
  storeGroup(to + 2 * span, plus(middleRe, sideIm), minus(middleIm, sideRe));
  storeGroup(to + 3 * span, minus(middleRe, sideIm), plus(middleIm, sideRe));
}
