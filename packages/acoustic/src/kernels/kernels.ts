import type { KernelMemory } from "@syntagm/simd";

/**
 * Every loop over samples. Both kinds round alike, so they give the same samples. They may read, but never change, up to
 * three floats past the end of what they are given.
 */
export interface Kernels extends KernelMemory {
  /**
   * Adds `count` samples to `out` under the window `gain × cos(πx / 2)`, or its square if `hann` is 1. For sample `i`,
   * x is `from + i × slope`. Unless `row` is 0, it holds the `TAPS` weights that read the input between its samples.
   */
  addWindowed(
    out: number,
    input: number,
    count: number,
    row: number,
    gain: number,
    from: number,
    slope: number,
    hann: number,
  ): void;
  /** Multiplies samples in place by the same window, squared. */
  fade(at: number, count: number, from: number, slope: number): void;
  /** Writes the input times `gain + i × slope`. It may work in place. */
  scale(out: number, input: number, count: number, gain: number, slope: number): void;
  /** Adds the input times `gain` to `out`. */
  addScaled(out: number, input: number, count: number, gain: number): void;
  /** The normalised correlation of two runs of samples after pre-emphasis, which reads one sample before each. */
  correlation(left: number, right: number, count: number): number;
  /** The sum of the squares. */
  energy(at: number, count: number): number;
  /** The largest magnitude. */
  peak(at: number, count: number): number;
}
