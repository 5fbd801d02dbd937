// The decoder of range asymmetric numeral systems, with tables of sixteen symbols. Each symbol must wait for the one
// before it, so several streams are read side by side, one in each lane of the SIMD registers.
import { CUMULATIVE_AT, PRECISION, STATE_FLOOR, SYMBOLS } from "../src/constants";

export const LANES = 16;
/** How many bytes a table takes. A table's `row` is its number times this. */
export const ROW = 2 * SYMBOLS;
const SLOT_MASK = (1 << PRECISION) - 1;

// Each field has 32 bits for each lane. A reader is the address of its lane in the first field.
export const FIELD = 4 * LANES;
const STATE = 0;
/** The addresses of the next bytes, and of their end. */
const POSITION = FIELD;
const END = 2 * FIELD;
/** The table of the next symbol, and 1 more than the state's slot. */
const ROWS = 3 * FIELD;
const SLOTS = 4 * FIELD;
/** What is looked up for them: 1 more than the symbol, the two ends of its range, and the next 16 bits. */
const COUNTS = 5 * FIELD;
const RANGES = 6 * FIELD;
const WORDS = 7 * FIELD;
export const READER_BYTES = 8 * FIELD;

/** Loading a constant costs less than building it. */
const MASK = memory.data<i32>([SLOT_MASK]);
const FLOOR = memory.data<i32>([STATE_FLOOR]);
export const ONE = memory.data<i32>([1]);

/** How many symbols of a table start below a slot, which fills a register. */
function startsBelow(slots: v128, row: usize): i32 {
  const low = i16x8.gt_s(slots, v128.load(row, CUMULATIVE_AT));
  const high = i16x8.gt_s(slots, v128.load(row, CUMULATIVE_AT + 16));
  return popcnt(i8x16.bitmask(i8x16.narrow_i16x8_s(low, high)));
}

/** Sets a reader's state, with 16 more bits if it has run low. */
function refill(reader: usize, state: u32): void {
  const position = load<usize>(reader, POSITION);
  // The encoder starts from a state of 0, so the decoder runs down to it once the bytes are used up.
  const hungry = u32(state < <u32>STATE_FLOOR) & u32(position !== load<usize>(reader, END));
  store<u32>(reader, (state << (16 * hungry)) | (<u32>load<u16>(position) & -hungry), STATE);
  store<usize>(reader, position + 2 * hungry, POSITION);
}

/** Starts a reader on some bytes, and returns its state. */
export function openReader(reader: usize, start: usize, end: usize): u32 {
  const odd = (end - start) & 1;
  store<usize>(reader, start + odd, POSITION);
  store<usize>(reader, end, END);
  refill(reader, odd ? load<u8>(start) : 0);
  refill(reader, load<u32>(reader, STATE));
  return load<u32>(reader, STATE);
}

export function readBits(reader: usize, count: i32): i32 {
  const state = load<u32>(reader, STATE);
  refill(reader, state >> count);
  return state & ((1 << count) - 1);
}

export function readSymbol(reader: usize, table: i32): i32 {
  const state = load<u32>(reader, STATE);
  const slot = state & SLOT_MASK;
  const symbol = (startsBelow(i16x8.splat(<i16>(slot + 1)), ROW * table) - 1) & (SYMBOLS - 1);
  const start = <u32>load<u16>(ROW * table + 2 * symbol, CUMULATIVE_AT);
  // The last symbol's range ends at the next table's 0, which the mask turns into the total.
  const frequency = (<u32>load<u16>(ROW * table + 2 * symbol, CUMULATIVE_AT + 2) - start) & SLOT_MASK;
  refill(reader, frequency * (state >> PRECISION) + slot - start);
  return symbol;
}

// The same for symbols with a sign, in three passes over all the readers. Only the second cannot take four at once.

/** Chooses the tables of four readers' next symbols. */
export function aimFour(readers: usize, rows: v128): void {
  const slots = v128.and(v128.load(readers, STATE), v128.load32_splat(MASK));
  v128.store(readers, rows, ROWS);
  v128.store(readers, i32x4.add(slots, v128.load32_splat(ONE)), SLOTS);
}

export function lookUp(reader: usize): void {
  const row = load<usize>(reader, ROWS);
  const count = startsBelow(v128.load16_splat(reader, SLOTS), row);
  const range = load<u32>(row + 2 * count, CUMULATIVE_AT - 2);
  const word = load<u16>(load<usize>(reader, POSITION));
  store<i32>(reader, count, COUNTS);
  store<u32>(reader, range, RANGES);
  store<u32>(reader, word, WORDS);
}

/** The symbols that four readers have looked up. */
export function symbolsOfFour(readers: usize): v128 {
  return i32x4.sub(v128.load(readers, COUNTS), v128.load32_splat(ONE));
}

/** Takes those symbols out. Any but 0 has a sign, which takes every other slot of its range. Returns -1 for a minus. */
export function advanceFour(readers: usize): v128 {
  const mask = v128.load32_splat(MASK);
  const states = v128.load(readers, STATE);
  const starts = v128.and(v128.load(readers, RANGES), mask);
  const frequencies = v128.and(i32x4.sub(i32x4.shr_u(v128.load(readers, RANGES), 16), starts), mask);
  const left = i32x4.add(
    i32x4.mul(frequencies, i32x4.shr_u(states, PRECISION)),
    i32x4.sub(v128.and(states, mask), starts),
  );
  const signed = i32x4.gt_s(v128.load(readers, COUNTS), v128.load32_splat(ONE));
  const rest = v128.bitselect(i32x4.shr_u(left, 1), left, signed);
  const positions = v128.load(readers, POSITION);
  const hungry = v128.andnot(i32x4.gt_s(v128.load32_splat(FLOOR), rest), i32x4.eq(positions, v128.load(readers, END)));
  v128.store(readers, v128.bitselect(v128.or(i32x4.shl(rest, 16), v128.load(readers, WORDS)), rest, hungry), STATE);
  v128.store(readers, i32x4.sub(positions, i32x4.add(hungry, hungry)), POSITION);
  return v128.and(i32x4.shr_s(i32x4.shl(left, 31), 31), signed);
}
