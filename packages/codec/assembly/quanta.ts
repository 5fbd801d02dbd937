// Reads the trellis-coded quanta of a block in each lane.
import { DIRECT_MAGNITUDES, MAX_PACKET_SAMPLES, NEIGHBOURHOODS, RANGES_AT, SYMBOLS, TRELLIS } from "../src/constants";
import { LANES, READER_BYTES, ROW, readBits, readSignedSymbols } from "./rans";

const readers = memory.data(READER_BYTES, 64);

// Each of these fields has 16 bits for each lane, so a register holds eight.
const FIELD = 2 * LANES;
/** Twice the state of the trellis. */
const NODE = 0;
/** The running sum of the latest symbols. */
const RECENT = FIELD;
/** The rows of the band's first table, and of the next symbol's. */
const TABLES = 2 * FIELD;
const ROWS = 3 * FIELD;
const MAGNITUDE = 4 * FIELD;
const NEGATIVE = 5 * FIELD;
/** The four quanta that are being read. */
const READ = 6 * FIELD;
const lanes = memory.data(READ + 4 * FIELD, 64);
/** For each lane, the address of its next four quanta. */
const places = memory.data(4 * LANES);

/** A lane has room for a block's quanta. As far beyond each four of them lies the row of their band's first table. */
export const ROWS_OF_QUANTA = 2 * MAX_PACKET_SAMPLES + 32;
const quanta = memory.data(LANES * (2 * ROWS_OF_QUANTA + 64), 64);

const ONE = memory.data<i16>([1]);
const FIFTEEN = memory.data<i16>([15]);
/** The neighbourhoods of the running sums up to 15, and the sums above which the last two begin. */
const FIRST_NEIGHBOURHOODS = memory.data<u8>([0, 1, 1, 2, 2, 3, 3, 3, 4, 4, 4, 4, 4, 5, 5, 5], 16);
const LAST_EDGES = memory.data<i16>([20, 36]);
/** Twice the next state of the trellis, for each `2 × state + parity`. */
const NEXT_NODES = memory.data(16, 16);
for (let i = 0; i < 8; i++) store<u8>(NEXT_NODES + i, 2 * ((TRELLIS >> (2 * i)) & 3));
const LAST_DIRECT = memory.data<i16>([<i16>(DIRECT_MAGNITUDES - 1)]);

export function readerOf(lane: i32): usize {
  return readers + 4 * lane;
}

export function quantaOf(lane: i32): usize {
  return quanta + lane * (2 * ROWS_OF_QUANTA + 64);
}

/** Makes a lane ready for the first quantum of a block. */
export function rewind(lane: i32): void {
  store<i16>(lanes + 2 * lane, 0, NODE);
  store<i16>(lanes + 2 * lane, 0, RECENT);
  store<i16>(lanes + 2 * lane, load<i16>(quantaOf(lane), ROWS_OF_QUANTA), TABLES);
  store<usize>(places + 4 * lane, quantaOf(lane));
}

/** Chooses the tables of eight lanes, by their bands, their latest symbols and their quantisers. */
function chooseTables(eight: usize): void {
  const recent = v128.load(eight, RECENT);
  const odd = i16x8.shr_u(v128.load(eight, NODE), 2);
  const first = v128.swizzle(v128.load(FIRST_NEIGHBOURHOODS), i16x8.min_u(recent, v128.load16_splat(FIFTEEN)));
  const beyond = i16x8.add(
    i16x8.gt_s(recent, v128.load16_splat(LAST_EDGES)),
    i16x8.gt_s(recent, v128.load16_splat(LAST_EDGES + 2)),
  );
  const table = i16x8.add(i16x8.sub(first, beyond), i16x8.shl(odd, ctz(NEIGHBOURHOODS)));
  v128.store(eight, i16x8.add(v128.load(eight, TABLES), i16x8.shl(table, ctz(ROW))), ROWS);
}

