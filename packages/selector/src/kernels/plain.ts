import { CONTEXT_SLOTS, FEATURES, NO_UNIT, Slot } from "@syntagm/voice";
import { allocatorOver, diphoneKey, type Kernels, QUERY_LENGTH_AT, QUERY_WEIGHTS_AT, TABLE_SIZE } from "./kernels.ts";

const f32 = Math.fround;
const square = (value: number): number => f32(f32(value) ** 2);

/**
 * The kernels in plain JavaScript, for engines without WebAssembly SIMD. They round to single precision after every
 * step, and add in the order of the SIMD lanes.
 */
export function plainKernels(bytes: number): Kernels {
  const lanes = new Float32Array(4);
  return {
    allocate: allocatorOver(new ArrayBuffer(bytes)),

    targetCosts({ features, contexts, logLengths }, query, tables, column, window) {
      const { units, costs, count } = column;
      const deviation = (unit: number, d: number): number =>
        f32(square(features[unit * FEATURES + d]! - query[d]!) * query[QUERY_WEIGHTS_AT + d]!);
      const entry = (unit: number, slot: number): number =>
        tables[slot * TABLE_SIZE + contexts[unit * CONTEXT_SLOTS + slot]!]!;
      let limit = Number.POSITIVE_INFINITY;
      for (let i = 0; i < count; i++) {
        const unit = units[i]!;
        let cost = 0;
        for (let slot = 0; slot < CONTEXT_SLOTS; slot += 3)
          cost = f32(cost + f32(f32(entry(unit, slot) + entry(unit, slot + 1)) + entry(unit, slot + 2)));
        costs[i] = cost;
        if (cost > limit) continue;
        lanes.fill(0);
        for (let group = 0; group < 2 * FEATURES; group += 8) {
          for (let d = group; d < group + 4; d++) lanes[d & 3]! += f32(deviation(unit, d) + deviation(unit, d + 4));
        }
        const length = square(logLengths[unit]! - query[QUERY_LENGTH_AT]!) * query[QUERY_WEIGHTS_AT + QUERY_LENGTH_AT]!;
        costs[i]! += f32(f32(length) + f32(f32(lanes[0]! + lanes[2]!) + f32(lanes[1]! + lanes[3]!)));
        limit = Math.min(limit, f32(costs[i]! + window));
      }
      column.count = 0;
      for (let i = 0; i < count; i++) {
        if (costs[i]! > limit) continue;
        units[column.count] = units[i]!;
        costs[column.count++] = costs[i]!;
      }
    },

    cheapestJoins(features, scales, _scratch, before, after, costs, back) {
      for (let j = 0; j < after.count; j++) {
        const start = after.units[j]! * FEATURES;
        let best = Number.POSITIVE_INFINITY;
        // Of equal costs, the first in the lowest lane wins.
        for (let lane = 0; lane < 4; lane++) {
          for (let i = lane; i < before.count; i += 4) {
            if (before.costs[i]! >= best) continue;
            const end = (before.units[i]! + 1) * FEATURES;
            lanes.fill(0);
            for (let d = 0; d < FEATURES; d++)
              lanes[d & 1]! += square(f32(features[start + d]! * scales[d]!) - f32(features[end + d]! * scales[d]!));
            const cost = f32(before.costs[i]! + f32(Math.sqrt(f32(lanes[0]! + lanes[1]!))));
            if (cost >= best) continue;
            best = cost;
            back[j] = i;
          }
        }
        costs[j] = best;
      }
    },

    layer(input, weights, bias, output) {
      const width = output.length;
      output.set(bias);
      for (let i = 0; i < input.length; i++) {
        const value = input[i]!;
        if (value > 0) for (let j = 0; j < width; j++) output[j]! += f32(value * weights[i * width + j]!);
      }
    },

    sortUnits({ halves, contexts }, bases, starts, sorted) {
      const base = (unit: number, slot: number): number => bases[contexts[unit * CONTEXT_SLOTS + slot]!]!;
      const keyOf = (unit: number, half: number): number =>
        diphoneKey(base(unit, Slot.phone), half, base(unit, Slot.previous + half), bases.length);
      halves.forEach((half, unit) => {
        if (half !== NO_UNIT) starts[keyOf(unit, half) + 2]!++;
      });
      for (let key = 1; key < starts.length; key++) starts[key]! += starts[key - 1]!;
      halves.forEach((half, unit) => {
        if (half !== NO_UNIT) sorted[starts[keyOf(unit, half) + 1]!++] = unit;
      });
    },
  };
}
