import { Core } from "@syntagm/simd";
import { MEMORY_BYTES } from "../constants.ts";
import type { Stage } from "../decoder.ts";
import { type Plan, writePlans } from "../plans.ts";

/** The forward transform. It is orthonormal, whatever the splits. */
export class Mdct {
  private readonly core = new Core();
  private readonly floats: Float32Array;
  private readonly work: Float32Array;
  private readonly plans: readonly Plan[];

  constructor(private readonly packetSamples: number) {
    this.work = this.core.view(Float32Array, this.core.allocate(4 * packetSamples), packetSamples);
    this.floats = this.core.view(Float32Array, 0, MEMORY_BYTES / 4);
    this.plans = writePlans(this.floats, packetSamples);
  }

  /** The coefficients of a fragment, block after block, given the split of each of its packets. */
  transform(samples: Float32Array, splits: Uint8Array): Float32Array {
    const { packetSamples, plans, work } = this;
    const values = samples.slice();
    splits.forEach((split, packet) => {
      const start = packet * packetSamples;
      const plan = plans[split]!;
      if (packet > 0) this.fold(values, start, plans[Math.max(split, splits[packet - 1]!)]!);
      for (let at = plan.size; at < packetSamples; at += plan.size) this.fold(values, start + at, plan);
    });
    splits.forEach((split, packet) => {
      const { size, weights } = plans[split]!;
      work.set(values.subarray(packet * packetSamples, (packet + 1) * packetSamples));
      for (let at = 0; at < packetSamples; at += size)
        this.core.stage<Stage>().dct(work.byteOffset + 4 * at, size, weights);
      values.set(work, packet * packetSamples);
    });
    return values;
  }

  /** The inverse of the decoder's `unfold`. */
  private fold(values: Float32Array, boundary: number, { size, window }: Plan): void {
    const { floats } = this;
    const reach = size >> 1;
    for (let i = 0, at = window >> 2; i < reach; i++, at++) {
      const after = values[boundary + i]!;
      const before = values[boundary - 1 - i]!;
      values[boundary + i] = after * floats[at]! + before * floats[at + reach]!;
      values[boundary - 1 - i] = before * floats[at]! - after * floats[at + reach]!;
    }
  }
}
