// A voice's marks and audio. ../src/recording-reader.ts fills them in, a block at a time.
import { decodeRuns, overlapAfter, Run } from "../../codec/assembly/decode";
import { addressOf, newRecords, newValues, Records, unset, Values } from "../../simd/assembly/arrays";
import { Hertz, Milliseconds } from "../../utterance/assembly/units";

/** Decodes in a codec that the core does not hold. */
declare function decodeOutside(first: i32, end: i32, samples: usize): void;

/** The arrays of these names in an `Inventory`. */
export let marks = unset<Values<i32>>();
export let voiced = unset<Values<u8>>();
export let pointMarks = unset<Values<i32>>();
let fragmentMarks = unset<Values<i32>>();
let fragments = 0;

export let sampleRate: Hertz = 0;
export let medianHz: Hertz = 0;

let packetSamples = 0;
/** How many samples before and after a stretch must be decoded for it to come out right. */
let reachBefore = 0;
let reachAfter = 0;
/** The first packet of each block, and then the number of packets. */
let blockPackets = unset<Values<i32>>();
let blocks = 0;
/** For each block, the address of each of its packets and then of their end. It is unset for a codec outside. */
let packetsOfBlocks = unset<Values<Values<usize>>>();

export function setMarks(
  positions: Values<i32>,
  voicing: Values<u8>,
  ofPoints: Values<i32>,
  ofFragments: Values<i32>,
  fragmentCount: i32,
  rate: Hertz,
  median: Hertz,
): void {
  marks = positions;
  voiced = voicing;
  pointMarks = ofPoints;
  fragmentMarks = ofFragments;
  fragments = fragmentCount;
  sampleRate = rate;
  medianHz = median;
}

export function setPackets(
  samples: i32,
  before: i32,
  after: i32,
  firstPackets: Values<i32>,
  blockCount: i32,
  addresses: Values<Values<usize>>,
): void {
  packetSamples = samples;
  reachBefore = before;
  reachAfter = after;
  blockPackets = firstPackets;
  blocks = blockCount;
  packetsOfBlocks = addresses;
}

/** A length of time in samples. */
export function samplesIn(time: Milliseconds): f64 {
  return (time * sampleRate) / 1000;
}

/** Which of `count` spans holds a value, given where each starts. */
function spanHolding(starts: Values<i32>, count: i32, value: i32): i32 {
  let low = 0;
  for (let left = count; left > 1; left -= left >> 1)
    low = select(low + (left >> 1), low, starts[low + (left >> 1)] <= value);
  return low;
}

/** The fragment that holds a mark. */
export function fragmentOf(mark: i32): i32 {
  return spanHolding(fragmentMarks, fragments, mark);
}

export function firstMarkOf(fragment: i32): i32 {
  return fragmentMarks[fragment];
}

/** Samples in the core's memory. */
@unmanaged
export class Signal {
  samples: Values<f32>;
  length: i32;
  /** The position of the first in the recordings, or 0 for output. */
  origin: i32;

  /** The address of the sample at a position. */
  at(position: i32): usize {
    return this.samples.at(position - this.origin);
  }
}

/**
 * Decodes audio for each of some excerpts, which say only what they must cover, and widens them to whole packets. The
 * result never depends on what was read before.
 */
export function readExcerpts(excerpts: Records<Signal>, count: i32): void {
  const runs = newRecords<Run>(count);
  for (let i = 0; i < count; i++) {
    const excerpt = excerpts[i];
    const from = excerpt.origin;
    const to = from + excerpt.length;
    const block = spanHolding(blockPackets, blocks, from / packetSamples);
    // A fragment's samples never depend on the packets of another block.
    let first = max(blockPackets[block], (from - reachBefore) / packetSamples);
    let end = max(first, min(blockPackets[block + 1], (to + reachAfter + packetSamples - 1) / packetSamples));
    if (addressOf(packetsOfBlocks) !== 0) {
      const addresses = packetsOfBlocks[block].from(-blockPackets[block]);
      // Where a packet is split, it overlaps its neighbours less.
      const afterFirst = from - (first + 1) * packetSamples;
      if (end - first > 1 && afterFirst >= 0 && afterFirst >= overlapAfter(addresses.from(first))) first++;
      const beforeLast = (end - 1) * packetSamples - to;
      if (end - first > 1 && beforeLast >= 0 && beforeLast >= overlapAfter(addresses.from(end - 2))) end--;
      runs[i].addresses = addresses.from(first);
    }
    excerpt.origin = first * packetSamples;
    excerpt.length = (end - first) * packetSamples;
    excerpt.samples = newValues<f32>(excerpt.length);
    if (addressOf(packetsOfBlocks) === 0) decodeOutside(first, end, addressOf(excerpt.samples));
    runs[i].count = end - first;
    runs[i].samples = excerpt.samples;
  }
  if (addressOf(packetsOfBlocks) !== 0) decodeRuns(runs, count);
}
