// AssemblyScript. The same loops as ../src/kernels/plain.ts, four floats at a time; ../src/kernels/kernels.ts
// documents them. Pointers are byte offsets. `npm run build:kernels` compiles this file.

const CONTEXT_SLOTS: usize = 9;
const TABLE_BYTES: usize = 1024;

function sumOfLanes(v: v128): f32 {
  const pairs = f32x4.add(v, v128.shuffle<f32>(v, v, 2, 3, 0, 1));
  return f32x4.extract_lane(pairs, 0) + f32x4.extract_lane(pairs, 1);
}

/** Four signed bytes as four floats. */
function widen(bytes: usize): v128 {
  return f32x4.convert_i32x4_s(i32x4.extend_low_i16x8_s(i16x8.extend_low_i8x16_s(v128.load32_zero(bytes))));
}

function squaredDifference(a: v128, b: v128): v128 {
  const difference = f32x4.sub(a, b);
  return f32x4.mul(difference, difference);
}

/** The weighted squares of the differences between four features and their means. */
function deviation(features: usize, means: usize): v128 {
  return f32x4.mul(squaredDifference(widen(features), v128.load(means)), v128.load(means, 144));
}

function eightDeviations(features: usize, means: usize): v128 {
  return f32x4.add(inline.always(deviation(features, means)), inline.always(deviation(features + 4, means + 16)));
}

/** The sum of three slots' table entries. */
function lookUp(tables: usize, context: usize, first: usize): f32 {
  const at = tables + first * TABLE_BYTES;
  const a = load<f32>(at + 4 * <usize>load<u8>(context + first));
  const b = load<f32>(at + 4 * <usize>load<u8>(context + first, 1), TABLE_BYTES);
  return a + b + load<f32>(at + 4 * <usize>load<u8>(context + first, 2), 2 * TABLE_BYTES);
}

export function targetCosts(
  features: usize,
  contexts: usize,
  logLengths: usize,
  query: usize,
  tables: usize,
  units: usize,
  count: usize,
  costs: usize,
  window: f32,
): usize {
  let limit = f32.POSITIVE_INFINITY;
  let kept: usize = 0;
  for (let i: usize = 0; i < count; i++) {
    const unit = load<usize>(units + 4 * i);
    const context = contexts + unit * CONTEXT_SLOTS;
    let cost = inline.always(lookUp(tables, context, 0)) + inline.always(lookUp(tables, context, 3));
    cost += inline.always(lookUp(tables, context, 6));
    if (cost > limit) continue;
    const from = features + 16 * unit;
    let sum = inline.always(eightDeviations(from, query));
    sum = f32x4.add(sum, inline.always(eightDeviations(from + 8, query + 32)));
    sum = f32x4.add(sum, inline.always(eightDeviations(from + 16, query + 64)));
    sum = f32x4.add(sum, inline.always(eightDeviations(from + 24, query + 96)));
    const excess = load<f32>(logLengths + 4 * unit) - load<f32>(query, 128);
    cost += excess * excess * load<f32>(query, 272) + sumOfLanes(sum);
    store<usize>(units + 4 * kept, unit);
    store<f32>(costs + 4 * kept, cost);
    kept += <usize>(cost <= limit);
    if (cost + window < limit) limit = cost + window;
  }
  let left: usize = 0;
  for (let i: usize = 0; i < kept; i++) {
    const cost = load<f32>(costs + 4 * i);
    store<usize>(units + 4 * left, load<usize>(units + 4 * i));
    store<f32>(costs + 4 * left, cost);
    left += <usize>(cost <= limit);
  }
  return left;
}

/** Compares the scaled start of one unit with the ends of four others, feature by feature. */
function fourDistances(start: usize, ends: usize): v128 {
  let even = f32x4.splat(0);
  let odd = f32x4.splat(0);
  for (let at: usize = 0; at < 64; at += 8) {
    even = f32x4.add(even, squaredDifference(v128.load32_splat(start + at), v128.load(ends + 4 * at)));
    odd = f32x4.add(odd, squaredDifference(v128.load32_splat(start + at, 4), v128.load(ends + 4 * at, 16)));
  }
  return f32x4.sqrt(f32x4.add(even, odd));
}

