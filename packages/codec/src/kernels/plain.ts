import { MEMORY_BYTES } from "../constants.ts";
import type { Kernels } from "./kernels.ts";
import { plainTransform } from "./plain-transform.ts";
import { PlainUnpacker } from "./plain-unpack.ts";

/** The kernels for hosts without WebAssembly SIMD. They round as the others do, so the samples are the same. */
export function plainKernels(): Kernels {
  const memory = new ArrayBuffer(MEMORY_BYTES);
  const unpacker = new PlainUnpacker(memory);
  return { memory, unpack: unpacker.unpack.bind(unpacker), ...plainTransform(new Float32Array(memory)) };
}
