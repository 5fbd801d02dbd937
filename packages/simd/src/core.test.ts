import { readFileSync } from "node:fs";
import { SyntagmError } from "@syntagm/utterance";
import { expect, it, vi } from "vitest";
import { CORE_FILE, compileCore } from "../../../scripts/compile-kernels.ts";
import { Core } from "./index.ts";

it("says what it needs where WebAssembly is missing, and starts once it is there", () => {
  vi.stubGlobal("WebAssembly", undefined);
  expect(() => new Core()).toThrow(SyntagmError);
  expect(() => new Core()).toThrow(/WebAssembly with SIMD.*Safari 16\.4/);
  vi.unstubAllGlobals();
  expect(() => new Core()).not.toThrow();
});

it("frees what is not kept, and grows without losing the rest", () => {
  const core = new Core();
  const kept = core.put(Int32Array.of(1, 2, 3));
  core.keep();
  const work = core.allocate(5_000_000);
  core.view(Uint8Array, work, 5_000_000).fill(255);
  core.release();
  expect(core.allocate(16)).toBe(work);
  expect([...core.view(Int32Array, kept, 3)]).toEqual([1, 2, 3]);
});

it("is what its source compiles to", async () => {
  expect(readFileSync(CORE_FILE, "utf8") === (await compileCore()), "run npm run build:kernels").toBe(true);
}, 180_000);
