import { startSimd } from "@syntagm/simd";
import type { Kernels } from "./kernels.ts";
import { SIMD_MODULE } from "./simd-module.ts";

/** The kernels in WebAssembly, or undefined where that or its SIMD is missing. */
export function simdKernels(): Kernels | undefined {
  return startSimd<Kernels>(SIMD_MODULE);
}
