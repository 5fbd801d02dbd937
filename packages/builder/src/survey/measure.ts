import { trackPitch } from "@syntagm/signal";
import { type Decibels, type Hertz, type Milliseconds, quantile, type Seconds } from "@syntagm/utterance";
import { frameLevels } from "../align/levels.ts";
import { condition } from "../analysis/condition.ts";
import type { Recording } from "../audio/recording.ts";
import { MAINS, measureHum } from "../restore/hum.ts";
import { meanOf, quantileBy, sumOf } from "../statistics.ts";
import { BAND_EDGES, powerBetween, ShortTimeTransform, toDecibels } from "./spectrum.ts";
import { scatterOf } from "./sphericity.ts";

/** What can be measured in a take with no transcript. Plain data. */
export interface Survey {
  /** Without long silence at the ends. */
  readonly length: Seconds;
  /** The time in which it is loud enough to be speech. */
  readonly speech: Seconds;
  /** How far the steady noise lies under the speech. */
  readonly snr: Decibels;
  /** How far the quietest frames differ in level. Steady noise makes a flat floor, and a dying echo does not. */
  readonly floorSpread: Decibels;
  /** For each of `MAINS`: how far its hum lies under the speech, and its share of the sound in the pauses. */
  readonly hum: readonly { readonly below: Decibels; readonly share: number }[];
  /** How far the level falls in `DECAY_TIME` where it falls fastest. A room's echo lets it fall only slowly. */
  readonly decay: Decibels;
  /** The level above 4 kHz against that just under, and the same at 8 kHz. */
  readonly above4k: Decibels;
  readonly above8k: Decibels;
  /** Whether the file starts, and whether it ends, in loud speech. */
  readonly cutOff: readonly [start: boolean, end: boolean];
  /** The median, or 0 if nothing is voiced. */
  readonly f0: Hertz;
  /** The mean level of each band in vowels and other loud sounds, less the mean of all bands. */
  readonly timbre: Float32Array;
  /** Half the difference in timbre between the two halves of the take: how much the words alone move it. */
  readonly timbreDrift: Float32Array;
  /** How the spectrum of those sounds moves about its mean, which tells more of the speaker than of the microphone. */
  readonly scatter: Float32Array;
  /** The level of each band over all the speech, against the whole. */
  readonly spectrum: Float32Array;
}

const WINDOW: Milliseconds = 32;
/** Frames within this of the loudest tenth are speech, and within `LOUD_RANGE` they are mostly vowels. */
const SPEECH_RANGE: Decibels = 25;
const LOUD_RANGE: Decibels = 12;
/** The noise in a band is judged from this quantile of its levels, which for steady noise lies so far under the mean. */
const NOISE_QUANTILE = 0.06;
const NOISE_BIAS: Decibels = 3;
const STEP: Milliseconds = 10;
/** The middle, and the width, of the band in which the decay is measured. */
const FORMANT_BAND: Hertz = 700;
const DECAY_TIME: Milliseconds = 50;
/** A file that starts or ends within this of the level of its speech has lost part of a sound. */
const CUT_OFF_RANGE: Decibels = 10;
/** The pitch is tracked in this much of the middle of a take. */
const PITCH_LENGTH: Seconds = 3;
/** An empty band is given this level under the strongest, so that a codec's noise there does not look like timbre. */
const TIMBRE_RANGE: Decibels = 60;

/** A broad resonance over the first two formants, where speech stands furthest above both hum and hiss. */
function formantBand(samples: Float32Array, sampleRate: Hertz): Float32Array {
  const radius = Math.exp((-Math.PI * FORMANT_BAND) / sampleRate);
  const feedback = 2 * radius * Math.cos((2 * Math.PI * FORMANT_BAND) / sampleRate);
  const band = new Float32Array(samples.length);
  for (let i = 2; i < band.length; i++)
    band[i] = samples[i]! - samples[i - 2]! + feedback * band[i - 1]! - radius * radius * band[i - 2]!;
  return band;
}

/** The steep falls from loud sounds into closures and pauses. */
function fastestDecay(samples: Float32Array, sampleRate: Hertz): Decibels {
  const hop = (sampleRate * STEP) / 1000;
  const levels = frameLevels(formantBand(samples, sampleRate), hop, Math.floor(samples.length / hop), 0);
  const smooth = levels.slice(1).map((level, i) => toDecibels(10 ** (level / 10) + 10 ** (levels[i]! / 10)));
  const loud = quantile(smooth, 0.9) - SPEECH_RANGE;
  const lag = DECAY_TIME / STEP;
  const falls = [...smooth.keys()]
    .filter((i) => i + lag < smooth.length && smooth[i]! > loud)
    .map((i) => smooth[i]! - smooth[i + lag]!);
  return falls.length > 0 ? quantile(falls, 0.95) : 0;
}

