import { startSimd } from "@syntagm/simd";
import type { Kernels } from "./kernels.ts";
import { plainKernels } from "./plain.ts";
import { SIMD_MODULE } from "./simd-module.ts";

/** New kernels, with a zeroed memory. */
export function fastestKernels(): Kernels {
  return startSimd<Kernels>(SIMD_MODULE) ?? plainKernels();
}
