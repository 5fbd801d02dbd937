import { Blocks, MAX_SHARED } from "@syntagm/kit";
import type { Demand } from "@syntagm/linguistic";

/** Set on the last letter and the last phone of an entry. */
export const LAST = 0x80;

/** Pronunciations in `Blocks`. An entry is letters and phones, and a word's variants are neighbours. */
export class Dictionary {
  private readonly blocks: Blocks;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly symbols: readonly string[],
    private readonly demand?: Demand,
  ) {
    this.blocks = new Blocks(bytes, (at, word) => this.startsAfter(at, word));
  }

  /** The word's pronunciations, the commonest first; none if it is unknown. */
  lookUp(word: string): string[][] {
    const { bytes, blocks } = this;
    const block = blocks.find(word);
    this.demand?.(bytes.subarray(blocks.offsetOf(block), blocks.offsetOf(block + 1)));
    const found: string[][] = [];
    const phones: number[] = [];
    // How many letters of the current entry agree with the word.
    let agreed = 0;
    for (let at = blocks.offsetOf(block), end = blocks.offsetOf(block + 1); at < end; ) {
      const shared = bytes[at++]!;
      let letters = shared >> 4;
      agreed = Math.min(agreed, letters);
      do {
        if (agreed === letters++ && (bytes[at]! & ~LAST) === word.charCodeAt(agreed)) agreed++;
      } while (bytes[at++]! < LAST);
      let count = shared & MAX_SHARED;
      do phones[count++] = bytes[at]! & ~LAST;
      while (bytes[at++]! < LAST);
      if (agreed === letters && letters === word.length)
        found.push(phones.slice(0, count).map((id) => this.symbols[id]!));
      else if (found.length > 0) break;
    }
    return found;
  }

  private startsAfter(start: number, word: string): boolean {
    for (let index = 0; index < word.length; index++) {
      const byte = this.bytes[start + index]!;
      const difference = (byte & ~LAST) - word.charCodeAt(index);
      if (difference !== 0 || byte >= LAST) return difference > 0;
    }
    return true;
  }
}
