import type { Address } from "@syntagm/simd";

/** What ../assembly exports. */
export interface Stage {
  convolve(
    row: Address,
    taps: number,
    input: Address,
    inputStride: number,
    output: Address,
    outputStride: number,
    count: number,
  ): void;
  toPcm(samples: Address, count: number): void;
}

/** Signals pass through the core in pieces of this many samples, which stay in the processor's cache. */
export const PIECE = 16_384;
