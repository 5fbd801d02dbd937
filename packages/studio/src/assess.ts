import type { Decibels, Hertz, Seconds } from "@syntagm/utterance";
import { FULL_SCALE, type Pcm } from "./pcm.ts";

/** What can be wrong with a take's sound. */
export const FLAWS = ["silent", "clipped", "broken", "quiet"] as const;

/** One of them. */
export type Flaw = (typeof FLAWS)[number];

/** What a take's samples show. */
export interface Assessment {
  readonly flaw?: Flaw | undefined;
  /** Without any long silence at its ends, which the builder does not count either. */
  readonly length: Seconds;
  /** When the speech starts and ends. */
  readonly speech: readonly [start: Seconds, end: Seconds];
  /** Peaks along the take, from 0 to 100, for drawing. */
  readonly outline: readonly number[];
}

/** A converter's limit can lie a little under full scale. */
export const CLIPPING_LEVEL: Decibels = -0.2;
/** Speech that peaks below this is too near the noise of a usual microphone. */
export const QUIET_LEVEL: Decibels = -24;
const SILENT_LEVEL: Decibels = -50;
/** Speech rises above its pauses by far more than this. Hiss and hum do not. */
const MIN_CONTRAST: Decibels = 10;
/** A sound this far below the loudest is not counted as speech. */
const SPEECH_RANGE: Decibels = 25;
const BLOCK: Seconds = 0.02;
/** The clicks of the key at a take's two ends fill fewer blocks than this, and any word fills more. */
const CLICK_BLOCKS = 6;
/** The silence that the builder keeps at each end. */
const MARGIN: Seconds = 0.7;
/** No microphone gives exact zeros for this long straight after a sound. A browser does, when its input comes late. */
const GAP: Seconds = 0.005;
const AUDIBLE_LEVEL: Decibels = -40;
const OUTLINE_POINTS = 60;

/** The level of the largest sample, against full scale. */
export function peakLevel(samples: Pcm): Decibels {
  let peak = 1;
  for (let i = 0; i < samples.length; i++) peak = Math.max(peak, Math.abs(samples[i]!));
  return 20 * Math.log10(peak / FULL_SCALE);
}

function peakLevels(samples: Pcm, count: number): Decibels[] {
  const size = samples.length / count;
  return Array.from({ length: count }, (_, i) => peakLevel(samples.subarray(i * size, (i + 1) * size)));
}

function hasGap(samples: Pcm, sampleRate: Hertz): boolean {
  const size = Math.round(GAP * sampleRate);
  for (let i = 0, zeros = 0; i < samples.length; i++) {
    zeros = samples[i] === 0 ? zeros + 1 : 0;
    if (zeros === size && peakLevel(samples.subarray(Math.max(0, i - 2 * size), i)) > AUDIBLE_LEVEL) return true;
  }
  return false;
}

/** Judges a take by its levels. Whether the words are right is for the builder to find. */
export function assess(samples: Pcm, sampleRate: Hertz): Assessment {
  const whole = samples.length / sampleRate;
  const levels = peakLevels(samples, Math.ceil(whole / BLOCK));
  const sorted = levels.toSorted((a, b) => b - a);
  const loud = sorted[CLICK_BLOCKS] ?? -Infinity;
  const floor = sorted[Math.floor(0.95 * sorted.length)] ?? -Infinity;
  const clippedBlocks = levels.filter((level) => level > CLIPPING_LEVEL).length;

  let flaw: Flaw | undefined;
  if (clippedBlocks > 1) flaw = "clipped";
  else if (loud < SILENT_LEVEL || loud - floor < MIN_CONTRAST) flaw = "silent";
  else if (hasGap(samples, sampleRate)) flaw = "broken";
  else if (loud < QUIET_LEVEL) flaw = "quiet";

  const isSpeech = (level: Decibels): boolean => level > loud - SPEECH_RANGE;
  const start = Math.max(0, levels.findIndex(isSpeech)) * BLOCK;
  const end = (levels.findLastIndex(isSpeech) + 1) * BLOCK;
  return {
    flaw,
    length: Math.min(whole, end + MARGIN) - Math.max(0, start - MARGIN),
    speech: [start, end],
    outline: peakLevels(samples, OUTLINE_POINTS).map((level) => Math.round(100 * 10 ** (level / 20))),
  };
}
