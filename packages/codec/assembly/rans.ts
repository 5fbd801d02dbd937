// The decoder of range asymmetric numeral systems, with tables of sixteen symbols.
import { CUMULATIVE_AT, PRECISION, STATE_FLOOR, SYMBOLS } from "../src/constants";

const SLOT_MASK = (1 << PRECISION) - 1;
/** How many bytes a table takes. A table's `row` is its number times this. */
export const ROW = 2 * SYMBOLS;

/** The symbol that a state holds. All the bounds of a table are compared at once. */
export function symbolIn(state: u32, row: i32): i32 {
  const slots = i16x8.splat(<i16>(state & SLOT_MASK));
  const low = i16x8.gt_s(v128.load(row, CUMULATIVE_AT + 2), slots);
  const high = i16x8.gt_s(v128.load(row, CUMULATIVE_AT + 18), slots);
  return ctz(i8x16.bitmask(i8x16.narrow_i16x8_s(low, high)) | (1 << (SYMBOLS - 1)));
}

/** A state with its symbol taken out. */
export function without(state: u32, row: i32, symbol: i32): u32 {
  const bounds = row + 2 * symbol;
  const start = <u32>load<u16>(bounds, CUMULATIVE_AT);
  // The last symbol's range ends at the next table's 0, which the mask turns into the total.
  const frequency = (<u32>load<u16>(bounds, CUMULATIVE_AT + 2) - start) & SLOT_MASK;
  return frequency * (state >> PRECISION) + ((state & SLOT_MASK) - start);
}

@unmanaged
export class RansReader {
  state: u32;
  /** The addresses of the next bytes, and of their end. */
  position: usize;
  end: usize;

  open(start: usize, end: usize): void {
    const odd = (end - start) & 1;
    this.position = start + odd;
    this.end = end;
    this.refill(odd ? load<u8>(start) : 0);
    this.refill(this.state);
  }

  /**
   * Sets the state, with 16 more bits if it has run low. The encoder starts from a state of 0, so the decoder runs down
   * to it once the bytes are used up. A branch here could not be predicted.
   */
  refill(state: u32): void {
    const position = this.position;
    const hungry = u32(state < <u32>STATE_FLOOR) & u32(position < this.end);
    this.state = (state << (16 * hungry)) | (<u32>load<u16>(position) & -hungry);
    this.position = position + 2 * hungry;
  }

  readBits(count: i32): i32 {
    const bits = this.state & ((1 << count) - 1);
    this.refill(this.state >> count);
    return bits;
  }

  readSymbol(table: i32): i32 {
    const symbol = symbolIn(this.state, ROW * table);
    this.refill(without(this.state, ROW * table, symbol));
    return symbol;
  }
}
