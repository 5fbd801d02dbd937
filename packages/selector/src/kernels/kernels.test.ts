import { readFileSync } from "node:fs";
import { CONTEXT_SLOTS, FEATURES } from "@syntagm/voice";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { compileKernels } from "../../../../scripts/compile-kernels.ts";
import { joinScratchSize, QUERY_SIZE, TABLE_SIZE } from "./kernels.ts";
import { plainKernels } from "./plain.ts";
import { simdKernels } from "./simd.ts";

const UNITS = 50;

/** Runs the same work, on the same random arrays, through both kinds of kernel. */
function expectAgreement(work) {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 2 ** 30 }), fc.integer({ min: 1, max: 13 }), (seed, size) => {
      const [plain, simd] = [plainKernels, simdKernels].map((make) => {
        const kernels = make(1 << 17);
        let state = seed;
        const random = (type, length, low, high) => {
          const array = kernels.allocate(type, length);
          for (let i = 0; i < length; i++) {
            state = (state * 48271) % 2147483647;
            array[i] = low + ((high - low) * state) / 2147483647;
          }
          return array;
        };
        const column = (count) => ({
          units: random(Int32Array, count, 0, UNITS - 1),
          costs: random(Float32Array, count, 0, 5),
          count,
        });
        return work(kernels, random, column, size);
      });
      expect(plain.some((value) => value !== 0)).toBe(true);
      expect(simd).toEqual(plain);
    }),
  );
}

describe("the SIMD kernels", () => {
  it("give the plain ones' target costs", () => {
    expectAgreement((kernels, random, column, size) => {
      const table = {
        features: random(Int8Array, UNITS * FEATURES, -127, 127),
        contexts: random(Uint8Array, UNITS * CONTEXT_SLOTS, 0, 255),
        logLengths: random(Float32Array, UNITS, -20, 20),
      };
      const candidates = column(size);
      kernels.targetCosts(
        table,
        random(Float32Array, QUERY_SIZE, 0, 0.002),
        random(Float32Array, CONTEXT_SLOTS * TABLE_SIZE, 0, 9),
        candidates,
        6,
      );
      return [candidates.costs, candidates.units].flatMap((values) => [...values.subarray(0, candidates.count)]);
    });
  });

  it("give the plain ones' joins", () => {
    expectAgreement((kernels, random, column, size) => {
      const [costs, back] = [kernels.allocate(Float32Array, 7), kernels.allocate(Int32Array, 7)];
      const scratch = kernels.allocate(Float32Array, joinScratchSize(size));
      const features = random(Int8Array, UNITS * FEATURES, -127, 127);
      kernels.cheapestJoins(
        features,
        random(Float32Array, FEATURES, 0, 0.05),
        scratch,
        column(size),
        column(7),
        costs,
        back,
      );
      return [...costs, ...back];
    });
  });

  it("give the plain ones' layers", () => {
    expectAgreement((kernels, random, _column, size) => {
      const output = kernels.allocate(Float32Array, 36);
      kernels.layer(
        random(Float32Array, size, -1, 1),
        random(Float32Array, size * 36, -1, 1),
        random(Float32Array, 36, -1, 1),
        output,
        kernels.allocate(Float32Array, 2 * size),
      );
      return [...output];
    });
  });

  it("sort units as the plain ones do", () => {
    expectAgreement((kernels, random, _column, size) => {
      const table = {
        halves: random(Uint8Array, UNITS, 0, 3),
        contexts: random(Uint8Array, UNITS * CONTEXT_SLOTS, 0, size),
      };
      const [starts, sorted] = [2 * size * size + 2, UNITS].map((length) => kernels.allocate(Int32Array, length));
      kernels.sortUnits(table, random(Uint8Array, size, 0, size), starts, sorted);
      return [...starts, ...sorted];
    });
  });

  it("are what their source compiles to", async () => {
    expect(readFileSync(new URL("./simd-module.ts", import.meta.url), "utf8")).toBe(await compileKernels("selector"));
  });
});
