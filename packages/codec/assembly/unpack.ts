// AssemblyScript. The twin of ../src/kernels/plain-unpack.ts, which explains the steps.

import {
  AMPLITUDES_AT,
  BAND_CLASSES,
  BAND_ENDS_AT,
  COARSE,
  COARSE_GAINS,
  CUMULATIVE_AT,
  DIRECT_MAGNITUDES,
  GAINS,
  GAINS_PER_LEVEL,
  LEVEL_BITS,
  LEVEL_TABLES,
  LEVELS_AT,
  LOW_NOISE_SHARE,
  MAGNITUDE_TABLES,
  MAX_BANDS,
  MAX_HEADROOM,
  MAX_LEVEL,
  MAX_RESIDUAL,
  NEIGHBOURHOODS,
  NEIGHBOURHOODS_AT,
  NOISE_CAP,
  NOISE_INCREMENT,
  NOISE_MULTIPLIER,
  NOISE_ONLY,
  NOISE_SCALE,
  NOISE_SPREAD,
  NOISY_FROM,
  OPENS_FRAGMENT,
  PACKET_AT,
  PRECISION,
  QUANTA_AT,
  RANGES_AT,
  SPLITS,
  STATE_FLOOR,
  STEP_OFFSETS_AT,
  SYMBOLS,
  TRELLIS,
} from "../src/constants";

const SLOT_MASK = (1 << PRECISION) - 1;

let state: u32 = 0;
let position: i32 = 0;
let length: i32 = 0;
let trellis: i32 = 0;
let recent: i32 = 0;
let seeds = i32x4.splat(0);

function refill(): void {
  if (state < <u32>STATE_FLOOR && position < length) {
    state = (state << 16) | load<u16>(position, PACKET_AT);
    position += 2;
  }
}

function readBits(count: i32): i32 {
  const bits = state & ((1 << count) - 1);
  state >>= count;
  refill();
  return bits;
}

/** Compares a slot with all sixteen bounds of a table at once. The first bound is 0, so the symbol is never negative. */
function symbolAt(row: i32, slot: i32): i32 {
  const slots = i16x8.splat(<i16>slot);
  const low = i16x8.gt_s(v128.load(row, CUMULATIVE_AT + 2), slots);
  const high = i16x8.gt_s(v128.load(row, CUMULATIVE_AT + 18), slots);
  return ctz(i8x16.bitmask(i8x16.narrow_i16x8_s(low, high)) | (1 << (SYMBOLS - 1)));
}

function advance(from: u32, bounds: i32): u32 {
  const start = <u32>load<u16>(bounds, CUMULATIVE_AT);
  const frequency = (<u32>load<u16>(bounds, CUMULATIVE_AT + 2) - start) & SLOT_MASK;
  return frequency * (from >> PRECISION) + ((from & SLOT_MASK) - start);
}

function readSymbol(table: i32): i32 {
  const row = 2 * SYMBOLS * table;
  const symbol = inline.always(symbolAt(row, state & SLOT_MASK));
  state = inline.always(advance(state, row + 2 * symbol));
  inline.always(refill());
  return symbol;
}

function readLevels(split: i32, block: i32, size: i32): i32 {
  let peak = 0;
  let below = 0;
  let beforeBelow = 0;
  let missed = 0;
  for (let band = 0, end = 0; end < size; band++) {
    end = load<i32>(4 * (split * MAX_BANDS + band), BAND_ENDS_AT);
    const before = load<i32>(4 * band, LEVELS_AT);
    const predicted = block === 0 ? below : before + ((below - beforeBelow) >> 1);
    const trend = i32(missed >= -1) + i32(missed > 1);
    const symbol = inline.always(
      readSymbol(LEVEL_TABLES + ((2 * split - i32(block > 0)) * MAX_BANDS + band) * 3 + trend),
    );
    below = (symbol === SYMBOLS - 1 ? readBits(LEVEL_BITS) : predicted + symbol - MAX_RESIDUAL) & MAX_LEVEL;
    missed = below - predicted;
    beforeBelow = before;
    store<i32>(4 * band, below, LEVELS_AT);
    peak = max(peak, below);
  }
  return peak;
}

/** Most of the time goes here, so the coder's state is kept in locals, and only a large magnitude takes a branch. */
function readQuanta(tables: i32, count: i32): void {
  const rows = 2 * SYMBOLS * tables;
  const end = length;
  let x = state;
  let at = position;
  let node = trellis;
  let sum = recent;
  for (let i = 0; i < 4 * count; i += 4) {
    const odd = node >> 1;
    const row = rows + 2 * SYMBOLS * NEIGHBOURHOODS * odd + 2 * SYMBOLS * <i32>load<u8>(sum, NEIGHBOURHOODS_AT);
    const symbol = inline.always(symbolAt(row, x & SLOT_MASK));
    x = inline.always(advance(x, row + 2 * symbol));
    const signed = (symbol + SYMBOLS - 1) >> 4;
    const negative = <i32>x & signed;
    x >>= signed;
    const hungry = i32(x < <u32>STATE_FLOOR) & i32(at < end);
    x = select<u32>((x << 16) | load<u16>(at, PACKET_AT), x, hungry);
    at += 2 * hungry;
    let magnitude = symbol;
    if (symbol >= DIRECT_MAGNITUDES) {
      state = x;
      position = at;
      magnitude =
        load<i32>(4 * symbol, RANGES_AT) + inline.always(readBits(load<i32>(4 * symbol, RANGES_AT + 4 * SYMBOLS)));
      x = state;
      at = position;
    }
    store<i32>(i, ((2 * magnitude - (odd & signed)) ^ -negative) + negative, QUANTA_AT);
    node = (TRELLIS >> (4 * node + 2 * (magnitude & 1))) & 3;
    sum = (sum >> 1) + 4 * symbol;
  }
  state = x;
  position = at;
  trellis = node;
  recent = sum;
}

