import { plainMemory } from "@syntagm/simd";
import type { Kernels } from "./kernels.ts";

/** The kernels for hosts without WebAssembly. */
export function plainKernels(): Kernels {
  const { reserve } = plainMemory();
  return {
    reserve,

    expandRows(halves, points, rows, phones, slots, limits, out) {
      const bytes = new Uint8Array(reserve(0));
      const limitOf = new Int32Array(reserve(0), limits, slots);
      let copied = 0;
      for (let point = 0; point < points - 1; point++) {
        if (bytes[halves + point] !== 0) continue;
        if (copied === phones) return phones + 1;
        const row = rows + slots * copied++;
        const to = out + slots * point;
        if (bytes[row] === 0) return -1;
        for (let slot = 0; slot < slots; slot++) {
          const value = bytes[row + slot]!;
          if (value >= limitOf[slot]!) return -1;
          bytes[to + slot] = bytes[to + slots + slot] = value;
        }
      }
      return copied;
    },

    dequantise(bytes, count, steps, columns, out) {
      const from = new Int8Array(reserve(0), bytes, count);
      const stepOf = new Float64Array(reserve(0), steps, columns);
      const to = new Float32Array(reserve(0), out, count);
      for (let i = 0; i < count; i++) to[i] = from[i]! * stepOf[i % columns]!;
    },
  };
}
