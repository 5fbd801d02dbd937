import { MEMORY_BYTES } from "../constants.ts";
import type { Kernels } from "./kernels.ts";
import { SIMD_MODULE } from "./simd-module.ts";

const PAGE_BYTES = 65536;

/** The kernels in WebAssembly, or undefined where that or its SIMD is missing. */
export function simdKernels(): Kernels | undefined {
  if (typeof WebAssembly === "undefined") return undefined;
  const text = atob(SIMD_MODULE);
  const binary = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) binary[i] = text.charCodeAt(i);
  const memory = new WebAssembly.Memory({ initial: MEMORY_BYTES / PAGE_BYTES });
  try {
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(binary), { env: { memory } });
    return { ...(exports as Omit<Kernels, "memory">), memory: memory.buffer };
  } catch {
    // There is no SIMD, or the page's content security policy forbids WebAssembly.
    return undefined;
  }
}
