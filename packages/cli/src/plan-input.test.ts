import { expect, it } from "vitest";
import { readPlan } from "./plan-input.ts";

it("refuses, before parsing it, a short file whose values would fill the heap", async () => {
  async function* pieces() {
    yield '{"sentences":[[';
    for (let piece = 0; piece < 30; piece++) yield "{},".repeat(20_000);
  }
  await expect(readPlan(pieces(), "a.json")).rejects.toThrow(/a\.json is not a plan, or .* too large/);
});
