import { takeCore } from "@syntagm/simd";
import { BlockReader } from "./indexed/block-reader.ts";
import { openVoice } from "./open-voice.ts";
import { PLAIN_TOOLS } from "./plain-tools.ts";
import type { Voice } from "./voice.ts";

/** Reads and checks the whole of a `.voice` file. Parts are used in place, so the bytes must not change afterwards. */
export function readVoice(bytes: Uint8Array): Voice {
  const voice = openVoice({ bytes }, PLAIN_TOOLS);
  const { recordings } = voice;
  if (!("blocks" in recordings)) return { ...voice, recordings };

  const { blocks, blockPoints, indexLength, file, fileName, ...coding } = recordings;
  const core = takeCore();
  const reader = new BlockReader(core, recordings, voice.inventory, PLAIN_TOOLS);
  core.keep();
  const packets = new Uint8Array(blocks.offsets.at(-1)!);
  const packetOffsets = new Int32Array(blocks.packets.at(-1)! + 1);
  let length = 0;
  for (let block = 0; block < blocks.checksums.length; block++) {
    core.release();
    const [first, at] = [blocks.packets[block]!, core.allocate(reader.roomOf(block))];
    reader.read(block, at);
    const addresses = core.view(Int32Array, at, blocks.packets[block + 1]! - first + 1);
    const own = core.view(Uint8Array, addresses[0]!, addresses.at(-1)! - addresses[0]!);
    packets.set(own, length);
    for (const [i, address] of addresses.entries()) packetOffsets[first + i] = length + address - addresses[0]!;
    length += own.length;
  }
  const { lengths, ...indexed } = voice.inventory;
  const { marks, voiced, pointMarks } = reader.marking;
  const count = indexed.fragmentMarks.at(-1)!;
  const inventory = {
    ...indexed,
    pointMarks: core.view(Int32Array, pointMarks, indexed.halves.length).slice(),
    marks: core.view(Int32Array, marks, count).slice(),
    voiced: core.view(Uint8Array, voiced, count).slice(),
  };
  return { ...voice, inventory, recordings: { ...coding, packets: packets.subarray(0, length), packetOffsets } };
}
