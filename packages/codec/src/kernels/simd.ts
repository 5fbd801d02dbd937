import { startSimd } from "@syntagm/simd";
import { MEMORY_BYTES } from "../constants.ts";
import type { Kernels } from "./kernels.ts";
import { SIMD_MODULE } from "./simd-module.ts";

/** The kernels in WebAssembly, or undefined where that or its SIMD is missing. */
export function simdKernels(): Kernels | undefined {
  const wasm = startSimd<Omit<Kernels, "memory">>(SIMD_MODULE, MEMORY_BYTES);
  return wasm && { ...wasm, memory: wasm.reserve(MEMORY_BYTES) };
}
