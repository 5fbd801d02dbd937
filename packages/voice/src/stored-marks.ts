import { malformed } from "./container.ts";
import type { Inventory } from "./inventory.ts";

/** No period is longer, even at 48 kHz. The bound keeps a forged file from asking for vast buffers. */
const LONGEST_PERIOD = 2400;

type Marks = Pick<Inventory, "marks" | "voiced">;

/**
 * A code for each of the marks `first` up to `end`, which count from the sample `origin`. A period is much like the one
 * before it, so the change fits in a byte with the voicing bit.
 */
export function writeMarks({ marks, voiced }: Marks, first: number, end: number, origin: number): Int32Array {
  let period = 0;
  return marks.slice(first, end).map((mark, i) => {
    const change = mark - (i > 0 ? marks[first + i - 1]! : origin) - period;
    period += change;
    return 2 * ((change << 1) ^ (change >> 31)) + voiced[first + i]!;
  });
}

/** Reads the codes of some fragments into their places. `fragmentMarks` has the first mark of each, and then their end. */
export function readMarks(
  codes: Int32Array,
  fragmentMarks: Int32Array,
  origin: number,
  { marks, voiced }: Marks,
): void {
  const first = fragmentMarks[0]!;
  const end = fragmentMarks[fragmentMarks.length - 1]!;
  let period = 0;
  let position = origin;
  let fragment = 0;
  for (let i = first; i < end; i++) {
    const code = codes[i - first]!;
    period += (code >> 2) ^ -((code >> 1) & 1);
    const startsFragment = i === fragmentMarks[fragment];
    if (startsFragment) fragment++;
    position += period;
    if (period < (i === first ? 0 : 1) || position > 0x7fffffff || (period > LONGEST_PERIOD && !startsFragment))
      throw malformed("a period is impossible");
    voiced[i] = code & 1;
    marks[i] = position;
  }
}
