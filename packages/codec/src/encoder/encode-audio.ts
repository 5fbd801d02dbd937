import { type Hertz, type Seconds, SyntagmError } from "@syntagm/utterance";
import { GAINS } from "../constants.ts";
import { PACKET, packetSamplesAt, SAMPLE_RATES } from "../format.ts";
import { type Model, writeModel } from "../model.ts";
import { chooseSplits } from "./choose-splits.ts";
import { fitTables } from "./entropy-tables.ts";
import { coarsenessToErase, Envelope, type Shaping, shapingAt } from "./envelope.ts";
import { Mdct } from "./mdct.ts";
import { PacketEncoder, type Spectra } from "./packet-encoder.ts";

/** One speaker's fragments. They are asked for one at a time, so that hours of them need not be held as floats. */
export interface FragmentSource {
  /** How many packets each fragment fills. */
  readonly packetCounts: readonly number[];
  /** Exactly that many packets of samples, with full scale at 1. */
  samplesOf(fragment: number): Float32Array;
  /** For each fragment, 1 for each packet that can do with a third of the bits. By default none can. */
  readonly coarse?: readonly Uint8Array[] | undefined;
}

/** All fragments end to end. */
export interface EncodedAudio {
  /** What the decoder needs before it can read any packet. */
  readonly tables: Uint8Array;
  readonly packets: Uint8Array;
  /** Where each packet starts, and then where the last one ends. */
  readonly packetOffsets: Int32Array;
}

/** This much speech, taken evenly from all of it, trains the tables and predicts the size. */
const TRAINING: Seconds = 150;
const MAX_ROUNDS = 10;
/** Training ends when its packets are within this share of the size that was asked for. */
const TOLERANCE = 0.005;
/** At usual rates, one gain of coarseness saves about this share of the bytes. */
const USUAL_SAVING = 0.012;
/** Speech at a usual level and rate has steps as large as its bands at about this level. */
const USUAL_ERASED_LEVEL = 12;

type Analyse = (fragment: number, shaping: Shaping) => Spectra;

function trainingFragments(packetCounts: readonly number[], packets: number): number[] {
  const count = Math.min(packetCounts.length, Math.ceil((packetCounts.length * TRAINING * 1000) / (PACKET * packets)));
  return Array.from({ length: count }, (_, i) => Math.floor(((i + 0.5) * packetCounts.length) / count));
}

/** Fits the tables and searches for the coarseness by turns, because each depends on the other. */
function train(fragments: readonly number[], analyse: Analyse, envelope: Envelope, packetBytes: number): Model {
  let coarseness = coarsenessToErase(USUAL_ERASED_LEVEL);
  let cumulative = fitTables();
  let spectra: Spectra[] = [];
  let saving = USUAL_SAVING;
  let last = { coarseness, excess: 0 };
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const shaping = shapingAt(coarseness);
    // The splits hardly depend on the coarseness, once that is nearly right.
    if (round === 0 || round === 2) spectra = fragments.map((fragment) => analyse(fragment, shaping));
    const encoder = new PacketEncoder({ ...shaping, cumulative }, envelope);
    let bytes = 0;
    let allowed = 0;
    for (const fragment of spectra) {
      for (let packet = 0; packet < fragment.splits.length; packet++) bytes += encoder.encode(fragment, packet).length;
      allowed += fragment.splits.length * packetBytes;
    }
    cumulative = fitTables(encoder.counts);
    const excess = Math.log((bytes + 1) / (allowed + 1));
    if (round > 2 && Math.abs(excess) < TOLERANCE) break;
    if (round > 1 && Math.abs(coarseness - last.coarseness) > 3) {
      const measured = (last.excess - excess) / (coarseness - last.coarseness);
      saving = Math.max(USUAL_SAVING / 4, Math.min(USUAL_SAVING * 2, measured));
    }
    // Once the search overshoots, it goes back no further than to where it came from.
    const move =
      round > 3 && excess * last.excess < 0
        ? (excess * (last.coarseness - coarseness)) / (excess - last.excess)
        : excess / saving;
    last = { coarseness, excess };
    coarseness = Math.max(-GAINS / 4, Math.min(GAINS / 2, coarseness + move));
  }
  return { ...shapingAt(coarseness), cumulative };
}

/** Encodes at one quality, apart from the coarse packets: the one at which the packets average `bitrate` bits a second. */
export function encodeAudio(
  source: FragmentSource,
  sampleRate: Hertz,
  bitrate: number,
  onProgress?: (done: number, total: number) => void,
): EncodedAudio {
  if (!SAMPLE_RATES.includes(sampleRate)) {
    throw new SyntagmError(`audio can be stored at ${SAMPLE_RATES.join(", ")} Hz, not at ${sampleRate}`);
  }
  const { packetCounts } = source;
  const packetSamples = packetSamplesAt(sampleRate);
  const mdct = new Mdct(packetSamples);
  const envelope = new Envelope(sampleRate);
  const analyse: Analyse = (fragment, shaping) => {
    const samples = source.samplesOf(fragment);
    const coarse = source.coarse?.[fragment];
    const splits = chooseSplits(samples, packetSamples, mdct, envelope, shaping, coarse);
    return { splits, coarse, coefficients: mdct.transform(samples, splits) };
  };
  const total = packetCounts.reduce((sum, count) => sum + count, 0);
  const model = train(trainingFragments(packetCounts, total), analyse, envelope, (bitrate * PACKET) / 8000);

  const encoder = new PacketEncoder(model, envelope);
  const packetOffsets = new Int32Array(total + 1);
  let packets = new Uint8Array(1 << 16);
  let written = 0;
  packetCounts.forEach((count, fragment) => {
    const spectra = analyse(fragment, model);
    for (let packet = 0; packet < count; packet++) {
      const bytes = encoder.encode(spectra, packet);
      const at = packetOffsets[written]!;
      if (at + bytes.length > packets.length) {
        const full = packets;
        packets = new Uint8Array(2 * full.length);
        packets.set(full);
      }
      packets.set(bytes, at);
      packetOffsets[++written] = at + bytes.length;
    }
    onProgress?.(fragment + 1, packetCounts.length);
  });
  return { tables: writeModel(model), packets: packets.slice(0, packetOffsets[total]), packetOffsets };
}
