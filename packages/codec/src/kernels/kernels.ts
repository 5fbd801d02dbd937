/** The decoder's inner loops. They work in one memory, laid out as constants.ts says; places in it are byte offsets. */
export interface Kernels {
  readonly memory: ArrayBuffer;
  /**
   * Turns the packet at `PACKET_AT` into `samples` coefficients at `out`, one block after another.
   * Returns its header. Any bytes make a packet, and take a bounded time.
   */
  unpack(bytes: number, samples: number, out: number, bandWeight: number, peakWeight: number): number;
  /** The DCT-IV of `size` values, in place. It is its own inverse. */
  dct(at: number, size: number, plan: number): void;
  /** Cancels the aliasing in `reach` samples on each side of the boundary between two blocks. */
  unfold(at: number, reach: number, window: number): void;
}
