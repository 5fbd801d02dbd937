// Decodes runs of packets. A lane takes the next packet as soon as it is free, so all lanes are busy until the last.
import { newValues, Records, Values } from "../../simd/assembly/arrays";
import { OPENS_FRAGMENT, SETTINGS_AT } from "../src/constants";
import { readQuanta, rewind } from "./quanta";
import { LANES } from "./rans";
import { dct, unfold } from "./transform";
import { closeBlock, openBlock, openPacket, PACKET_BYTES, Packet, splitOf } from "./unpack";

/** Packets that follow one another. */
@unmanaged
export class Run {
  /** The address of each, and of their end. */
  addresses: Values<usize>;
  count: i32;
  /** Half a packet at each end lacks its overlap and is not to be used, unless a fragment starts or ends there. */
  samples: Values<f32>;
  headers: Values<u8>;
}

const packetsAt = memory.data(LANES * PACKET_BYTES, 16);
/** What a lane with no packet has left to read. */
const FREE = i32.MAX_VALUE;

function packetIn(lane: i32): Packet {
  return changetype<Packet>(packetsAt + lane * PACKET_BYTES);
}

function packetSamples(): i32 {
  return load<i32>(SETTINGS_AT);
}

/** The window for the blocks of a split. The transform's weights follow it. */
function windowOf(split: i32): usize {
  return load<usize>(4 * split, SETTINGS_AT + 12);
}

/** Writes the samples of a block whose quanta have been read, and opens the packet's next. */
function finishBlock(packet: Packet): void {
  const size = packetSamples() >> packet.split;
  closeBlock(packet, size);
  dct(packet.out, size, windowOf(packet.split) + 4 * size);
  if (packet.block > 0) unfold(packet.out, size >> 1, windowOf(packet.split));
  packet.out += 4 * size;
  if (++packet.block >> packet.split) packet.unread = FREE;
  else openBlock(packet, size);
}

/** Reads on in all lanes until a block ends. Returns false if none had one. */
function readOn(): bool {
  let count = FREE;
  for (let lane = 0; lane < LANES; lane++) {
    count = min(count, packetIn(lane).unread);
    if (packetIn(lane).unread === FREE) rewind(lane);
  }
  if (count === FREE) return false;
  readQuanta(count);
  for (let lane = 0; lane < LANES; lane++) {
    const packet = packetIn(lane);
    if (packet.unread !== FREE) packet.unread -= count;
    while (packet.unread === 0) finishBlock(packet);
  }
  return true;
}

function freeLane(): Packet {
  let lane = 0;
  while (packetIn(lane).unread !== FREE) {
    lane = (lane + 1) % LANES;
    if (lane === 0) readOn();
  }
  return packetIn(lane);
}

/** How far two packets with these headers reach into each other. */
function overlapOf(earlier: i32, later: i32): i32 {
  return later & OPENS_FRAGMENT ? 0 : packetSamples() >> (max(splitOf(earlier), splitOf(later)) + 1);
}

function headerAt(addresses: Values<usize>): i32 {
  const packet = packetIn(0);
  openPacket(packet, addresses[0], addresses[1]);
  return packet.header;
}

/** How many samples the packet at an address shares with the next, on each side of their boundary. */
export function overlapAfter(addresses: Values<usize>): i32 {
  return overlapOf(headerAt(addresses), headerAt(addresses.from(1)));
}

/** Writes the samples of some runs. */
export function decodeRuns(runs: Records<Run>, count: i32): void {
  const size = packetSamples();
  for (let lane = 0; lane < LANES; lane++) {
    packetIn(lane).lane = lane;
    openPacket(packetIn(lane), 0, 0);
    packetIn(lane).unread = FREE;
  }
  for (let index = 0; index < count; index++) {
    const run = runs[index];
    run.headers = newValues<u8>(run.count);
    for (let i = 0; i < run.count; i++) {
      const packet = freeLane();
      openPacket(packet, run.addresses[i], run.addresses[i + 1]);
      openBlock(packet, size >> packet.split);
      packet.out = run.samples.at(i * size);
      run.headers[i] = <u8>packet.header;
    }
  }
  while (readOn());
  for (let index = 0; index < count; index++) {
    const run = runs[index];
    for (let i = 1; i < run.count; i++) {
      const shorter = max(splitOf(run.headers[i]), splitOf(run.headers[i - 1]));
      unfold(run.samples.at(i * size), overlapOf(run.headers[i - 1], run.headers[i]), windowOf(shorter));
    }
  }
}
