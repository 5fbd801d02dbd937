import { removeRumble, resample } from "@syntagm/signal";
import type { Decibels, Hertz, Milliseconds, Seconds } from "@syntagm/utterance";
import { SPEECH_LEVEL } from "@syntagm/voice";
import { extremes, peakOf, type Recording } from "../audio/recording.ts";
import { type Restoration, restore } from "../restore/restore.ts";
import { TakeFault } from "../take-fault.ts";

/** Full scale in 16 bits. */
export const FULL_SCALE = 32767;

/** A take as the analysis wants it, and where it lies in its file. */
export interface Conditioned {
  readonly samples: Float32Array;
  /** The silence that was cut from the start. */
  readonly offset: Seconds;
  /** Of the whole file. */
  readonly length: Seconds;
}

const BLOCK: Milliseconds = 20;
/** Blocks further than this below the active level are not speech (the margin of ITU-T P.56). */
const ACTIVE_MARGIN: Decibels = 16;
/** A take whose loud parts are below this holds nothing but the noise of the converter. */
const SILENT_LEVEL: Decibels = -70;
/** Speech rises and falls by far more than this from block to block. Hiss and hum do not. */
const MIN_CONTRAST: Decibels = 6;
const MAX_PEAK = 0.98;
/** The aligner's memory grows with length, and a take this long is a chapter that was never cut up. */
export const MAX_TAKE_LENGTH: Seconds = 180;
/** What is kept around the active speech. Weak sounds such as a final "sts" lie well within it. */
const MARGIN: Milliseconds = 700;
/** A sample this near the take's highest or lowest is at the limit. The slack allows for a codec's ripple. */
const LIMIT_SLACK = 0.03;
/** Clean speech has about one active sample in 2,000 there. At this share, most vowels have lost their peaks. */
const MAX_CLIPPED_SHARE = 0.015;

function blockPowers(samples: Float32Array, size: number): Float64Array {
  return new Float64Array(Math.ceil(samples.length / size)).map((_, block) => {
    let energy = 0;
    for (let i = block * size, end = Math.min(samples.length, i + size); i < end; i++) energy += samples[i]! ** 2;
    return energy / size;
  });
}

const isActive = (power: number, level: number): boolean => power >= level * 10 ** (-ACTIVE_MARGIN / 10);

/** The mean power of the blocks that are loud enough to be speech. */
function activePower(powers: Float64Array): number {
  let level = 0;
  for (let round = 0; round < 6; round++) {
    const active = powers.filter((power) => isActive(power, level));
    level = active.reduce((sum, power) => sum + power, 0) / Math.max(1, active.length);
  }
  return level;
}

/** Brings speech of some power to the usual level, or as near as its peaks allow. */
function setLevel(samples: Float32Array, power: number): void {
  const gain = Math.min(10 ** (SPEECH_LEVEL / 20) / Math.sqrt(power), MAX_PEAK / peakOf(samples));
  for (let i = 0; i < samples.length; i++) samples[i]! *= gain;
}

/** How long a recording spends at its own limits, which need not be full scale: it may have been turned down since. */
function clippedTime({ samples, sampleRate }: Recording): Seconds {
  const [lowest, highest] = extremes(samples);
  const slack = (LIMIT_SLACK * (highest - lowest)) / 2;
  let count = 0;
  for (let i = 0; i < samples.length; i++) if (samples[i]! < lowest + slack || samples[i]! > highest - slack) count++;
  return count / sampleRate;
}

/**
 * A recording at the corpus's rate and level, without offset, rumble or long silence at its ends. Peaks that would
 * clip lower the whole take. Throws if it is silent, clipped or too long.
 */
export function condition(recording: Recording, sampleRate: Hertz, restoration?: Restoration): Conditioned {
  const length = recording.samples.length / recording.sampleRate;
  if (length > MAX_TAKE_LENGTH)
    throw new TakeFault(
      "mismatch",
      `the recording is over ${MAX_TAKE_LENGTH} s long, but its transcript is short; give it the whole text`,
    );
  const source = recording.samples.slice();
  removeRumble(source, recording.sampleRate);
  const whole = recording.sampleRate === sampleRate ? source : resample(source, recording.sampleRate, sampleRate);
  const size = Math.round((sampleRate * BLOCK) / 1000);
  const powers = blockPowers(whole, size);
  if (!powers.every(Number.isFinite))
    throw new TakeFault("bad-sound", "the recording holds values that are not numbers");
  const power = activePower(powers);
  if (10 * Math.log10(power) < SILENT_LEVEL) throw new TakeFault("bad-sound", "the recording is silent");
  const sorted = powers.toSorted();
  if (10 * Math.log10(sorted.at(-1)! / sorted[Math.floor(sorted.length / 20)]!) < MIN_CONTRAST)
    throw new TakeFault("bad-sound", "the recording is silent but for steady noise");

  const active = [...powers.keys()].filter((block) => isActive(powers[block]!, power));
  const clipped = clippedTime(recording) / ((active.length * BLOCK) / 1000);
  if (clipped > MAX_CLIPPED_SHARE)
    throw new TakeFault(
      "bad-sound",
      `the recording is clipped (${(100 * clipped).toFixed(0)}% of its speech); lower the gain`,
    );

  const first = Math.max(0, active[0]! - MARGIN / BLOCK) * size;
  const samples = whole.subarray(first, (active.at(-1)! + 1 + MARGIN / BLOCK) * size);
  setLevel(samples, power);
  if (!restoration) return { samples, offset: first / sampleRate, length };
  const restored = restore(samples, sampleRate, restoration);
  setLevel(restored, activePower(blockPowers(restored, size)));
  return { samples: restored, offset: first / sampleRate, length };
}
