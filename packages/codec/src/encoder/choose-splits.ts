import { SPLITS } from "../constants.ts";
import { amplitudeTable } from "../format.ts";
import type { Envelope, Shaping } from "./envelope.ts";
import type { Mdct } from "./mdct.ts";
import { Smearing } from "./smearing.ts";

/** About what a band's level costs, less what it saves on the coefficients. */
const LEVEL_COST = 0.5;
/** How much smeared noise counts against bits. */
const SMEARING_WEIGHT = 0.25;
/** The bits that are lost when a block must shorten its overlap to meet one of half its length. */
const SWITCH_COST = 4;

const AMPLITUDES = amplitudeTable();

/** Estimates a block's bits from its perceptual entropy. */
function blockCost(coefficients: Float32Array, at: number, split: number, envelope: Envelope): number {
  const ends = envelope.ends[split]!;
  let bits = LEVEL_COST * ends.length;
  for (let band = 0, i = at; band < ends.length; band++) {
    const scale = 2 / AMPLITUDES[envelope.steps[band]!]! ** 2;
    let product = 1;
    for (const end = at + ends[band]!; i < end; i++) {
      product *= 1 + scale * coefficients[i]! * coefficients[i]!;
      if (product > 1e200) {
        bits += Math.log2(product) / 2;
        product = 1;
      }
    }
    bits += Math.log2(product) / 2;
  }
  return bits;
}

/**
 * The cheapest split for each packet of a fragment, by a Viterbi search. Steady vowels get long blocks, which resolve
 * their harmonics. Bursts and creak get short ones, which also keep the noise from spreading ahead of them.
 */
export function chooseSplits(
  samples: Float32Array,
  packetSamples: number,
  mdct: Mdct,
  envelope: Envelope,
  shaping: Shaping,
  coarse: Uint8Array | undefined,
): Uint8Array {
  const splits = new Uint8Array(samples.length / packetSamples);
  const totals = new Float64Array(splits.length * SPLITS);
  const smearing = new Smearing(splits.length, envelope);
  for (let split = SPLITS - 1; split >= 0; split--) {
    const coefficients = mdct.transform(samples, splits.fill(split));
    for (let block = 0; block < splits.length << split; block++) {
      const at = block * (packetSamples >> split);
      envelope.measure(coefficients, at, split);
      envelope.shape(split, shaping, coarse?.[block >> split] === 1);
      let bits = blockCost(coefficients, at, split, envelope);
      if (split === SPLITS - 1) smearing.note(block);
      else bits += SMEARING_WEIGHT * smearing.cost(block, split);
      totals[(block >> split) * SPLITS + split]! += bits;
    }
  }
  const reach = (packet: number, from: number, to: number | undefined): number =>
    totals[packet * SPLITS + from]! + SWITCH_COST * Math.abs(from - (to ?? from));
  const cheapest = (packet: number, next: number | undefined): number => {
    let best = 0;
    for (let split = 1; split < SPLITS; split++)
      if (reach(packet, split, next) < reach(packet, best, next)) best = split;
    return best;
  };
  for (let packet = 1; packet < splits.length; packet++) {
    for (let split = 0; split < SPLITS; split++) {
      totals[packet * SPLITS + split]! += reach(packet - 1, cheapest(packet - 1, split), split);
    }
  }
  for (let packet = splits.length - 1; packet >= 0; packet--) splits[packet] = cheapest(packet, splits[packet + 1]);
  return splits;
}
