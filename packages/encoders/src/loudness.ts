// Brings speech to a loudness, as ITU-R BS.1770 measures it, with a limiter for its true peaks.
import { joinSamples } from "@syntagm/signal";
import type { Hertz, Seconds } from "@syntagm/utterance";
import type { Audio } from "./encode-chunks.ts";
import { type Blocks, loudnessOf, measureBlocks } from "./loudness-meter.ts";

/**
 * Shops want true peaks under −3 dB. A wave rises between two samples by a share of its bend, so that is added to its
 * peak. A lossy format needs more room, above all in a hiss, for which it gives back some other noise of that power.
 */
const ROOM = {
  lossless: { ceiling: -3.3, bendShare: 0.25 },
  lossy: { ceiling: -4.3, bendShare: 0.45 },
  coarse: { ceiling: -5.2, bendShare: 0.45 },
} as const;
/** Fewer bits a second than this are coarse. */
const FINE_BITRATE = 48_000;
/** Further from the target than this, a stretch has missed it. */
const MISS_LU = 0.5;
/** Each stretch of about this length gets one gain. It is long enough to keep the stress of one sentence over another. */
const STRETCH: Seconds = 30;
/** How much the limiter's gain may change from one block to the next. It falls 6 dB in 10 ms, and recovers in 20. */
const [ATTACK, RELEASE] = [10 ** (3 / 20), 10 ** (1.5 / 20)];
const TOLERANCE_LU = 0.02;
const MAX_TRIES = 8;
/** Of loudness over gain. It bounds a step where the limiter takes nearly all that the gain adds. */
const LEAST_SLOPE = 0.25;

/** What to level for. */
export interface Levelling {
  /** In LUFS. */
  readonly loudness: number;
  readonly format: string;
  readonly bitrate?: number | undefined;
  /** Levels each chunk by itself, so that none is held back. */
  readonly live?: boolean;
  /** Hears the loudness of a stretch whose peaks keep it from the target. */
  onMiss?(reached: number): void;
}

/** The same chunks at a loudness. */
export async function* atLoudness<Chunk extends Audio>(
  chunks: AsyncIterable<Chunk> | Iterable<Chunk>,
  target: Levelling,
): AsyncGenerator<Chunk> {
  const { live } = target;
  const held: Chunk[] = [];
  let seconds = 0;
  for await (const chunk of chunks) {
    held.push(chunk);
    seconds += chunk.samples.length / chunk.sampleRate;
    // Half a stretch stays behind, so that the last is never a lone word.
    if (!live && seconds < 1.5 * STRETCH) continue;
    const stretch: Chunk[] = [];
    while (held.length > 0 && (live || seconds > STRETCH / 2)) {
      stretch.push(held.shift()!);
      seconds -= stretch.at(-1)!.samples.length / chunk.sampleRate;
    }
    yield* levelled(stretch, target);
  }
  yield* levelled(held, target);
}

function* levelled<Chunk extends Audio>(chunks: readonly Chunk[], target: Levelling): Generator<Chunk> {
  if (chunks.length === 0) return;
  const sampleRate: Hertz = chunks[0]!.sampleRate;
  const samples = joinSamples(chunks.map((chunk) => chunk.samples));
  const blocks = measureBlocks(samples, sampleRate);
  const gains = gainsFor(blocks, target);
  for (let block = 0, at = 0; at < samples.length; block++) {
    const step = (gains[block + 1]! - gains[block]!) / blocks.size;
    const end = Math.min(samples.length, at + blocks.size);
    for (let gain = gains[block]!; at < end; gain += step) samples[at++]! *= gain;
  }
  let at = 0;
  for (const chunk of chunks) {
    yield { ...chunk, samples: samples.subarray(at, at + chunk.samples.length) };
    at += chunk.samples.length;
  }
}

/** The gain at each edge between blocks. The limiter takes loudness away, so the gain is raised until none is lacking. */
function gainsFor(
  blocks: Blocks,
  { loudness: target, format, bitrate = FINE_BITRATE, onMiss }: Levelling,
): Float32Array {
  const isLossless = ["wav", "flac", "pcm"].includes(format);
  const { ceiling, bendShare } = ROOM[isLossless ? "lossless" : bitrate < FINE_BITRATE ? "coarse" : "lossy"];
  const peaks = blocks.peaks.map((peak, block) => (peak + bendShare * blocks.bends[block]!) / 10 ** (ceiling / 20));
  const gains = new Float32Array(peaks.length + 1).fill(1);
  let [lack, step] = [0, 0];
  for (let gain = 1, tries = 0; ; tries++) {
    const loudness = loudnessOf(blocks, gains);
    if (loudness === undefined || (tries > 0 && Math.abs(target - loudness) < TOLERANCE_LU)) break;
    if (tries === MAX_TRIES) {
      if (target - loudness > MISS_LU) onMiss?.(loudness);
      break;
    }
    const slope = tries === 0 ? 1 : Math.max(LEAST_SLOPE, (lack - (target - loudness)) / step);
    [lack, step] = [target - loudness, (target - loudness) / slope];
    gain *= 10 ** (step / 20);
    for (let edge = 0, before = gain; edge < gains.length; edge++) {
      const peak = Math.max(peaks[edge - 1] ?? 0, peaks[edge] ?? 0);
      gains[edge] = before = Math.min(gain, 1 / peak, before * RELEASE);
    }
    for (let edge = gains.length - 2; edge >= 0; edge--)
      gains[edge] = Math.min(gains[edge]!, gains[edge + 1]! * ATTACK);
  }
  return gains;
}
