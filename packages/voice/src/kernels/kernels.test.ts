import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { compileKernels } from "../../../../scripts/compile-kernels.ts";
import { NO_UNIT } from "../inventory.ts";
import { readNetwork } from "../network-section.ts";
import { readContexts } from "../stored-contexts.ts";
import { fastestKernels } from "./fastest.ts";
import { plainKernels } from "./plain.ts";

const A = [1, 0, 2, 1, 1, 1, 1, 3, 1];
const B = [2, 1, 0, 0, 2, 0, 2, 1, 0];
const NONE = A.map(() => 0);
const HALVES = Uint8Array.of(0, 1, NO_UNIT, 0, 1, NO_UNIT);

describe.each([
  ["WebAssembly", fastestKernels],
  ["plain", plainKernels],
])("the %s kernels", (_, start) => {
  const contexts = (...rows) => [...readContexts(Uint8Array.from(rows.flat()), HALVES, 3, start())];

  it("give both halves of a phone its context", () => {
    expect(contexts(A, B)).toEqual([A, A, NONE, B, B, NONE].flat());
  });

  it("refuse contexts that do not fit", () => {
    for (const rows of [[A], [A, B, A], [A, B, [1]]]) expect(() => contexts(...rows)).toThrow("do not match the units");
    for (const phone of [0, 3]) expect(() => contexts(A, B.with(0, phone))).toThrow("out of range");
  });

  it("scale each column of weights by its step", () => {
    const stored = new Uint8Array(Int8Array.of(1, -2, 127, -128).buffer);
    const [{ weights }] = readNetwork([{ inputs: 2, steps: [0.1, 3], bias: [0, 0] }], stored, start());
    expect(weights).toEqual(Float32Array.of(0.1, -6, 12.7, -384));
  });
});

it("has kernels that are what their source compiles to", async () => {
  expect(readFileSync(new URL("./simd-module.ts", import.meta.url), "utf8")).toBe(await compileKernels("voice"));
});
