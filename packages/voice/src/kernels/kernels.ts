import type { KernelMemory } from "@syntagm/simd";

/** The two long loops of opening a voice. They run once, which is too seldom for JavaScript to be optimised in time. */
export interface Kernels extends KernelMemory {
  /**
   * Copies each phone's row of `slots` bytes to both of its halves' rows of `out`. Returns how many rows it copied,
   * more than `phones` if they ran out, or -1 if one starts with 0 or has a byte that is not below its slot's 32-bit limit.
   */
  expandRows(
    halves: number,
    points: number,
    rows: number,
    phones: number,
    slots: number,
    limits: number,
    out: number,
  ): number;
  /** Writes each of `count` signed bytes, times the 64-bit step of its column, as a 32-bit float. */
  dequantise(bytes: number, count: number, steps: number, columns: number, out: number): void;
}
