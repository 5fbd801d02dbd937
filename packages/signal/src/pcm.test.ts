import { describe, expect, it } from "vitest";
import { toPcm16 } from "./pcm.ts";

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
