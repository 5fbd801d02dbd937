import type { Kernels } from "./kernels.ts";
import { plainKernels } from "./plain.ts";
import { simdKernels } from "./simd.ts";

let kernels: Kernels | undefined;

/** One set of kernels serves the whole thread, since no call leaves samples in their memory. */
export function sharedKernels(): Kernels {
  kernels ??= simdKernels() ?? plainKernels();
  return kernels;
}
