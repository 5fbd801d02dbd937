import type { Kernels } from "./kernels.ts";
import { SIMD_MODULE } from "./simd-module.ts";

const PAGE_BYTES = 65536;

/** The kernels in WebAssembly, or undefined where that or its SIMD is missing. */
export function simdKernels(): Kernels | undefined {
  if (typeof WebAssembly === "undefined") return undefined;
  const binary = Uint8Array.from(atob(SIMD_MODULE), (character) => character.charCodeAt(0));
  const memory = new WebAssembly.Memory({ initial: 1 });
  let instance: WebAssembly.Instance;
  try {
    instance = new WebAssembly.Instance(new WebAssembly.Module(binary), { env: { memory } });
  } catch {
    // There is no SIMD, or the page's content security policy forbids WebAssembly.
    return undefined;
  }
  return {
    ...(instance.exports as Omit<Kernels, "reserve">),
    reserve(bytes) {
      const missing = bytes - memory.buffer.byteLength;
      if (missing > 0) memory.grow(Math.ceil(missing / PAGE_BYTES));
      return memory.buffer;
    },
  };
}
