import type { Hertz, Milliseconds } from "@syntagm/utterance";
import {
  BAND_CLASSES,
  GAINS,
  GAINS_PER_LEVEL,
  LEVEL_TABLES,
  MAGNITUDE_TABLES,
  MAX_BANDS,
  MAX_HEADROOM,
  NEIGHBOURHOODS,
  NOISE_ONLY,
} from "./constants.ts";

/** Long enough to resolve the harmonics of a voice, and short enough that reading a unit decodes little else. */
export const PACKET: Milliseconds = 20;

export const SAMPLE_RATES: readonly Hertz[] = [8000, 16000, 24000, 48000];

/** For each split, where its bands end. Each holds a multiple of four coefficients, and each rate ends with a band. */
export const BAND_EDGES: readonly (readonly Hertz[])[] = [
  [100, 300, 500, 800, 1100, 1500, 1900, 2300, 2800, 3400, 4000, 4700, 5500, 6300, 7200, 8000, 9200, 10600, 12000],
  [400, 800, 1200, 1600, 2200, 3000, 4000, 5200, 6600, 8000, 10000, 12000],
  [400, 800, 1600, 2400, 3200, 4000, 5600, 8000, 10000, 12000],
].map((edges) => [...edges, 14000, 16000, 20000, 24000]);

/** For each symbol of a magnitude, how many extra bits follow it, and the least magnitude that it stands for. */
export const EXTRA_BITS: readonly number[] = [0, 0, 0, 0, 0, 0, 0, 0, 1, 2, 3, 4, 5, 6, 8, 14];
export const LEAST_MAGNITUDES: readonly number[] = [0, 1, 2, 3, 4, 5, 6, 7, 8, 10, 14, 22, 38, 70, 134, 390];

/** The running sums of symbols at which the neighbourhoods after the first begin. ../assembly/quanta.ts has them too. */
const NEIGHBOURHOOD_EDGES = [1, 3, 5, 8, 13, 21, 37];

/** Level 1 is about as weak as the rounding of 16-bit samples. */
export const FAINTEST_OCTAVE = -17;

export function packetSamplesAt(sampleRate: Hertz): number {
  return (PACKET * sampleRate) / 1000;
}

/** The coefficient at which each band of a block ends. */
export function bandEnds(split: number, sampleRate: Hertz): number[] {
  const coefficientsPerHertz = (2 * PACKET) / (1000 << split);
  return BAND_EDGES[split]!.filter((edge) => 2 * edge <= sampleRate).map((edge) =>
    Math.round(edge * coefficientsPerHertz),
  );
}

/** The root mean square of coefficients for each gain. */
export function amplitudeTable(): Float32Array {
  const amplitudes = new Float32Array(GAINS);
  const octave = 2 * GAINS_PER_LEVEL;
  for (let gain = 0; gain < GAINS; gain++) {
    amplitudes[gain] = gain < octave ? 2 ** (gain / octave + FAINTEST_OCTAVE) : 2 * amplitudes[gain - octave]!;
  }
  return amplitudes;
}

/** The neighbourhood for each running sum, which is half the last sum and four times the last symbol. */
export function neighbourhoodTable(): Uint8Array {
  const table = new Uint8Array(128);
  for (const [index, edge] of NEIGHBOURHOOD_EDGES.entries()) table.fill(index + 1, edge);
  return table;
}

/** A level's prediction from the band below it and, after a packet's first block, from both bands in the block before. */
export function predictLevel(block: number, below: number, before: number, beforeBelow: number): number {
  return block === 0 ? below : before + ((below - beforeBelow) >> 1);
}

/** The table for a level, given by how much the prediction missed in the band below. */
export function levelTable(split: number, block: number, band: number, missed: number): number {
  const trend = missed < -1 ? 0 : missed > 1 ? 2 : 1;
  return LEVEL_TABLES + ((2 * split - (block > 0 ? 1 : 0)) * MAX_BANDS + band) * 3 + trend;
}

/** The step for a band, given the gain that the model asks for. */
export function boundStep(gain: number, level: number): number {
  return Math.max(0, GAINS_PER_LEVEL * (level - MAX_HEADROOM), Math.min(GAINS - 1, gain));
}

/** The first of the tables for a band's magnitudes, or -1 if the band is only noise. */
export function magnitudeTables(split: number, level: number, step: number): number {
  const height = GAINS_PER_LEVEL * level - step + NOISE_ONLY;
  if (height < 0 || level === 0) return -1;
  const bandClass = Math.min(BAND_CLASSES - 1, (3 * height) >> 5);
  return MAGNITUDE_TABLES + ((split > 0 ? BAND_CLASSES : 0) + bandClass) * 2 * NEIGHBOURHOODS;
}
