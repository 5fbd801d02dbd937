import { startSimd } from "@syntagm/simd";
import { allocatorOver, type Kernels } from "./kernels.ts";
import { SIMD_MODULE } from "./simd-module.ts";

type Exports = Record<"targetCosts" | "cheapestJoins" | "layer" | "sortUnits", (...values: number[]) => number>;

/** The kernels in WebAssembly, or undefined where SIMD is missing. */
export function simdKernels(bytes: number): Kernels | undefined {
  const wasm = startSimd<Exports>(SIMD_MODULE, bytes);
  if (!wasm) return undefined;
  return {
    allocate: allocatorOver(wasm.reserve(bytes)),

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
