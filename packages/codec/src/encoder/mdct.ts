import { SAMPLES_AT } from "../constants.ts";
import type { Kernels } from "../kernels/kernels.ts";
import { plainKernels } from "../kernels/plain.ts";
import { simdKernels } from "../kernels/simd.ts";
import { type Plan, writePlans } from "../plans.ts";

/** The forward transform. It is orthonormal, whatever the splits. */
export class Mdct {
  private readonly kernels: Kernels = simdKernels() ?? plainKernels();
  private readonly floats = new Float32Array(this.kernels.memory);
  private readonly plans: readonly Plan[];

  constructor(private readonly packetSamples: number) {
    this.plans = writePlans(this.kernels.memory, packetSamples);
  }

  /** The coefficients of a fragment, block after block, given the split of each of its packets. */
  transform(samples: Float32Array, splits: Uint8Array): Float32Array {
    const { packetSamples, plans, floats } = this;
    const values = samples.slice();
    splits.forEach((split, packet) => {
      const start = packet * packetSamples;
      const plan = plans[split]!;
      if (packet > 0) this.fold(values, start, plans[Math.max(split, splits[packet - 1]!)]!);
      for (let at = plan.size; at < packetSamples; at += plan.size) this.fold(values, start + at, plan);
    });
    const work = floats.subarray(SAMPLES_AT / 4, SAMPLES_AT / 4 + packetSamples);
    splits.forEach((split, packet) => {
      const { size, weights } = plans[split]!;
      work.set(values.subarray(packet * packetSamples, (packet + 1) * packetSamples));
      for (let at = 0; at < packetSamples; at += size) this.kernels.dct(SAMPLES_AT + 4 * at, size, weights);
      values.set(work, packet * packetSamples);
    });
    return values;
  }

  /** The inverse of the kernels' `unfold`. */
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
