import { MAX_PACKET_BYTES, MAX_PACKET_SAMPLES, PRECISION, SYMBOLS, TABLES } from "../constants.ts";
import { frequencyAt } from "./entropy-tables.ts";

const MAX_ENTRIES = 3 * MAX_PACKET_SAMPLES;

/** Collects a packet's symbols and then codes them, last first, so that the decoder meets them in order. */
export class RansWriter {
  /** How often each symbol of each table has been written. */
  readonly counts = new Uint32Array(TABLES * SYMBOLS);
  private readonly starts = new Int32Array(MAX_ENTRIES);
  private readonly frequencies = new Int32Array(MAX_ENTRIES);
  /** 1 where a sign takes every other slot of the symbol's range. */
  private readonly signed = new Uint8Array(MAX_ENTRIES);
  private readonly bytes = new Uint8Array(MAX_PACKET_BYTES);
  private entries = 0;

  constructor(private readonly cumulative: Int16Array) {}

  /** With `signed` 1, the symbol carries the bit `negative`. */
  writeSymbol(table: number, symbol: number, signed = 0, negative = 0): void {
    const at = table * SYMBOLS + symbol;
    this.counts[at]!++;
    this.add(this.cumulative[at]! + negative, frequencyAt(this.cumulative, at) >> signed, signed);
  }

  /** Raw bits are a symbol whose slots are spread evenly, which a negative frequency marks. */
  writeBits(bits: number, count: number): void {
    this.add(bits, -count, 0);
  }

  private add(start: number, frequency: number, signed: number): void {
    this.starts[this.entries] = start;
    this.frequencies[this.entries] = frequency;
    this.signed[this.entries++] = signed;
  }

  /** The packet's bytes, which are valid until the next packet is finished. */
  finish(): Uint8Array {
    const { bytes, starts, frequencies, signed } = this;
    let at = bytes.length;
    let state = 0;
    for (let i = this.entries - 1; i >= 0; i--) {
      const frequency = frequencies[i]!;
      const full = frequency < 0 ? state >> (31 + frequency) > 0 : state >> (31 - PRECISION) >= frequency;
      if (full) {
        bytes[--at] = state >> 8;
        bytes[--at] = state;
        state >>= 16;
      }
      if (frequency < 0) state = (state << -frequency) | starts[i]!;
      else {
        const quotient = (state / frequency) | 0;
        state = (quotient << PRECISION) + ((state - quotient * frequency) << signed[i]!) + starts[i]!;
      }
    }
    // The decoder takes one byte if the length is odd, and then pairs until its state reaches the floor.
    while (state > 0xff) {
      bytes[--at] = state >> 8;
      bytes[--at] = state;
      state >>= 16;
    }
    if (state > 0) bytes[--at] = state;
    this.entries = 0;
    return bytes.subarray(at);
  }
}
