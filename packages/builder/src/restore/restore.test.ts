import { SPEECH_LEVEL } from "@syntagm/voice";
import { describe, expect, it } from "vitest";
import { seededRandom } from "../random.ts";
import { measureHum } from "./hum.ts";
import { restore } from "./restore.ts";

const RATE = 16000;
const SECONDS = 4;
const signal = (valueAt) => Float32Array.from({ length: SECONDS * RATE }, (_, i) => valueAt(i / RATE));
const sine = (hz, time) => Math.SQRT2 * Math.sin(2 * Math.PI * hz * time);
const amplitude = (decibels) => 10 ** (decibels / 20);
const mix = (a, b) => a.map((x, i) => x + b[i]);
const minus = (a, b) => a.map((x, i) => x - b[i]);
const levelOf = (samples, from = 0, to = SECONDS) =>
  10 * Math.log10(samples.subarray(from * RATE, to * RATE).reduce((sum, x) => sum + x * x, 0) / ((to - from) * RATE));

/** A vowel in the second half of each second, whose harmonics are also those of 60 Hz mains. */
const voice = signal((time) =>
  time % 1 < 0.5 ? 0 : (amplitude(SPEECH_LEVEL) * (sine(120, time) + sine(240, time) + sine(720, time))) / Math.sqrt(3),
);
const humAt = (mains) => signal((time) => amplitude(-48) * (sine(mains, time + 0.003) + sine(2 * mains, time + 0.001)));
const random = seededRandom(1);
const hiss = signal(() => amplitude(SPEECH_LEVEL - 20) * Math.sqrt(12) * (random() - 0.5));

describe("measureHum", () => {
  it.each([
    [50, 60],
    [60, 50],
  ])("gives the power of hum at %d Hz, and finds none at %d", (mains, other) => {
    const samples = mix(voice, humAt(mains));
    const { power, share } = measureHum(samples, RATE, mains);
    expect(10 * Math.log10(power)).toBeCloseTo(-45, 0);
    expect(share).toBeGreaterThan(0.95);
    expect(measureHum(samples, RATE, other).share).toBeLessThan(0.12);
  });

  it("takes no hiss for hum", () => {
    expect(measureHum(mix(voice, hiss), RATE, 50).share).toBeLessThan(0.01);
  });
});

describe("restore", () => {
  it("gives back the very samples when there is nothing to do, and leaves its input alone", () => {
    const samples = mix(voice, humAt(50));
    expect(restore(samples, RATE, {})).toEqual(samples);
    restore(samples, RATE, { hum: 50, noise: 20 });
    expect(samples).toEqual(mix(voice, humAt(50)));
  });

  it("takes hum from under a voice at the same frequency, and spares the voice", () => {
    const left = minus(restore(mix(voice, humAt(60)), RATE, { hum: 60 }), voice);
    expect(levelOf(left)).toBeLessThan(levelOf(humAt(60)) - 20);
  });

  it("lowers hiss in the pauses and under the voice, without delaying or weakening that", () => {
    const restored = restore(mix(voice, hiss), RATE, { noise: 20 });
    expect(levelOf(restored, 1.1, 1.4)).toBeLessThan(levelOf(hiss) - 20);
    expect(levelOf(minus(restored, voice), 1.6, 1.9)).toBeLessThan(levelOf(hiss) - 8);
    expect(levelOf(restored, 1.6, 1.9)).toBeCloseTo(SPEECH_LEVEL, 0);
  });

  it("judges the noise by the room, and not by an editor's digital silence", () => {
    const restored = restore(mix(voice, hiss).fill(0, 0, 0.45 * RATE), RATE, { noise: 20 });
    expect(levelOf(restored, 2.1, 2.4)).toBeLessThan(levelOf(hiss) - 20);
  });
});
