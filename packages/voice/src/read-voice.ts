import { BlockReader } from "./indexed/blocks.ts";
import { openVoice } from "./open-voice.ts";
import { PLAIN_TOOLS } from "./plain-tools.ts";
import type { Voice } from "./voice.ts";

/** Reads and checks the whole of a `.voice` file. Parts are used in place, so the bytes must not change afterwards. */
export function readVoice(bytes: Uint8Array): Voice {
  const voice = openVoice({ bytes }, PLAIN_TOOLS);
  const { recordings } = voice;
  if (!("blocks" in recordings)) return { ...voice, recordings };

  const { blocks, blockPoints, indexLength, file, fileName, ...coding } = recordings;
  const reader = new BlockReader(recordings, voice.inventory, PLAIN_TOOLS);
  const packets = new Uint8Array(blocks.offsets.at(-1)!);
  const packetOffsets = new Int32Array(blocks.packets.at(-1)! + 1);
  const { lengths, ...indexed } = voice.inventory;
  const marks = indexed.fragmentMarks.at(-1)!;
  const inventory = {
    ...indexed,
    pointMarks: new Int32Array(indexed.halves.length),
    marks: new Int32Array(marks),
    voiced: new Uint8Array(marks),
  };
  let length = 0;
  for (let number = 0; number < blocks.checksums.length; number++) {
    const block = reader.read(number, inventory);
    packets.set(block.packets, length);
    for (const [i, offset] of block.packetOffsets.entries()) packetOffsets[block.firstPacket + i] = length + offset;
    length += block.packets.length;
  }
  return { ...voice, inventory, recordings: { ...coding, packets: packets.subarray(0, length), packetOffsets } };
}
