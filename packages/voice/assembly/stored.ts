// The two loops that opening a voice spends most of its time in.
import { Values } from "../../simd/assembly/arrays";

/**
 * Gives both halves of each phone its row of `slots` bytes. Returns how many rows that takes, or -1 if a row has no
 * phone or a byte reaches its slot's limit.
 */
export function expandRows(
  halves: Values<u8>,
  points: i32,
  rows: Values<u8>,
  phones: i32,
  slots: i32,
  limits: Values<i32>,
  out: Values<u8>,
): i32 {
  let copied = 0;
  for (let point = 0; point < points - 1; point++) {
    if (halves[point] !== 0) continue;
    if (copied === phones) return phones + 1;
    const row = slots * copied++;
    if (rows[row] === 0) return -1;
    for (let slot = 0; slot < slots; slot++) {
      const value = rows[row + slot];
      if (<i32>value >= limits[slot]) return -1;
      out[slots * point + slot] = value;
      out[slots * (point + 1) + slot] = value;
    }
  }
  return copied;
}

/** Multiplies each column of bytes by its step. */
export function dequantise(bytes: Values<i8>, count: i32, steps: Values<f64>, columns: i32, out: Values<f32>): void {
  for (let row = 0; row < count; row += columns)
    for (let column = 0; column < columns; column++)
      out[row + column] = <f32>(<f64>bytes[row + column] * steps[column]);
}
