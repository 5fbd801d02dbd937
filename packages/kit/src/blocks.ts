import { viewOf } from "@syntagm/linguistic";

/** An entry's first byte counts, in four bits each, the letters and the phones that it shares with the one before. */
export const MAX_SHARED = 15;

/**
 * A sorted word list, searched in place. The bytes are a 32-bit count of blocks, each block's offset and the end's, and
 * then the blocks. An entry leaves out the letters and phones that it shares with the one before, so a block is read from
 * its start. What else an entry holds is the language's affair.
 */
export class Blocks {
  private readonly view: DataView;

  /** `startsAfter` tells whether the word whose letters start at an offset comes after a key. */
  constructor(
    bytes: Uint8Array,
    private readonly startsAfter: (at: number, key: string) => boolean,
  ) {
    this.view = viewOf(bytes);
  }

  /** The last block that does not start after the key. */
  find(key: string): number {
    let low = 0;
    for (let high = this.view.getUint32(0, true) - 1; low < high; ) {
      const middle = (low + high + 1) >> 1;
      if (this.startsAfter(this.offsetOf(middle) + 1, key)) high = middle - 1;
      else low = middle;
    }
    return low;
  }

  /** Where a block starts, and the one before it ends. */
  offsetOf(block: number): number {
    return this.view.getUint32(4 * (block + 1), true);
  }
}