/** Reads the symbols of eight lanes. Returns a bit for each that stands for a range of magnitudes. */
function readSymbols(first: i32): i32 {
  const eight = lanes + 2 * first;
  const both = i16x8.narrow_i32x4_u(
    inline.always(readSignedSymbols(readerOf(first), eight + ROWS)),
    inline.always(readSignedSymbols(readerOf(first + 4), eight + ROWS + 8)),
  );
  const symbols = i16x8.shr_u(both, 1);
  v128.store(eight, i16x8.shr_s(i16x8.shl(both, 15), 15), NEGATIVE);
  v128.store(eight, symbols, MAGNITUDE);
  v128.store(eight, i16x8.add(i16x8.shr_u(v128.load(eight, RECENT), 1), i16x8.shl(symbols, 2)), RECENT);
  return i16x8.bitmask(i16x8.gt_s(symbols, v128.load16_splat(LAST_DIRECT)));
}

function readLargeMagnitude(lane: i32): void {
  const range = 4 * <i32>load<u16>(lanes + 2 * lane, MAGNITUDE);
  const extra = inline.always(readBits(readerOf(lane), load<i32>(range, RANGES_AT + 4 * SYMBOLS)));
  store<i16>(lanes + 2 * lane, load<i32>(range, RANGES_AT) + extra, MAGNITUDE);
}

/** The quanta of eight lanes. The even quantiser has the even multiples of the step; the odd one the odd, and zero. */
function followTrellis(eight: usize): v128 {
  const magnitudes = v128.load(eight, MAGNITUDE);
  const negative = v128.load(eight, NEGATIVE);
  const node = v128.load(eight, NODE);
  const parities = v128.and(magnitudes, v128.load16_splat(ONE));
  v128.store(eight, v128.swizzle(v128.load(NEXT_NODES), v128.or(node, parities)), NODE);
  const steps = i16x8.sub(i16x8.add(magnitudes, magnitudes), i16x8.min_u(i16x8.shr_u(node, 2), magnitudes));
  return i16x8.sub(v128.xor(steps, negative), negative);
}

/** Reads a quantum in every lane. Each pass is short, so that the processor works on many lanes at once. */
function readQuantum(into: usize): void {
  for (let eight = lanes; eight < lanes + FIELD; eight += 16) inline.always(chooseTables(eight));
  let large = 0;
  for (let lane = 0; lane < LANES; lane += 8) large |= inline.always(readSymbols(lane)) << lane;
  for (; large; large &= large - 1) inline.always(readLargeMagnitude(ctz(large)));
  for (let eight = lanes; eight < lanes + FIELD; eight += 16)
    v128.store(eight + into, inline.always(followTrellis(eight)), READ);
}

/** Gives two lanes their four quanta each, and finds the tables of their next four. */
function deliver(lane: i32, both: v128): void {
  const first = load<usize>(places + 4 * lane);
  const second = load<usize>(places + 4 * lane, 4);
  v128.store64_lane(first, both, 0);
  v128.store64_lane(second, both, 1);
  store<i16>(lanes + 2 * lane, load<i16>(first, ROWS_OF_QUANTA + 8), TABLES);
  store<i16>(lanes + 2 * lane, load<i16>(second, ROWS_OF_QUANTA + 8), TABLES + 2);
  store<usize>(places + 4 * lane, first + 8);
  store<usize>(places + 4 * lane, second + 8, 4);
}

function deliverFour(lane: i32): void {
  const read = lanes + 2 * lane + READ;
  const early = v128.shuffle<i16>(v128.load64_zero(read), v128.load64_zero(read, FIELD), 0, 8, 1, 9, 2, 10, 3, 11);
  const late = v128.shuffle<i16>(
    v128.load64_zero(read, 2 * FIELD),
    v128.load64_zero(read, 3 * FIELD),
    0,
    8,
    1,
    9,
    2,
    10,
    3,
    11,
  );
  inline.always(deliver(lane, v128.shuffle<i32>(early, late, 0, 4, 1, 5)));
  inline.always(deliver(lane + 2, v128.shuffle<i32>(early, late, 2, 6, 3, 7)));
}

/** Reads the next `count` quanta, a multiple of four, in every lane. A lane with no block reads nonsense, safely. */
export function readQuanta(count: i32): void {
  for (let done = 0; done < count; done += 4) {
    for (let into: usize = 0; into < 4 * FIELD; into += FIELD) readQuantum(into);
    for (let lane = 0; lane < LANES; lane += 4) inline.always(deliverFour(lane));
  }
}
