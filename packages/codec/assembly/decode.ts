// Decodes a run of packets. Each quantum of a packet must wait for the one before it, so several packets are read in
// turns, a quantum at a time, which keeps the processor busy.
import { Values } from "../../simd/assembly/arrays";
import { OPENS_FRAGMENT, SETTINGS_AT, SPLITS } from "../src/constants";
import { dct, unfold } from "./transform";
import { closeBlock, openBlock, openPacket, PACKET_BYTES, Packet, readQuantum } from "./unpack";

const PACKETS_AT_ONCE = 8;
const packetsAt = memory.data(PACKETS_AT_ONCE * PACKET_BYTES, 16);
const reading = changetype<Values<Packet>>(memory.data(4 * PACKETS_AT_ONCE));

function packetAt(index: i32): Packet {
  return changetype<Packet>(packetsAt + index * PACKET_BYTES);
}

/** The window for the blocks of a split. The transform's weights follow it. */
function windowOf(split: i32): usize {
  return load<usize>(4 * split, SETTINGS_AT + 12);
}

/** Reads the quanta from `from` up to `to` of `count` packets. */
function readQuanta(count: i32, from: i32, to: i32): void {
  for (let index = from; index < to; index++)
    for (let i = 0; i < count; i++) inline.always(readQuantum(reading[i], index));
}

/** Decodes one block of each of `count` packets that has so many. */
function decodeBlocks(count: i32, block: i32, samples: i32, out: usize): void {
  let left = 0;
  for (let i = 0; i < count; i++) {
    const packet = packetAt(i);
    if (block >> packet.split) continue;
    openBlock(packet, block, samples >> packet.split);
    // They are listed longest first, so that the last is always the next to end.
    let place = left++;
    for (; place > 0 && reading[place - 1].coded < packet.coded; place--) reading[place] = reading[place - 1];
    reading[place] = packet;
  }
  for (let done = 0; left > 0; done = reading[--left].coded) readQuanta(left, done, reading[left - 1].coded);
  for (let i = 0; i < count; i++) {
    const packet = packetAt(i);
    if (block >> packet.split) continue;
    const size = samples >> packet.split;
    const at = out + 4 * (i * samples + block * size);
    closeBlock(packet, size, at);
    dct(at, size, windowOf(packet.split) + 4 * size);
    if (block > 0) unfold(at, size >> 1, windowOf(packet.split));
  }
}

/**
 * Writes the samples of packets `first` up to `end`, given the address of each and of its end. Half a packet at each
 * end of the run lacks its overlap and is not to be used, unless a fragment starts or ends there.
 */
export function decodePackets(addresses: Values<usize>, first: i32, end: i32, out: Values<f32>): void {
  const samples = load<i32>(SETTINGS_AT);
  let splitBefore = 0;
  for (let from = first; from < end; ) {
    const count = end - from > PACKETS_AT_ONCE ? min(PACKETS_AT_ONCE, (end - from) >> 1) : end - from;
    for (let i = 0; i < count; i++) openPacket(packetAt(i), addresses[from + i], addresses[from + i + 1]);
    for (let block = 0; block < 1 << (SPLITS - 1); block++)
      decodeBlocks(count, block, samples, out.at((from - first) * samples));
    for (let i = 0; i < count; i++, from++) {
      const packet = packetAt(i);
      const shorter = max(packet.split, splitBefore);
      if (from > first && !(packet.header & OPENS_FRAGMENT))
        unfold(out.at((from - first) * samples), samples >> (shorter + 1), windowOf(shorter));
      splitBefore = packet.split;
    }
  }
}
