import { allocatorOver, type Kernels } from "./kernels.ts";
import { SIMD_MODULE } from "./simd-module.ts";

const PAGE_BYTES = 65536;

type Exports = Record<"targetCosts" | "cheapestJoins" | "layer" | "sortUnits", (...values: number[]) => number>;

/** The kernels in WebAssembly, or undefined where SIMD is missing. The module is small enough to compile on any thread. */
export function simdKernels(bytes: number): Kernels | undefined {
  if (typeof WebAssembly === "undefined") return undefined;
  const binary = Uint8Array.from(atob(SIMD_MODULE), (character) => character.charCodeAt(0));
  const memory = new WebAssembly.Memory({ initial: Math.ceil(bytes / PAGE_BYTES) });
  let wasm: Exports;
  try {
    wasm = new WebAssembly.Instance(new WebAssembly.Module(binary), { env: { memory } }).exports as Exports;
  } catch {
    // There is no SIMD, or the page's content security policy forbids WebAssembly.
    return undefined;
  }
  return {
    allocate: allocatorOver(memory.buffer),

    targetCosts({ features, contexts, logLengths }, query, tables, column, window) {
      const { units, costs, count } = column;
      column.count = wasm.targetCosts(
        features.byteOffset,
        contexts.byteOffset,
        logLengths.byteOffset,
        query.byteOffset,
        tables.byteOffset,
        units.byteOffset,
        count,
        costs.byteOffset,
        window,
      );
    },

    cheapestJoins(features, scales, scratch, before, after, costs, back) {
      wasm.cheapestJoins(
        features.byteOffset,
        scales.byteOffset,
        scratch.byteOffset,
        before.units.byteOffset,
        before.costs.byteOffset,
        before.count,
        after.units.byteOffset,
        after.count,
        costs.byteOffset,
        back.byteOffset,
      );
    },

    layer(input, weights, bias, output, scratch) {
      wasm.layer(
        input.byteOffset,
        input.length,
        weights.byteOffset,
        bias.byteOffset,
        output.byteOffset,
        output.length,
        scratch.byteOffset,
      );
    },

    sortUnits({ halves, contexts }, bases, starts, sorted) {
      wasm.sortUnits(
        halves.byteOffset,
        halves.length,
        contexts.byteOffset,
        bases.byteOffset,
        bases.length,
        starts.byteOffset,
        sorted.byteOffset,
      );
    },
  };
}
