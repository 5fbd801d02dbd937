import CRC32 from "crc-32";
import { deflateSync } from "fflate/browser";
import {
  CHECKED_AT,
  CHECKSUM_AT,
  INDEX_LENGTH_AT,
  LENGTH_AT,
  MAGIC,
  PREAMBLE_BYTES,
  VERSION_AT,
  VOICE_FORMAT_VERSION,
  viewOf,
} from "../container.ts";
import { unitLengths } from "../inventory.ts";
import { writeNetwork } from "../network-section.ts";
import { writeContexts } from "../stored-contexts.ts";
import { writeMarks } from "../stored-marks.ts";
import { writeVarints } from "../varints.ts";
import type { BlockTable, Voice } from "../voice.ts";
import { ARRAY_TYPES, type ArrayEntry, aligned, HEADER_LENGTH_AT, STORED_HEADER_LENGTH_AT } from "./index-layout.ts";
import type { Content } from "./open.ts";

/** A block takes fragments until it has this much audio. Smaller ones would swell the index, and larger ones a page's requests. */
const BLOCK_BYTES = 2048;
/** What interpolation reads beyond a fragment's outer marks, in samples. */
const GUARD = 4;

/** The bytes of a `.voice` file. Audio is stored in the order of the fragments. */
export function writeVoice(voice: Voice): Uint8Array {
  const { halves, contexts, pointMarks, marks, voiced, ...inventory } = voice.inventory;
  const { packets, packetOffsets, ...coding } = voice.recordings;
  const network = writeNetwork(voice.network);
  const { blocks, table } = writeBlocks(voice);
  const lengths = unitLengths(voice.inventory);
  const content: Content = {
    ...voice,
    network: network.headers,
    inventory: { ...inventory, contexts: writeContexts(voice.inventory), lengths },
    recordings: { codec: "opus", ...coding },
    networkWeights: network.bytes,
    blocks: table,
  };
  return writeFile(content, blocks);
}

/** Frames an index's content and the blocks. Every typed array in the content, however deep, is stored as an array. */
export function writeFile(content: object, blocks: readonly Uint8Array[]): Uint8Array {
  const arrays: ArrayEntry[] = [];
  const stored: Uint8Array[] = [];
  const withoutArrays = (value: unknown, path: readonly string[]): unknown => {
    if (typeof value !== "object" || value === null) return value;
    if (Array.isArray(value)) return value.map((item, i) => withoutArrays(item, [...path, String(i)]));
    if (!ArrayBuffer.isView(value)) {
      // The order of names is fixed, so that the same voice always gives the same bytes.
      const names = path.length > 1 ? Object.keys(value) : Object.keys(value).sort();
      return Object.fromEntries(names.map((name) => [name, withoutArrays(Reflect.get(value, name), [...path, name])]));
    }
    const found = Object.entries(ARRAY_TYPES).find(([, Type]) => value instanceof Type);
    if (!found) throw new TypeError(`${path.join(".")} is a kind of array that a voice file cannot hold`);
    arrays.push({ path, type: found[0] as ArrayEntry["type"], length: value.byteLength / found[1].BYTES_PER_ELEMENT });
    stored.push(new Uint8Array(value.buffer, value.byteOffset, value.byteLength));
    return null;
  };
  const json = new TextEncoder().encode(JSON.stringify({ content: withoutArrays(content, []), arrays }));
  const header = deflateSync(json, { level: 9 });

  const indexLength = stored.reduce((at, { length }) => aligned(at) + length, PREAMBLE_BYTES + header.length);
  const bytes = new Uint8Array(blocks.reduce((sum, { length }) => sum + length, indexLength));
  bytes.set(new TextEncoder().encode(MAGIC));
  let at = PREAMBLE_BYTES;
  for (const [i, part] of [header, ...stored, ...blocks].entries()) {
    if (i <= stored.length) at = aligned(at);
    bytes.set(part, at);
    at += part.length;
  }
  const view = viewOf(bytes);
  view.setUint32(VERSION_AT, VOICE_FORMAT_VERSION, true);
  view.setUint32(LENGTH_AT, bytes.length, true);
  view.setUint32(INDEX_LENGTH_AT, indexLength, true);
  view.setUint32(STORED_HEADER_LENGTH_AT, header.length, true);
  view.setUint32(HEADER_LENGTH_AT, json.length, true);
  view.setInt32(CHECKSUM_AT, CRC32.buf(bytes.subarray(CHECKED_AT, indexLength)), true);
  return bytes;
}

function writeBlocks({ inventory, recordings }: Voice): { blocks: Uint8Array[]; table: BlockTable } {
  const { marks, pointMarks, fragmentMarks } = inventory;
  const { packets, packetOffsets, packetSamples } = recordings;
  const count = fragmentMarks.length - 1;
  const spanOf = (fragment: number): [first: number, end: number] => [
    Math.floor((marks[fragmentMarks[fragment]!]! - GUARD) / packetSamples),
    Math.ceil((marks[fragmentMarks[fragment + 1]! - 1]! + GUARD) / packetSamples),
  ];

  const blocks: Uint8Array[] = [];
  const starts = { offsets: [0], fragments: [0], packets: [0] };
  for (let fragment = 1, point = 0; fragment <= count; fragment++) {
    const first = starts.packets.at(-1)!;
    const end = fragment === count ? packetOffsets.length - 1 : spanOf(fragment)[0];
    // Fragments that share a packet stay in one block, so that any of them is decoded from one block.
    const full = end >= spanOf(fragment - 1)[1] && packetOffsets[end]! - packetOffsets[first]! >= BLOCK_BYTES;
    if (!full && fragment < count) continue;

    const firstMark = fragmentMarks[starts.fragments.at(-1)!]!;
    const endMark = fragmentMarks[fragment]!;
    const numbers = Array.from(writeMarks(inventory, firstMark, endMark, first * packetSamples));
    for (let mark = firstMark; pointMarks[point]! < endMark; mark = pointMarks[point++]!)
      numbers.push(pointMarks[point]! - mark);
    const marking = writeVarints(numbers);
    const sizes = writeVarints(packetOffsets.slice(first, end).map((at, i) => packetOffsets[first + i + 1]! - at));
    const parts = [
      writeVarints([marking.length]),
      marking,
      sizes,
      packets.subarray(packetOffsets[first], packetOffsets[end]),
    ];
    const block = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
    let at = 0;
    for (const part of parts) {
      block.set(part, at);
      at += part.length;
    }
    blocks.push(block);
    starts.offsets.push(starts.offsets.at(-1)! + block.length);
    starts.fragments.push(fragment);
    starts.packets.push(end);
  }
  const table = {
    offsets: Int32Array.from(starts.offsets),
    fragments: Int32Array.from(starts.fragments),
    packets: Int32Array.from(starts.packets),
    checksums: Int32Array.from(blocks, (block) => CRC32.buf(block)),
  };
  return { blocks, table };
}
