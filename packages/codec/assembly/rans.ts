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
/** 1 more than the state's slot. */
const SLOT = 3 * FIELD;
export const READER_BYTES = 4 * FIELD;

/** Loading a constant costs less than building it. */
const MASK = memory.data<i32>([SLOT_MASK]);
const FLOOR = memory.data<i32>([STATE_FLOOR]);
const ONE = memory.data<i32>([1]);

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
  const filled = select((state << 16) | <u32>load<u16>(position), state, hungry);
  store<u32>(reader, filled, STATE);
  store<u32>(reader, (filled & SLOT_MASK) + 1, SLOT);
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

/** Where the range ends of the symbol that a reader's slot lies in, in bytes from the start of its table. */
function rangeEnd(reader: usize, row: usize): i32 {
  return 2 * startsBelow(v128.load16_splat(reader, SLOT), row);
}

/**
 * Reads a symbol with a sign in four readers at once, from the tables whose rows are listed in 16 bits each. Any symbol
 * but 0 has a sign, which takes every other slot of its range. Returns twice each symbol, and 1 more for a minus.
 */
export function readSignedSymbols(readers: usize, rows: usize): v128 {
  const rowA = <usize>load<u16>(rows);
  const rowB = <usize>load<u16>(rows, 2);
  const rowC = <usize>load<u16>(rows, 4);
  const rowD = <usize>load<u16>(rows, 6);
  const a = inline.always(rangeEnd(readers, rowA));
  const b = inline.always(rangeEnd(readers + 4, rowB));
  const c = inline.always(rangeEnd(readers + 8, rowC));
  const d = inline.always(rangeEnd(readers + 12, rowD));
  let ranges = v128.load32_zero(rowA + a, CUMULATIVE_AT - 2);
  ranges = v128.load32_lane(rowB + b, ranges, 1, CUMULATIVE_AT - 2);
  ranges = v128.load32_lane(rowC + c, ranges, 2, CUMULATIVE_AT - 2);
  ranges = v128.load32_lane(rowD + d, ranges, 3, CUMULATIVE_AT - 2);
  const one = v128.load32_splat(ONE);
  const doubled = i32x4.sub(i32x4(a, b, c, d), i32x4.add(one, one));

  const mask = v128.load32_splat(MASK);
  const states = v128.load(readers, STATE);
  const starts = v128.and(ranges, mask);
  const frequencies = v128.and(i32x4.sub(i32x4.shr_u(ranges, 16), starts), mask);
  const left = i32x4.add(
    i32x4.mul(frequencies, i32x4.shr_u(states, PRECISION)),
    i32x4.sub(v128.and(states, mask), starts),
  );
  const signed = i32x4.gt_s(doubled, one);
  inline.always(refillFour(readers, v128.bitselect(i32x4.shr_u(left, 1), left, signed)));
  return v128.or(doubled, v128.and(left, v128.and(signed, one)));
}

function refillFour(readers: usize, states: v128): void {
  let words = v128.load32_zero(load<usize>(readers, POSITION));
  words = v128.load32_lane(load<usize>(readers, POSITION + 4), words, 1);
  words = v128.load32_lane(load<usize>(readers, POSITION + 8), words, 2);
  words = v128.load32_lane(load<usize>(readers, POSITION + 12), words, 3);
  const positions = v128.load(readers, POSITION);
  const hungry = v128.andnot(
    i32x4.gt_s(v128.load32_splat(FLOOR), states),
    i32x4.eq(positions, v128.load(readers, END)),
  );
  const filled = v128.bitselect(
    v128.shuffle<i16>(words, i32x4.shl(states, 16), 0, 9, 2, 11, 4, 13, 6, 15),
    states,
    hungry,
  );
  v128.store(readers, filled, STATE);
  v128.store(readers, i32x4.add(v128.and(filled, v128.load32_splat(MASK)), v128.load32_splat(ONE)), SLOT);
  v128.store(readers, i32x4.sub(positions, i32x4.add(hungry, hungry)), POSITION);
}
