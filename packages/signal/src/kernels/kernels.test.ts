import { readFileSync } from "node:fs";
import { startSimd } from "@syntagm/simd";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { compileKernels } from "../../../../scripts/compile-kernels.ts";
import { toPcm16 } from "../pcm.ts";
import { TAP_GROUP } from "./kernels.ts";
import { plainKernels } from "./plain.ts";
import { SIMD_MODULE } from "./simd-module.ts";

const OUTPUT_AT = 8192;
const both = [startSimd(SIMD_MODULE), plainKernels()];

/** The bytes that each kind of kernel leaves after some work on the same floats. */
function outputs(floats, bytes, work) {
  return both.map((kernels) => {
    const memory = kernels.reserve(2 * OUTPUT_AT);
    new Float32Array(memory).fill(0).set(floats);
    work(kernels);
    return new Uint8Array(memory, OUTPUT_AT, bytes).slice();
  });
}

describe("the SIMD kernels", () => {
  it("convolve to the same bits as the plain ones", () => {
    const floats = Float32Array.from({ length: 1000 }, (_, i) => Math.sin(i * i));
    const upTo = (max) => fc.integer({ min: 1, max });
    fc.assert(
      fc.property(upTo(12), upTo(5), upTo(3), upTo(13), (groups, down, up, count) => {
        const [simd, plain] = outputs(floats, 4 * up * count, (kernels) =>
          kernels.convolve(32, groups * TAP_GROUP, 1004, 4 * down, OUTPUT_AT, 4 * up, count),
        );
        expect(simd).toEqual(plain);
      }),
    );
  });

  it("round to the same integers as the plain ones", () => {
    const sample = fc.oneof(
      fc.float(),
      fc.constantFrom(0.5, -0.5),
      fc.nat(1e6).map((n) => n / 5e5 - 1),
    );
    fc.assert(
      fc.property(fc.array(sample, { maxLength: 40 }), (floats) => {
        const [simd, plain] = outputs(floats, 2 * floats.length, (kernels) =>
          kernels.toPcm(0, OUTPUT_AT, floats.length),
        );
        expect(simd).toEqual(plain);
      }),
    );
  });

  it("are what their source compiles to", async () => {
    expect(readFileSync(new URL("./simd-module.ts", import.meta.url), "utf8")).toBe(await compileKernels("signal"));
  }, 120_000);
});

describe("toPcm16", () => {
  it("gives back every 16-bit value", () => {
    const values = Int16Array.from({ length: 65535 }, (_, i) => i - 32767);
    expect(toPcm16(Float32Array.from(values, (value) => value / 32767)).join()).toBe(values.join());
  });

  it("clips what is too loud and silences what is not a number", () => {
    const samples = Float32Array.of(1.5, -1e9, Number.POSITIVE_INFINITY, Number.NaN, 0.6 / 32767);
    expect([...toPcm16(samples)]).toEqual([32767, -32767, 32767, 0, 1]);
  });
});
