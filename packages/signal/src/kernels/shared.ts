import { startSimd } from "@syntagm/simd";
import type { Kernels } from "./kernels.ts";
import { plainKernels } from "./plain.ts";
import { SIMD_MODULE } from "./simd-module.ts";

let kernels: Kernels | undefined;

/** One set of kernels serves the whole thread, since no call leaves samples in their memory. */
export function sharedKernels(): Kernels {
  kernels ??= startSimd<Kernels>(SIMD_MODULE) ?? plainKernels();
  return kernels;
}
