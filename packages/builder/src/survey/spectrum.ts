import type { Decibels, Hertz } from "@syntagm/utterance";
import FFT from "fft.js";

const BAND_COUNT = 24;
const [LOWEST, HIGHEST]: readonly Hertz[] = [70, 7600];
const toMel = (hz: Hertz): number => Math.log(1 + hz / 700);

/** The edges of the bands in which tone is measured, evenly spaced in mels. */
export const BAND_EDGES: readonly Hertz[] = Array.from({ length: BAND_COUNT + 1 }, (_, edge) => {
  const mel = toMel(LOWEST!) + ((toMel(HIGHEST!) - toMel(LOWEST!)) * edge) / BAND_COUNT;
  return 700 * (Math.exp(mel) - 1);
});

/** A power as a level. Nothing is under −120 dB. */
export const toDecibels = (power: number): Decibels => 10 * Math.log10(power + 1e-12);

/** Short-time Fourier transforms under a sine window, whose square adds up to 1 when frames overlap by half or more. */
export class ShortTimeTransform {
  readonly size: number;
  readonly bins: number;
  readonly window: Float64Array;
  /** The last frame's spectrum, as real and imaginary parts. */
  readonly spectrum: Float64Array;
  readonly #fft: FFT;
  readonly #frame: Float64Array;
  readonly #restored: Float64Array;

  /** `windowPower` 2 gives the Hann window, which leaks less and suits measurement. */
  constructor(length: number, windowPower: 1 | 2 = 1) {
    this.size = 2 ** Math.ceil(Math.log2(length));
    this.bins = this.size / 2 + 1;
    this.window = new Float64Array(length).map((_, i) => Math.sin((Math.PI * (i + 0.5)) / length) ** windowPower);
    this.#fft = new FFT(this.size);
    this.#frame = new Float64Array(this.size);
    this.spectrum = new Float64Array(2 * this.size);
    this.#restored = new Float64Array(2 * this.size);
  }

  /** The power in each bin of the frame from sample `start` on. The bins add up to the frame's mean square. */
  powersAt(samples: Float32Array, start: number): Float32Array {
    const { window, spectrum } = this;
    let norm = 0;
    for (let i = 0; i < window.length; i++) {
      const at = start + i;
      this.#frame[i] = at >= 0 && at < samples.length ? samples[at]! * window[i]! : 0;
      norm += window[i]! ** 2;
    }
    this.#fft.realTransform(spectrum, this.#frame);
    const powers = new Float32Array(this.bins);
    const scale = 2 / (norm * this.size);
    for (let bin = 0; bin < powers.length; bin++)
      powers[bin] = scale * (spectrum[2 * bin]! ** 2 + spectrum[2 * bin + 1]! ** 2);
    return powers;
  }

  /** Adds the last frame, with a gain for each bin, to `output` from sample `start` on. */
  overlapAdd(gains: Float32Array, output: Float32Array, start: number): void {
    const { window, spectrum } = this;
    for (let bin = 0; bin < gains.length; bin++) {
      spectrum[2 * bin]! *= gains[bin]!;
      spectrum[2 * bin + 1]! *= gains[bin]!;
    }
    this.#fft.completeSpectrum(spectrum);
    this.#fft.inverseTransform(this.#restored, spectrum);
    for (let i = Math.max(0, -start); i < Math.min(window.length, output.length - start); i++)
      output[start + i]! += this.#restored[2 * i]! * window[i]!;
  }
}

/** The sum of a spectrum's bins from one frequency up to another. */
export function powerBetween(powers: Float32Array, sampleRate: Hertz, low: Hertz, high: Hertz): number {
  const binAt = (hz: Hertz): number => Math.min(powers.length, Math.round((2 * hz * (powers.length - 1)) / sampleRate));
  let sum = 0;
  for (let bin = binAt(low), end = binAt(high); bin < end; bin++) sum += powers[bin]!;
  return sum;
}