function medianPitch(samples: Float32Array, sampleRate: Hertz): Hertz {
  const skipped = Math.max(0, Math.floor((samples.length - PITCH_LENGTH * sampleRate) / 2));
  const voiced = trackPitch(samples.subarray(skipped, samples.length - skipped), sampleRate).filter((hz) => hz > 0);
  return voiced.length > 0 ? quantile(voiced, 0.5) : 0;
}

/** Measures a take at its own rate. Throws if it is silent, clipped or too long. */
export function surveyRecording(recording: Recording): Survey {
  const { sampleRate } = recording;
  const { samples, offset, length } = condition(recording, sampleRate);
  const size = Math.round((WINDOW * sampleRate) / 1000);
  const transform = new ShortTimeTransform(size, 2);
  const all = Array.from({ length: Math.max(1, Math.floor(samples.length / size)) }, (_, frame) => {
    const powers = transform.powersAt(samples, frame * size);
    const bands = BAND_EDGES.slice(1).map((high, band) => powerBetween(powers, sampleRate, BAND_EDGES[band]!, high));
    return { powers, bands, level: toDecibels(sumOf(bands)) };
  });
  const peak = quantileBy(all, ({ level }) => level, 0.9);
  const within = (range: Decibels) => all.filter(({ level }) => level >= peak - range);
  const [speech, loud] = [within(SPEECH_RANGE), within(LOUD_RANGE)];
  const spectrum = meanOf(speech.map(({ bands }) => bands));
  const speechLevel = toDecibels(sumOf(meanOf(within(LOUD_RANGE + 8).map(({ bands }) => bands))));

  // An editor's digital silence tells nothing of the room.
  const live = within(90);
  const noise = spectrum.map((_, band) => quantileBy(live, ({ bands }) => bands[band]!, NOISE_QUANTILE));
  const fine = meanOf(speech.map(({ powers }) => powers));
  const density = (low: Hertz, high: Hertz): Decibels =>
    toDecibels((powerBetween(fine, sampleRate, low, high) / (high - low)) * 1000);
  const levelsOf = (frames: typeof loud): Decibels[][] =>
    frames.map(({ bands }) => bands.map((power) => Math.max(toDecibels(power), peak - TIMBRE_RANGE)));
  const timbreOf = (frames: typeof loud): Float32Array => {
    const levels = meanOf(levelsOf(frames));
    return levels.map((level) => level - sumOf(levels) / levels.length);
  };
  const [early, late] = [timbreOf(loud.slice(0, Math.ceil(loud.length / 2))), timbreOf(loud.slice(loud.length >> 1))];
  const floor = live.map(({ bands }) => sumOf(bands.map(toDecibels)) / bands.length);
  const edge = Math.round((sampleRate * STEP) / 1000);
  const isLoud = (part: Float32Array): boolean =>
    toDecibels(sumOf(part.map((x) => x * x)) / edge) > speechLevel - CUT_OFF_RANGE;
  return {
    length: samples.length / sampleRate,
    speech: (within(LOUD_RANGE + 8).length * WINDOW) / 1000,
    snr: speechLevel - toDecibels(sumOf(noise)) - NOISE_BIAS,
    floorSpread: quantile(floor, 2 * NOISE_QUANTILE) - quantile(floor, NOISE_QUANTILE / 3),
    hum: MAINS.map((mains) => {
      const { power, share } = measureHum(samples, sampleRate, mains);
      return { below: speechLevel - toDecibels(power), share };
    }),
    decay: fastestDecay(samples, sampleRate),
    above4k: density(4600, 7000) - density(2400, 3400),
    above8k: density(8600, 10600) - density(5000, 7000),
    cutOff: [
      offset === 0 && isLoud(samples.subarray(0, edge)),
      offset + samples.length / sampleRate > length - STEP / 1000 && isLoud(samples.subarray(-edge)),
    ],
    f0: medianPitch(samples, sampleRate),
    timbre: timbreOf(loud),
    timbreDrift: early.map((level, band) => (level - late[band]!) / 2),
    scatter: scatterOf(levelsOf(all)),
    spectrum: spectrum.map((power) => toDecibels(power) - toDecibels(sumOf(spectrum))),
  };
}
