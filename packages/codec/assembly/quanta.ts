// Reads the trellis-coded quanta of a block in each lane.
import { DIRECT_MAGNITUDES, MAX_PACKET_SAMPLES, NEIGHBOURHOODS, RANGES_AT, SYMBOLS, TRELLIS } from "../src/constants";
import { advanceFour, aimFour, FIELD, LANES, lookUp, ONE, READER_BYTES, ROW, readBits, symbolsOfFour } from "./rans";

// More fields of the readers.
/** Twice the state of the trellis. */
const NODE = READER_BYTES;
/** The running sum of the latest symbols. */
const RECENT = NODE + FIELD;
/** The address of the next four quanta, and the row of their band's first table. */
const PLACE = RECENT + FIELD;
const TABLES = PLACE + FIELD;
const MAGNITUDE = TABLES + FIELD;
const NEGATIVE = MAGNITUDE + FIELD;
/** The four quanta that are being read. */
const READ = NEGATIVE + FIELD;
const readers = memory.data(READ + 4 * FIELD, 64);

/** A lane has room for a block's quanta. As far beyond each four of them lies the row of their band's first table. */
export const ROWS_OF_QUANTA = 4 * MAX_PACKET_SAMPLES + 32;
const quanta = memory.data(LANES * (2 * ROWS_OF_QUANTA + 64), 64);

const FIFTEEN = memory.data<i32>([15]);
/** The neighbourhoods of the running sums up to 15, and the sums above which the last two begin. */
const FIRST_NEIGHBOURHOODS = memory.data<u8>([0, 1, 1, 2, 2, 3, 3, 3, 4, 4, 4, 4, 4, 5, 5, 5], 16);
const LAST_EDGES = memory.data<i32>([20, 36]);
/** Twice the next state of the trellis, for each `2 × state + parity`. */
const NEXT_NODES = memory.data(16, 16);
for (let i = 0; i < 8; i++) store<u8>(NEXT_NODES + i, 2 * ((TRELLIS >> (2 * i)) & 3));
const LAST_DIRECT = memory.data<i32>([DIRECT_MAGNITUDES - 1]);

export function readerOf(lane: i32): usize {
  return readers + 4 * lane;
}

export function quantaOf(lane: i32): usize {
  return quanta + lane * (2 * ROWS_OF_QUANTA + 64);
}

/** Makes a lane ready for the first quantum of a block. */
export function rewind(lane: i32): void {
  store<i32>(readerOf(lane), 0, NODE);
  store<i32>(readerOf(lane), 0, RECENT);
  store<usize>(readerOf(lane), quantaOf(lane), PLACE);
}

/** Chooses the tables of four lanes, by their bands, their latest symbols and their quantisers. */
function chooseTables(four: usize): void {
  const recent = v128.load(four, RECENT);
  const odd = i32x4.shr_u(v128.load(four, NODE), 2);
  const first = v128.swizzle(v128.load(FIRST_NEIGHBOURHOODS), i32x4.min_u(recent, v128.load32_splat(FIFTEEN)));
  const beyond = i32x4.add(
    i32x4.gt_s(recent, v128.load32_splat(LAST_EDGES)),
    i32x4.gt_s(recent, v128.load32_splat(LAST_EDGES + 4)),
  );
  const table = i32x4.add(i32x4.sub(first, beyond), i32x4.shl(odd, ctz(NEIGHBOURHOODS)));
  aimFour(four, i32x4.add(v128.load(four, TABLES), i32x4.shl(table, ctz(ROW))));
}

/** Takes four lanes' symbols. Returns a bit for each that stands for a range of magnitudes. */
function takeSymbols(four: usize): i32 {
  const symbols = symbolsOfFour(four);
  v128.store(four, inline.always(advanceFour(four)), NEGATIVE);
  v128.store(four, symbols, MAGNITUDE);
  v128.store(four, i32x4.add(i32x4.shr_u(v128.load(four, RECENT), 1), i32x4.shl(symbols, 2)), RECENT);
  return i32x4.bitmask(i32x4.gt_s(symbols, v128.load32_splat(LAST_DIRECT)));
}

function readLargeMagnitude(reader: usize): void {
  const range = 4 * load<i32>(reader, MAGNITUDE);
  const extra = inline.always(readBits(reader, load<i32>(range, RANGES_AT + 4 * SYMBOLS)));
  store<i32>(reader, load<i32>(range, RANGES_AT) + extra, MAGNITUDE);
}

/** The quanta of four lanes. The even quantiser has the even multiples of the step; the odd one the odd, and zero. */
function followTrellis(four: usize): v128 {
  const magnitudes = v128.load(four, MAGNITUDE);
  const negative = v128.load(four, NEGATIVE);
  const node = v128.load(four, NODE);
  const parities = v128.and(magnitudes, v128.load32_splat(ONE));
  v128.store(four, v128.swizzle(v128.load(NEXT_NODES), v128.or(node, parities)), NODE);
  const steps = i32x4.sub(i32x4.add(magnitudes, magnitudes), i32x4.min_u(i32x4.shr_u(node, 2), magnitudes));
  return i32x4.sub(v128.xor(steps, negative), negative);
}

/** Reads a quantum in every lane. Each pass is short, so that the processor works on many lanes at once. */
function readQuantum(into: usize): void {
  for (let four = readers; four < readers + FIELD; four += 16) inline.always(chooseTables(four));
  for (let four = readers; four < readers + FIELD; four += 16) {
    inline.always(lookUp(four));
    inline.always(lookUp(four + 4));
    inline.always(lookUp(four + 8));
    inline.always(lookUp(four + 12));
  }
  let large = 0;
  for (let lane = 0; lane < LANES; lane += 4) large |= inline.always(takeSymbols(readerOf(lane))) << lane;
  for (; large; large &= large - 1) inline.always(readLargeMagnitude(readerOf(ctz(large))));
  for (let four = readers; four < readers + FIELD; four += 16)
    v128.store(four + into, inline.always(followTrellis(four)), READ);
}

/** Reads the next `count` quanta, a multiple of four, in every lane. A lane with no block reads nonsense, safely. */
export function readQuanta(count: i32): void {
  for (let reader = readers; reader < readers + FIELD; reader += 4)
    store<i32>(reader, load<i32>(load<usize>(reader, PLACE), ROWS_OF_QUANTA), TABLES);
  for (let done = 0; done < count; done += 4) {
    for (let into: usize = 0; into < 4 * FIELD; into += FIELD) readQuantum(into);
    for (let reader = readers; reader < readers + FIELD; reader += 4) {
      const place = load<usize>(reader, PLACE);
      store<i32>(place, load<i32>(reader, READ));
      store<i32>(place + 4, load<i32>(reader, READ + FIELD));
      store<i32>(place + 8, load<i32>(reader, READ + 2 * FIELD));
      store<i32>(place + 12, load<i32>(reader, READ + 3 * FIELD));
      store<i32>(reader, load<i32>(place, ROWS_OF_QUANTA + 16), TABLES);
      store<usize>(reader, place + 16, PLACE);
    }
  }
}
