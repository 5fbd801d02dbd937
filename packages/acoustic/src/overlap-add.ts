import type { Frame } from "./periods.ts";
import { READ_AHEAD } from "./pieces.ts";

/** At 16 kHz a whole sample is 1.4% of a woman's period, which would be heard as roughness. So frames are placed to 1/32 of one. */
const PHASES = 32;
const TAPS = 2 * READ_AHEAD;
const FADE_STEPS = 1024;

let tables: { readonly sinc: Float32Array; readonly fade: Float32Array; readonly noiseFade: Float32Array } | undefined;

function makeTables(): NonNullable<typeof tables> {
  const sinc = new Float32Array(PHASES * TAPS);
  for (let phase = 0; phase < PHASES; phase++) {
    const row = Array.from({ length: TAPS }, (_, tap) => {
      const x = Math.PI * (tap - READ_AHEAD + 1 - phase / PHASES);
      return x === 0 ? 1 : (Math.sin(x) / x) * Math.cos(x / (TAPS + 1)) ** 2;
    });
    const sum = row.reduce((total, weight) => total + weight);
    sinc.set(
      row.map((weight) => weight / sum),
      phase * TAPS,
    );
  }
  const noiseFade = new Float32Array(FADE_STEPS + 1);
  const fade = new Float32Array(FADE_STEPS + 1);
  for (let i = 0; i <= FADE_STEPS; i++) {
    noiseFade[i] = Math.cos((Math.PI * i) / (2 * FADE_STEPS));
    fade[i] = noiseFade[i]! ** 2;
  }
  return { sinc, fade, noiseFade };
}

/**
 * Adds one half of a frame under a Hann window. The frame's centre lands at `time`, which need not be whole.
 * A positive `reach` takes the samples from the centre on, and a negative one those before it. Where the frame
 * meets `unrelated` noise, their powers add and not their amplitudes, so the window is a sine.
 */
export function addHalfFrame(
  out: Float32Array,
  { audio, centre }: Frame,
  time: number,
  reach: number,
  gain: number,
  unrelated: boolean,
): void {
  tables ??= makeTables();
  const { sinc } = tables;
  const fade = unrelated ? tables.noiseFade : tables.fade;
  const { samples } = audio;
  const fine = Math.round((centre - audio.origin - time) * PHASES);
  const offset = Math.floor(fine / PHASES);
  const phase = fine - offset * PHASES;
  const from = Math.max(0, Math.ceil(Math.min(time, time + reach)), READ_AHEAD - offset);
  const to = Math.min(out.length, Math.ceil(Math.max(time, time + reach)), samples.length - READ_AHEAD - offset);
  const slope = FADE_STEPS / reach;
  if (phase === 0) {
    for (let i = from; i < to; i++) out[i]! += gain * fade[((i - time) * slope + 0.5) | 0]! * samples[i + offset]!;
    return;
  }
  const row = phase * TAPS;
  const w0 = sinc[row]!;
  const w1 = sinc[row + 1]!;
  const w2 = sinc[row + 2]!;
  const w3 = sinc[row + 3]!;
  const w4 = sinc[row + 4]!;
  const w5 = sinc[row + 5]!;
  const w6 = sinc[row + 6]!;
  const w7 = sinc[row + 7]!;
  for (let i = from; i < to; i++) {
    const at = i + offset;
    const early = w0 * samples[at - 3]! + w1 * samples[at - 2]! + w2 * samples[at - 1]! + w3 * samples[at]!;
    const late = w4 * samples[at + 1]! + w5 * samples[at + 2]! + w6 * samples[at + 3]! + w7 * samples[at + 4]!;
    out[i]! += gain * fade[((i - time) * slope + 0.5) | 0]! * (early + late);
  }
}

/** Copies the recording from a frame's centre to a whole `time`, while the gain slides from one value to another. */
export function copyPeriod(
  out: Float32Array,
  { audio, centre, after }: Frame,
  time: number,
  gain: number,
  endGain: number,
): void {
  const { samples } = audio;
  const from = centre - audio.origin;
  const length = Math.min(after, out.length - time);
  const slope = (endGain - gain) / after;
  for (let i = 0; i < length; i++) out[time + i] = samples[from + i]! * (gain + slope * i);
}
