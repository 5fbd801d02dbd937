// Measures joins in the finished audio, with none of the engine's own signal processing or costs.
import FFT from "fft.js";
import type { Speech } from "../../packages/engine/src/index.ts";

/** Seconds. A jump is the distance between two windows, whose centres lie `REACH` before and after a point. */
const WINDOW = 0.025;
const REACH = 0.008;
/** It holds a window at the recogniser's 16 kHz. */
const FFT_SIZE = 512;
/** The edges of Zwicker's critical bands, in hertz, over the range of the formants. */
const BANDS = [100, 300, 510, 770, 1080, 1480, 1720, 2000, 2320, 2700, 3150, 3700, 4400];
/** ARPAbet's vowels, liquids, nasals and glides, where a jump is heard most plainly. */
const SONORANT = /^[AEIOULRMNWY]/;

const fft = new FFT(FFT_SIZE);

/** Speech with its trace. */
export type Traced = Pick<Speech, "samples" | "sampleRate" | "trace">;

/**
 * The mean jump of the spectrum, in decibels, in the middle of sonorants, where two half-phones meet, and in the middle of
 * those half-phones, which are the speaker's own recordings. In natural speech the first is the smaller, since a sound
 * is steadiest in its middle.
 */
export function spectralJumps(speeches: readonly Traced[]): { betweenUnits: number; insideUnits: number } {
  const between: number[] = [];
  const inside: number[] = [];
  for (const { samples, sampleRate, trace } of speeches) {
    const jumpAt = (time: number): number => {
      const before = bandLevels(samples, sampleRate, time - REACH);
      return rms(bandLevels(samples, sampleRate, time + REACH).map((level, band) => level - before[band]!));
    };
    for (const [i, { symbol, startTime, endTime }] of trace!.units.entries()) {
      if (!SONORANT.test(symbol)) continue;
      inside.push(jumpAt((startTime + endTime) / 2));
      if (i % 2 === 1) between.push(jumpAt(startTime));
    }
  }
  return { betweenUnits: mean(between), insideUnits: mean(inside) };
}

const mean = (values: readonly number[]): number => values.reduce((sum, value) => sum + value) / values.length;
const rms = (values: readonly number[]): number => Math.hypot(...values) / Math.sqrt(values.length);

/** In decibels, for the window around a time. */
function bandLevels(samples: Float32Array, sampleRate: number, time: number): number[] {
  const start = Math.round((time - WINDOW / 2) * sampleRate);
  const length = WINDOW * sampleRate;
  const frame = Array.from({ length: FFT_SIZE }, (_, i) =>
    i < length ? (samples[start + i] ?? 0) * Math.sin((Math.PI * (i + 0.5)) / length) ** 2 : 0,
  );
  const spectrum: number[] = fft.createComplexArray();
  fft.realTransform(spectrum, frame);
  const edges = BANDS.map((hz) => 2 * Math.round((hz * FFT_SIZE) / sampleRate));
  return edges.slice(1).map((end, band) => 20 * Math.log10(1e-6 + Math.hypot(...spectrum.slice(edges[band], end))));
}
