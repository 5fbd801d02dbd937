// ITU-R BS.1770, kept by short blocks, so that the loudness under any gains follows without filtering again.
import type { Hertz, Seconds } from "@syntagm/utterance";

const BLOCK: Seconds = 0.005;
/** The standard's windows last 400 ms, and one starts every 100 ms. */
const [WINDOW_BLOCKS, HOP_BLOCKS] = [80, 20];
const OFFSET_LU = -0.691;
const ABSOLUTE_GATE = 10 ** ((-70 - OFFSET_LU) / 10);
const RELATIVE_GATE = 0.1;
/** The analogue forms of the two stages of K-weighting, which the standard gives only at 48 kHz. */
const SHELF = { frequency: 1681.974, q: 0.707175, gain: 10 ** (3.999844 / 20) };
const HIGH_PASS = { frequency: 38.13547, q: 0.500327 };

/** A signal, a block at a time. */
export interface Blocks {
  /** In samples. */
  readonly size: number;
  /** The mean square after K-weighting. */
  readonly powers: Float32Array;
  readonly peaks: Float32Array;
  /** The largest second difference. It is small for a vowel, and up to four times the peak for a hiss. */
  readonly bends: Float32Array;
}

/** Measures a signal. */
export function measureBlocks(samples: Float32Array, sampleRate: Hertz): Blocks {
  const size = Math.round(BLOCK * sampleRate);
  const count = Math.ceil(samples.length / size);
  const [powers, peaks, bends] = [new Float32Array(count), new Float32Array(count), new Float32Array(count)];
  const shelf = poles(SHELF, sampleRate);
  const highPass = poles(HIGH_PASS, sampleRate);
  const { k, scale } = shelf;
  const middle = (Math.sqrt(SHELF.gain) * k) / SHELF.q;
  const b0 = (SHELF.gain + middle + k * k) / scale;
  const b1 = (2 * (k * k - SHELF.gain)) / scale;
  const b2 = (SHELF.gain - middle + k * k) / scale;
  const { a1, a2 } = shelf;
  const { a1: c1, a2: c2 } = highPass;
  let last = 0;
  let slope = 0;
  let s1 = 0;
  let s2 = 0;
  let h1 = 0;
  let h2 = 0;
  for (let block = 0; block < count; block++) {
    const start = block * size;
    const end = Math.min(samples.length, start + size);
    let sum = 0;
    let peak = 0;
    let bend = 0;
    for (let at = start; at < end; at++) {
      const sample = samples[at]!;
      const shelved = b0 * sample + s1;
      s1 = b1 * sample - a1 * shelved + s2;
      s2 = b2 * sample - a2 * shelved;
      const weighted = shelved + h1;
      h1 = -2 * shelved - c1 * weighted + h2;
      h2 = shelved - c2 * weighted;
      sum += weighted * weighted;
      if (Math.abs(sample) > peak) peak = Math.abs(sample);
      if (Math.abs(sample - last - slope) > bend) bend = Math.abs(sample - last - slope);
      slope = sample - last;
      last = sample;
    }
    // In a long silence the filters would sink into denormal numbers, which are slow.
    if (sum < 1e-30) s1 = s2 = h1 = h2 = 0;
    powers[block] = sum / size;
    peaks[block] = peak;
    bends[block] = bend;
  }
  return { size, powers, peaks, bends };
}

function poles({ frequency, q }: typeof HIGH_PASS, sampleRate: Hertz): Record<"k" | "scale" | "a1" | "a2", number> {
  const k = Math.tan((Math.PI * frequency) / sampleRate);
  const scale = 1 + k / q + k * k;
  return { k, scale, a1: (2 * (k * k - 1)) / scale, a2: (1 - k / q + k * k) / scale };
}

/** The gated loudness in LUFS, with a gain at each edge between blocks. Silence has none. */
export function loudnessOf({ powers }: Blocks, gains: Float32Array): number | undefined {
  const sums = new Float64Array(powers.length + 1);
  for (let block = 0; block < powers.length; block++)
    sums[block + 1] = sums[block]! + powers[block]! * ((gains[block]! + gains[block + 1]!) / 2) ** 2;
  const length = Math.min(WINDOW_BLOCKS, powers.length);
  const windows: number[] = [];
  for (let at = 0; length > 0 && at + length <= powers.length; at += HOP_BLOCKS)
    windows.push((sums[at + length]! - sums[at]!) / length);
  const meanAbove = (gate: number): number => {
    const kept = windows.filter((power) => power > gate);
    return kept.reduce((sum, power) => sum + power, 0) / kept.length;
  };
  const power = meanAbove(Math.max(ABSOLUTE_GATE, RELATIVE_GATE * meanAbove(ABSOLUTE_GATE)));
  return power > 0 ? OFFSET_LU + 10 * Math.log10(power) : undefined;
}
