import { SyntagmError } from "@syntagm/utterance";
import { type Voice, type VoiceDescription, writeVoice } from "@syntagm/voice";
import type { BuildProgress } from "./progress.ts";
import { coarsePackets } from "./tuning/coarse-packets.ts";
import { estimateSize, keepWithin, weighForSize } from "./tuning/prune.ts";
import type { Draft } from "./tuning/trial-voice.ts";
import { finalUses, mostUsedFirst } from "./tuning/unit-uses.ts";
import { assembleInventory } from "./units/assemble.ts";
import { encodeFragments } from "./units/encode.ts";
import { type Fragment, fragmentsOf } from "./units/fragments.ts";

/** Bits a second. More than this is not heard. */
const FULL_BITRATE = 64_000;
/** A size limit lowers the average rate as far as this, and only then drops units, which costs words. */
const LEAST_AVERAGE = 32_000;
/** Below the first rate, the packets that are heard least become coarse, and get about the second. */
const [FINE_BITRATE, COARSE_BITRATE] = [56_000, 18_000];
/** A rate that is to fill the size aims this far under it, since missing would drop units. */
const RATE_MARGIN = 0.03;
const BITRATES = [8000, 128_000] as const;
/** A cut aims this far under the limit, since the codec's rate varies. */
const SIZE_MARGIN = 0.003;
/** The codec's real rate is judged from about this many fragments. */
const SIZE_SAMPLE = 150;

/** How large a voice may be. */
export interface SizeOptions {
  /** In bytes. The units that are chosen least often are dropped, but every recorded diphone stays. */
  readonly maxSize?: number | undefined;
  /** Text like that which the voice will read, to count the choices on. The default is the corpus's own transcripts. */
  readonly pruningText?: string | undefined;
  /** Of the stored audio, in bits a second, from 8000 to 128000. By default it follows from `maxSize` and from use. */
  readonly bitrate?: number | undefined;
}

/** Refuses sizes that make no sense, before any long work. */
export function checkSizeOptions({ maxSize, bitrate = FULL_BITRATE }: SizeOptions): void {
  if (maxSize !== undefined && !(maxSize > 0))
    throw new SyntagmError(`maxSize must be a number of bytes above 0, not ${maxSize}`);
  if (!Number.isInteger(bitrate) || bitrate < BITRATES[0] || bitrate > BITRATES[1]) {
    throw new SyntagmError(`bitrate must be a whole number from ${BITRATES[0]} to ${BITRATES[1]}, not ${bitrate}`);
  }
}

/** Chooses a draft's units, within the size if one is given, and compresses their audio. */
export async function packVoice(
  draft: Draft,
  description: VoiceDescription,
  options: SizeOptions,
  onProgress?: (progress: BuildProgress) => void,
): Promise<Voice> {
  const { maxSize, pruningText } = options;
  const { planner, units, network, weights, reflections } = draft;
  const { sampleRate } = units;
  const coding = { sampleRate, bitrate: options.bitrate ?? (maxSize === undefined ? FULL_BITRATE : LEAST_AVERAGE) };
  const report = (stage: string) => (done: number, total: number) => onProgress?.({ stage, done, total });
  const pack = async (
    fragments: readonly Fragment[],
    coarse?: readonly Uint8Array[],
    onPacked?: (done: number, total: number) => void,
  ): Promise<Voice> => ({
    description,
    ...planner.voice,
    weights,
    ...(reflections && { reflections: true }),
    network,
    inventory: assembleInventory(fragments, units),
    recordings: await encodeFragments(fragments, sampleRate, coding.bitrate, coarse, onPacked),
  });
  const packInOrder = (kept: readonly Fragment[]): Promise<Voice> => {
    const uses = finalUses(draft, kept, pruningText);
    const ordered = mostUsedFirst(kept, uses);
    const share = options.bitrate === undefined ? (FINE_BITRATE - coding.bitrate) / (FINE_BITRATE - COARSE_BITRATE) : 0;
    return pack(ordered, share > 0 ? coarsePackets(ordered, uses, share, sampleRate) : undefined, report("packing"));
  };
  let fragments = fragmentsOf(units.sentences);
  if (maxSize === undefined) return packInOrder(fragments);

  const fixed = writeVoice(await pack([])).length;
  const sample = fragments.filter((_, i) => i % Math.ceil(fragments.length / SIZE_SAMPLE) === 0);
  let realShare = (writeVoice(await pack(sample)).length - fixed) / estimateSize(sample, coding);
  const allowed = (): number => ((maxSize - fixed) * (1 - SIZE_MARGIN)) / realShare;
  if (options.bitrate === undefined) {
    // The estimate is linear in the rate.
    const [least, full] = [LEAST_AVERAGE, FULL_BITRATE].map((bitrate) =>
      estimateSize(fragments, { sampleRate, bitrate }),
    );
    const room = (Math.min(allowed(), maxSize - fixed) * (1 - RATE_MARGIN) - least!) / (full! - least!);
    coding.bitrate += Math.max(0, Math.min(1, room)) * (FULL_BITRATE - LEAST_AVERAGE);
  }
  if (estimateSize(fragments, coding) <= allowed()) {
    const whole = await packInOrder(fragments);
    if (writeVoice(whole).length <= maxSize) return whole;
  }
  const worths = weighForSize(draft, coding, allowed(), pruningText, report("pruning"));
  for (;;) {
    fragments = keepWithin(worths, coding, allowed());
    const voice = await packInOrder(fragments);
    const size = writeVoice(voice).length;
    if (size <= maxSize) return voice;
    if (estimateSize(fragments, coding) > allowed()) {
      throw new SyntagmError(
        `this voice needs ${(Math.ceil(size / 1e4) / 100).toFixed(2)} MB to keep every sound it has: allow a larger size, or a lower bitrate`,
      );
    }
    realShare = (size - fixed) / estimateSize(fragments, coding);
  }
}
