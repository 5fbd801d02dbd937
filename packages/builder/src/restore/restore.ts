import type { Decibels, Hertz, Milliseconds } from "@syntagm/utterance";
import { SPEECH_LEVEL } from "@syntagm/voice";
import { meanOf, quantileBy, sumOf } from "../statistics.ts";
import { ShortTimeTransform } from "../survey/spectrum.ts";
import { removeHum } from "./hum.ts";

/** What to do to a take before it is analysed. A take that needs nothing has none, and keeps its very samples. */
export interface Restoration {
  /** The frequency of the mains, whose hum is to go. */
  readonly hum?: Hertz | undefined;
  /** Steady noise is to go. It lies about this far under the speech. */
  readonly noise?: Decibels | undefined;
}

/** Long enough to show the harmonics of a low voice, between which the noise can go. */
const WINDOW: Milliseconds = 32;
const HOPS_PER_WINDOW = 4;
/** How much of the estimate of a bin's speech comes from the frame before. Less would leave musical tones. */
const SMOOTHING = 0.98;
/** The most by which noise is lowered. What is left hides the tones that a deeper cut would bare. */
const MAX_ATTENUATION: Decibels = 35;
/** Frames within this factor of the power of the quietest twentieth hold only noise. */
const NOISE_FACTOR = 1.5;
/** The noise's spectrum is a mean over this many bins on each side, since a take has few frames of it. */
const NOISE_REACH = 3;
/** A take with no pause has speech even in its quietest frames, so its noise is held to this much above the expected. */
const NOISE_SLACK: Decibels = 4;

function noiseSpectrum(frames: readonly Float32Array[], expected: Decibels): Float32Array {
  const totals = frames.map(sumOf);
  const most = 10 ** ((SPEECH_LEVEL - expected + NOISE_SLACK) / 10);
  // An editor's digital silence tells nothing of the room.
  const live = [...totals.keys()].filter((frame) => totals[frame]! > most / 1000);
  const limit = NOISE_FACTOR * quantileBy(live, (frame) => totals[frame]!, 0.05);
  const mean = meanOf(live.filter((frame) => totals[frame]! <= limit).map((frame) => frames[frame]!));
  const scale = Math.min(1, most / sumOf(mean));
  return mean.map((_, bin) => {
    const near = mean.subarray(Math.max(0, bin - NOISE_REACH), bin + NOISE_REACH + 1);
    return (scale * sumOf(near)) / near.length + 1e-15;
  });
}

/**
 * Each bin's ratio of speech to noise, by Ephraim and Malah's decision-directed rule. The rule lags by a frame or two,
 * which blunts onsets, so it is run both ways in time.
 */
function priorRatios(frames: readonly Float32Array[], noise: Float32Array): Float32Array[] {
  const ratios = frames.map(() => new Float32Array(noise.length));
  for (const order of [[...frames.keys()], [...frames.keys()].reverse()]) {
    const speech = new Float32Array(noise.length);
    for (const frame of order) {
      const [powers, own] = [frames[frame]!, ratios[frame]!];
      for (let bin = 0; bin < noise.length; bin++) {
        const posterior = powers[bin]! / noise[bin]!;
        const prior = SMOOTHING * speech[bin]! + (1 - SMOOTHING) * Math.max(0, posterior - 1);
        speech[bin] = (prior / (1 + prior)) ** 2 * posterior;
        own[bin]! += prior / 2;
      }
    }
  }
  return ratios;
}

/** Removes hum and steady noise from a take at the usual level. No phase is changed. */
export function restore(source: Float32Array, sampleRate: Hertz, { hum, noise }: Restoration): Float32Array {
  const samples = source.slice();
  if (hum !== undefined) removeHum(samples, sampleRate, hum);
  if (noise === undefined) return samples;

  const hop = Math.round((WINDOW * sampleRate) / 1000 / HOPS_PER_WINDOW);
  const transform = new ShortTimeTransform(HOPS_PER_WINDOW * hop);
  const starts = Array.from(
    { length: Math.ceil(samples.length / hop) + HOPS_PER_WINDOW - 1 },
    (_, i) => (i + 1 - HOPS_PER_WINDOW) * hop,
  );
  const frames = starts.map((start) => transform.powersAt(samples, start));
  const ratios = priorRatios(frames, noiseSpectrum(frames.slice(HOPS_PER_WINDOW, -HOPS_PER_WINDOW), noise));
  const floor = 10 ** (-MAX_ATTENUATION / 20);
  const output = new Float32Array(samples.length);
  const gains = new Float32Array(transform.bins);
  starts.forEach((start, frame) => {
    for (let bin = 0; bin < gains.length; bin++) {
      const ratio = ratios[frame]![bin]!;
      // The Wiener gain. The squares of the overlapping windows add up to half their number.
      gains[bin] = Math.max(floor, ratio / (1 + ratio)) / (HOPS_PER_WINDOW / 2);
    }
    transform.powersAt(samples, start);
    transform.overlapAdd(gains, output, start);
  });
  return output;
}