export function cheapestJoins(
  features: usize,
  scales: usize,
  scratch: usize,
  before: usize,
  beforeCosts: usize,
  beforeCount: usize,
  after: usize,
  afterCount: usize,
  costs: usize,
  back: usize,
): void {
  // After one scaled start, the scratch holds blocks of four predecessors: their 16 features, then their costs.
  const blocks = scratch + 64;
  const padded: usize = (beforeCount + 3) & ~3;
  for (let i: usize = 0; i < padded; i++) {
    const lane = blocks + 272 * (i >> 2) + 4 * (i & 3);
    const end = features + 16 * (load<usize>(before + 4 * (i < beforeCount ? i : 0)) + 1);
    for (let d: usize = 0; d < 16; d++) store<f32>(lane + 16 * d, <f32>load<i8>(end + d) * load<f32>(scales + 4 * d));
    store<f32>(lane, i < beforeCount ? load<f32>(beforeCosts + 4 * i) : f32.POSITIVE_INFINITY, 256);
  }
  for (let j: usize = 0; j < afterCount; j++) {
    const start = features + 16 * load<usize>(after + 4 * j);
    for (let d: usize = 0; d < 16; d += 4)
      v128.store(scratch + 4 * d, f32x4.mul(widen(start + d), v128.load(scales + 4 * d)));
    let best = f32x4.splat(f32.POSITIVE_INFINITY);
    let bestIndex = i32x4.splat(0);
    let index = i32x4(0, 1, 2, 3);
    for (let block = blocks; block < blocks + 68 * padded; block += 272) {
      const cost = f32x4.add(v128.load(block, 256), fourDistances(scratch, block));
      const better = f32x4.lt(cost, best);
      best = v128.bitselect(cost, best, better);
      bestIndex = v128.bitselect(index, bestIndex, better);
      index = i32x4.add(index, i32x4.splat(4));
    }
    v128.store(scratch, best);
    v128.store(scratch, bestIndex, 16);
    let winner: usize = 0;
    for (let lane: usize = 4; lane < 16; lane += 4)
      if (load<f32>(scratch + lane) < load<f32>(scratch + winner)) winner = lane;
    store<f32>(costs + 4 * j, load<f32>(scratch + winner));
    store<i32>(back + 4 * j, load<i32>(scratch + winner, 16));
  }
}

/** Sixteen outputs at a time stay in registers while the inputs that are above zero pass by. */
export function layer(
  input: usize,
  inputs: usize,
  weights: usize,
  bias: usize,
  output: usize,
  outputs: usize,
  scratch: usize,
): void {
  const width: usize = 4 * outputs;
  // The scratch lists each active input's value and row.
  let listEnd = scratch;
  for (let i: usize = 0; i < inputs; i++) {
    const value = load<f32>(input + 4 * i);
    store<f32>(listEnd, value);
    store<usize>(listEnd, weights + i * width, 4);
    listEnd += 8 * <usize>(value > 0);
  }
  let at: usize = 0;
  for (; at + 64 <= width; at += 64) {
    let a = v128.load(bias + at);
    let b = v128.load(bias + at, 16);
    let c = v128.load(bias + at, 32);
    let d = v128.load(bias + at, 48);
    for (let item = scratch; item < listEnd; item += 8) {
      const factor = v128.load32_splat(item);
      const row = load<usize>(item, 4) + at;
      a = f32x4.add(a, f32x4.mul(factor, v128.load(row)));
      b = f32x4.add(b, f32x4.mul(factor, v128.load(row, 16)));
      c = f32x4.add(c, f32x4.mul(factor, v128.load(row, 32)));
      d = f32x4.add(d, f32x4.mul(factor, v128.load(row, 48)));
    }
    v128.store(output + at, a);
    v128.store(output + at, b, 16);
    v128.store(output + at, c, 32);
    v128.store(output + at, d, 48);
  }
  for (; at < width; at += 16) {
    let a = v128.load(bias + at);
    for (let item = scratch; item < listEnd; item += 8) {
      a = f32x4.add(a, f32x4.mul(v128.load32_splat(item), v128.load(load<usize>(item, 4) + at)));
    }
    v128.store(output + at, a);
  }
}

function diphoneKey(contexts: usize, unit: usize, half: usize, bases: usize, size: usize): usize {
  const context = contexts + unit * CONTEXT_SLOTS;
  const phone = <usize>load<u8>(bases + <usize>load<u8>(context));
  return (2 * phone + half) * size + <usize>load<u8>(bases + <usize>load<u8>(context + half, 1));
}

export function sortUnits(
  halves: usize,
  points: usize,
  contexts: usize,
  bases: usize,
  size: usize,
  starts: usize,
  sorted: usize,
): void {
  for (let unit: usize = 0; unit < points; unit++) {
    const half = <usize>load<u8>(halves + unit);
    if (half > 1) continue;
    const count = starts + 4 * diphoneKey(contexts, unit, half, bases, size);
    store<u32>(count, load<u32>(count, 8) + 1, 8);
  }
  for (let at = starts; at <= starts + 8 * size * size; at += 4) store<u32>(at, load<u32>(at) + load<u32>(at, 4), 4);
  for (let unit: usize = 0; unit < points; unit++) {
    const half = <usize>load<u8>(halves + unit);
    if (half > 1) continue;
    const place = starts + 4 * diphoneKey(contexts, unit, half, bases, size);
    store<usize>(sorted + 4 * load<usize>(place, 4), unit);
    store<u32>(place, load<u32>(place, 4) + 1, 4);
  }
}
