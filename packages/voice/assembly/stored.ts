// The loops that opening a voice spends most of its time in.
import { addressOf, newValues, Values } from "../../simd/assembly/arrays";
import { zipHigh, zipLow } from "../../simd/assembly/lanes";
import { NO_UNIT } from "../src/constants";

/**
 * Turns a table's columns into its rows, and returns their address. Interleaving the two halves of the bytes, again and
 * again, does that where the width is a power of two, so there must be room for columns up to such a `padded` width.
 */
export function turnColumns(columns: usize, height: i32, width: i32, padded: i32): usize {
  const half = (height * padded) >> 1;
  let from = columns;
  let to = addressOf(newValues<u8>(2 * half + 32));
  for (let interleaved = 1; interleaved < padded; interleaved *= 2) {
    for (let i = 0; i < half; i += 16) {
      const first = v128.load(from + i);
      const second = v128.load(from + half + i);
      v128.store(to + 2 * i, zipLow(first, second));
      v128.store(to + 2 * i, zipHigh(first, second), 16);
    }
    const written = to;
    to = from;
    from = written;
  }
  if (width === padded) return from;
  for (let row = 0; row < height; row++)
    for (let i = 0; i < width; i += 16) v128.store(to + row * width + i, v128.load(from + row * padded + i));
  return to;
}

/** Whether a series starts at 0, and then rises. */
export function rises(series: Values<i32>, length: i32): bool {
  for (let i = 1; i < length; i++) if (series[i] <= series[i - 1]) return false;
  return length > 1 && series[0] === 0;
}

/**
 * Writes which half of its phone starts at each point, and the first point of each block. A length of 0 ends a fragment.
 * Returns whether the points make just these fragments, each of whole phones.
 */
export function findHalves(
  lengths: Values<u16>,
  points: i32,
  blockFragments: Values<i32>,
  blocks: i32,
  halves: Values<u8>,
  blockPoints: Values<i32>,
): bool {
  let point = 0;
  blockPoints[0] = 0;
  for (let block = 1, fragment = 0; block <= blocks; block++) {
    for (; fragment < blockFragments[block]; fragment++) {
      const first = point;
      for (; point < points && lengths[point] !== 0; point++) halves[point] = <u8>((point - first) & 1);
      if (point === points || point === first || (point - first) & 1) return false;
      halves[point++] = <u8>NO_UNIT;
    }
    blockPoints[block] = point;
  }
  return point === points;
}

/**
 * Gives both halves of each phone its row of `slots` bytes, and any other point zeros. `largest` has 16 bytes: the most
 * that each slot can hold, and then zeros. Returns how many rows that takes, or -1 if one has no phone or a byte is too large.
 */
export function expandRows(
  halves: Values<u8>,
  points: i32,
  rows: Values<u8>,
  phones: i32,
  slots: i32,
  largest: usize,
  out: Values<u8>,
): i32 {
  let copied = 0;
  memory.fill(addressOf(out), 0, slots * points);
  for (let point = 0; point < points - 1; point++) {
    if (halves[point] !== 0) continue;
    if (copied === phones) return phones + 1;
    const stored = rows.at(slots * copied++);
    const row = i8x16.min_u(v128.load(stored), v128.load(largest));
    if (load<u8>(stored) === 0 || ctz(~i8x16.bitmask(i8x16.eq(row, v128.load(stored)))) < slots) return -1;
    v128.store(out.at(slots * point), row);
    v128.store(out.at(slots * ++point), row);
  }
  return copied;
}
