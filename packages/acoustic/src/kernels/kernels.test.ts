import { readFileSync } from "node:fs";
import { startSimd } from "@syntagm/simd";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { compileKernels } from "../../../../scripts/compile-kernels.ts";
import { plainKernels } from "./plain.ts";
import { SIMD_MODULE } from "./simd-module.ts";

const FLOATS = Float32Array.from({ length: 512 }, (_, i) => Math.sin(i * i));
const both = [startSimd(SIMD_MODULE), plainKernels()];

/** What some work returns and leaves in memory, for each kind of kernel. */
function results(work) {
  return both.map((kernels) => {
    const floats = new Float32Array(kernels.reserve(FLOATS.byteLength), 0, FLOATS.length);
    floats.set(FLOATS);
    return { value: work(kernels), floats: floats.slice() };
  });
}

const place = fc.integer({ min: 20, max: 120 }).map((index) => 4 * index);
const count = fc.integer({ min: 0, max: 70 });
const share = fc.double({ min: -1, max: 1, noNaN: true });

describe("the SIMD kernels", () => {
  it.each([
    ["addWindowed", (k, at, n, x, row) => k.addWindowed(1024 + at, at, n, row ? 32 : 0, 1.3, x, -x / 70, n & 1)],
    ["fade", (k, at, n, x) => k.fade(at, n, x, -x / 70)],
    ["scale", (k, at, n, x, inPlace) => k.scale(inPlace ? at : 1024 + at, at, n, 0.7, x / 70)],
    ["addScaled", (k, at, n, x) => k.addScaled(1024 + at, at, n, x)],
    ["correlation", (k, at, n) => k.correlation(at, 1028, n)],
    ["energy", (k, at, n) => k.energy(at, n)],
    ["peak", (k, at, n) => k.peak(at, n)],
  ])("give the plain ones' bits in %s", (_, work) => {
    fc.assert(
      fc.property(place, count, share, fc.boolean(), (...inputs) => {
        const [simd, plain] = results((kernels) => work(kernels, ...inputs));
        expect(simd).toEqual(plain);
      }),
    );
  });

  it("fade by a Hann window", () => {
    const [{ floats }] = results((kernels) => kernels.fade(0, 101, 0, 1 / 100));
    for (let i = 0; i <= 100; i++) expect(floats[i]).toBeCloseTo(FLOATS[i] * Math.cos((Math.PI * i) / 200) ** 2, 4);
    expect(floats.subarray(101)).toEqual(FLOATS.subarray(101));
  });

  it("are what their source compiles to", async () => {
    expect(readFileSync(new URL("./simd-module.ts", import.meta.url), "utf8")).toBe(await compileKernels("acoustic"));
  });
});
