import type { KernelMemory } from "@syntagm/simd";

/** The inner loops of the output side. They work in one memory; places and strides in it are in bytes. */
export interface Kernels extends KernelMemory {
  /** Writes `count` dot products of a row of floats with the input. `taps` is a multiple of `TAP_GROUP`. */
  convolve(
    row: number,
    taps: number,
    input: number,
    inputStride: number,
    output: number,
    outputStride: number,
    count: number,
  ): void;
  /** Clips and rounds floats to 16 bits. It may go on to the next multiple of four. */
  toPcm(input: number, output: number, count: number): void;
}

export const TAP_GROUP = 8;

/** Signals pass through the start of the memory in pieces of this many samples, which stay in the processor's cache. */
export const PIECE = 4096;
