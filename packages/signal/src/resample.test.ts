import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Resampler, resample } from "./resample.ts";

const tone = (hz, rate, length) => Float32Array.from({ length }, (_, i) => Math.sin((2 * Math.PI * hz * i) / rate));
const worstError = (a, b) => Math.max(...a.map((value, i) => Math.abs(value - b[i])).subarray(300, -300));

describe("resample", () => {
  it.each([
    [22050, 16000],
    [16000, 48000],
    [44100, 8000],
    [16000, 22051],
  ])("keeps a tone's level and phase from %i to %i Hz", (from, to) => {
    const output = resample(tone(3000, from, from / 2), from, to);
    expect(output.length).toBe(Math.ceil(to / 2));
    expect(worstError(output, tone(3000, to, output.length))).toBeLessThan(1e-3);
  });

  it.each([
    [16000, 7250, 0.05],
    [16000, 7500, 0.5],
    [8000, 3700, 0.05],
  ])("at %i Hz, passes %i Hz with a loss under %d dB", (to, hz, loss) => {
    const output = resample(tone(hz, 24000, 24000), 24000, to).subarray(400, -400);
    const power = output.reduce((sum, sample) => sum + sample ** 2, 0) / output.length;
    expect(Math.abs(10 * Math.log10(2 * power))).toBeLessThan(loss);
  });

  it("lets nothing fold back from above the new Nyquist frequency", () => {
    const output = resample(tone(8200, 48000, 9600), 48000, 16000);
    expect(worstError(output, new Float32Array(output.length))).toBeLessThan(1e-3);
  });

  it("gives the same samples however the input is cut", () => {
    const rate = fc.constantFrom(8000, 16000, 22050, 48000);
    fc.assert(
      fc.property(rate, rate, fc.array(fc.nat(200), { maxLength: 8 }), (from, to, sizes) => {
        const length = sizes.reduce((a, b) => a + b, 0);
        const input = tone(440, from, length);
        const resampler = new Resampler(from, to);
        let at = 0;
        const pieces = sizes.flatMap((size) => {
          at += size;
          return [...resampler.push(input.subarray(at - size, at))];
        });
        const whole = resample(input, from, to);
        expect([...pieces, ...resampler.flush()]).toEqual([...whole]);
        expect(whole.length).toBe(Math.ceil((length * to) / from));
      }),
    );
  });

  it("keeps apart streams that take turns", () => {
    const input = tone(440, 24000, 20000);
    const streams = [16000, 44100].map((to) => ({ to, resampler: new Resampler(24000, to), pieces: [] }));
    for (const part of [input.subarray(0, 9001), input.subarray(9001)]) {
      for (const { resampler, pieces } of streams) pieces.push(resampler.push(part));
    }
    for (const { to, resampler, pieces } of streams) {
      expect([...pieces, resampler.flush()].join()).toBe(resample(input, 24000, to).join());
    }
  });

  it("names a rate that makes no sense", () => {
    expect(() => new Resampler(16000, 0)).toThrow(/not 0/);
  });
});
