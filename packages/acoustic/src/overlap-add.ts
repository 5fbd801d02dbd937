import { READ_AHEAD } from "./constants.ts";
import type { Frame } from "./periods.ts";
import { byteOf, kernels, PHASES, rowOf, type Signal } from "./work-area.ts";

/**
 * Adds one half of a frame under a Hann window. The frame's centre lands at `time`, which need not be whole.
 * A positive `reach` takes the samples from the centre on, and a negative one those before it. Where the frame
 * meets `unrelated` noise, their powers add and not their amplitudes, so the window is a sine.
 */
export function addHalfFrame(
  out: Signal,
  { audio, centre }: Frame,
  time: number,
  reach: number,
  gain: number,
  unrelated: boolean,
): void {
  const fine = Math.round((centre - audio.origin - time) * PHASES);
  const offset = Math.floor(fine / PHASES);
  const from = Math.max(0, Math.ceil(Math.min(time, time + reach)), READ_AHEAD - offset);
  const to = Math.min(out.length, Math.ceil(Math.max(time, time + reach)), audio.length - READ_AHEAD - offset);
  kernels.addWindowed(
    out.at + 4 * from,
    audio.at + 4 * (from + offset),
    to - from,
    rowOf(fine - offset * PHASES),
    gain,
    (from - time) / reach,
    1 / reach,
    unrelated ? 0 : 1,
  );
}

/** Copies the recording from a frame's centre to a whole `time`, while the gain slides from one value to another. */
export function copyPeriod(
  out: Signal,
  { audio, centre, after }: Frame,
  time: number,
  gain: number,
  endGain: number,
): void {
  if (centre < audio.origin) return;
  const length = Math.min(after, out.length - time, audio.origin + audio.length - centre);
  kernels.scale(out.at + 4 * time, byteOf(audio, centre), length, gain, (endGain - gain) / after);
}
