import type { Decibels, Hertz, Milliseconds } from "@syntagm/utterance";
import { kernels, type Signal, signalOf, silence } from "./work-area.ts";

/** All the reflections together, against the speech: as faint as in a studio. More of them begins to sound like a room. */
const LEVEL: Decibels = -28;
/** How fast they fade, in decibels a millisecond. */
const DECAY = 0.12;
/** When each arrives. They are unevenly spaced, and a negative one is turned over, so that they add no pitch or colour. */
const DELAYS: readonly Milliseconds[] = [8, 24.2, -32.7, -43.6, -56.9, 62.5, -70.5, 80.8, -93.5, -98.6];

/**
 * Adds the early reflections of a small, dead room. They run on across the joins, which makes those harder to hear.
 * Recordings that hold a real room already would sound too far away.
 */
export function addReflections({ at, length }: Signal, sampleRate: Hertz): void {
  const direct = signalOf(silence(length)).at;
  kernels.addScaled(direct, at, length, 1);
  const gains = DELAYS.map((delay) => Math.sign(delay) * 10 ** ((-DECAY * Math.abs(delay)) / 20));
  const scale = 10 ** (LEVEL / 20) / Math.hypot(...gains);
  DELAYS.forEach((delay, i) => {
    const lag = Math.round((Math.abs(delay) * sampleRate) / 1000);
    if (lag < length) kernels.addScaled(at + 4 * lag, direct, length - lag, scale * gains[i]!);
  });
}