function nextSeeds(from: v128): v128 {
  return i32x4.add(i32x4.mul(from, i32x4.splat(NOISE_MULTIPLIER)), i32x4.splat(NOISE_INCREMENT));
}

function writeNoise(out: i32, count: i32, amplitude: f32): void {
  const scale = f32x4.splat(amplitude * <f32>NOISE_SCALE);
  let random = seeds;
  for (let i = 0; i < 4 * count; i += 16) {
    random = inline.always(nextSeeds(random));
    v128.store(out + i, f32x4.mul(f32x4.convert_i32x4_s(random), scale));
  }
  seeds = random;
}

function sumOfLanes(v: v128): i32 {
  const pairs = i32x4.add(v, v128.shuffle<i32>(v, v, 2, 3, 0, 1));
  return i32x4.extract_lane(pairs, 0) + i32x4.extract_lane(pairs, 1);
}

function missingNoise(count: i32, amplitude: f32, step: f32): f32 {
  const zero = i32x4.splat(0);
  let squares = zero;
  let zeros = zero;
  for (let i = 0; i < 4 * count; i += 16) {
    const quanta = v128.load(i, QUANTA_AT);
    const bounded = i32x4.min_s(i32x4.abs(quanta), i32x4.splat(1024));
    squares = i32x4.add(squares, i32x4.dot_i16x8_s(bounded, bounded));
    zeros = i32x4.sub(zeros, i32x4.eq(quanta, zero));
  }
  const ratio = <f64>amplitude / step;
  const missing = (ratio * ratio * count - sumOfLanes(squares)) / max(1, sumOfLanes(zeros));
  return <f32>(step * min(NOISE_CAP, sqrt(max(0.0, missing))));
}

function writeBand(out: i32, count: i32, step: f32, noise: f32): void {
  const zero = i32x4.splat(0);
  const scale = f32x4.splat(noise * <f32>NOISE_SCALE);
  const steps = f32x4.splat(step);
  let random = seeds;
  for (let i = 0; i < 4 * count; i += 16) {
    random = inline.always(nextSeeds(random));
    const quanta = v128.load(i, QUANTA_AT);
    const filling = f32x4.mul(f32x4.convert_i32x4_s(random), scale);
    v128.store(
      out + i,
      v128.bitselect(filling, f32x4.mul(f32x4.convert_i32x4_s(quanta), steps), i32x4.eq(quanta, zero)),
    );
  }
  seeds = random;
}

export function unpack(bytes: i32, samples: i32, out: i32, bandWeight: i32, peakWeight: i32): i32 {
  length = bytes;
  position = bytes & 1;
  state = position ? load<u8>(PACKET_AT) : 0;
  refill();
  refill();
  let seed = <i32>state;
  const header = readSymbol(0);
  const split = min(header & (OPENS_FRAGMENT - 1), SPLITS - 1);
  const coarsening = header & COARSE ? COARSE_GAINS : 0;
  for (let block = 0; block < 1 << split; block++) {
    const size = samples >> split;
    const peak = readLevels(split, block, size);
    seed = seed * NOISE_MULTIPLIER + NOISE_INCREMENT;
    seeds = i32x4.mul(i32x4.add(i32x4.splat(seed), i32x4(0, 1, 2, 3)), i32x4.splat(NOISE_SPREAD));
    trellis = 0;
    recent = 0;
    for (let band = 0, start = 0; start < size; band++) {
      const at = 4 * (split * MAX_BANDS + band);
      const count = load<i32>(at, BAND_ENDS_AT) - start;
      const level = load<i32>(4 * band, LEVELS_AT);
      const gain = bandWeight * level + peakWeight * peak + load<i32>(at, STEP_OFFSETS_AT) + coarsening;
      const step = max(GAINS_PER_LEVEL * max(0, level - MAX_HEADROOM), min(GAINS - 1, gain));
      const height = GAINS_PER_LEVEL * level - step + NOISE_ONLY;
      const to = out + 4 * (block * size + start);
      const amplitude = level > 0 ? load<f32>(4 * GAINS_PER_LEVEL * level, AMPLITUDES_AT) : <f32>0;
      const noisy = start << split >= NOISY_FROM;
      if (height >= 0 && level > 0) {
        const bandClass = min(BAND_CLASSES - 1, (3 * height) >> 5);
        readQuanta(MAGNITUDE_TABLES + ((split > 0 ? BAND_CLASSES : 0) + bandClass) * 2 * NEIGHBOURHOODS, count);
        const stepSize = load<f32>(4 * step, AMPLITUDES_AT);
        writeBand(to, count, stepSize, noisy ? missingNoise(count, amplitude, stepSize) : 0);
      } else writeNoise(to, count, noisy ? amplitude : amplitude * <f32>LOW_NOISE_SHARE);
      start += count;
    }
  }
  return split | (header & OPENS_FRAGMENT);
}
