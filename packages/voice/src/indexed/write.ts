// Only Node writes voices: `browser` in package.json keeps zlib from a page's build.
import zlib from "node:zlib";
import CRC32 from "crc-32";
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
import { FEATURES, unitLengths } from "../inventory.ts";
import { writeNetwork } from "../network-section.ts";
import { writeContexts } from "../stored-contexts.ts";
import { writeMarks } from "../stored-marks.ts";
import { CONTEXT_SLOTS } from "../unit-context.ts";
import { writeVarints } from "../varints.ts";
import type { BlockTable, Voice } from "../voice.ts";
import { columnsOf } from "./columns.ts";
import {
  ARRAY_TYPES,
  type ArrayEntry,
  DEFLATED_LENGTH_AT,
  HEADER_LENGTH_AT,
  INFLATED_LENGTH_AT,
} from "./index-layout.ts";
import type { Content } from "./open.ts";

/** A block takes fragments until it has this much audio. Smaller ones would swell the index, and larger ones a page's requests. */
const BLOCK_BYTES = 2048;
/** What interpolation reads beyond a fragment's outer marks, in samples. */
const GUARD = 4;
/** The bytes in a row of each table. In any other array, a row is one number. */
const WIDTHS: Readonly<Record<string, number>> = {
  "inventory.features": FEATURES,
  "inventory.contexts": CONTEXT_SLOTS,
};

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
    const size = found[1].BYTES_PER_ELEMENT;
    const width = WIDTHS[path.join(".")] ?? size;
    arrays.push({ path, type: found[0] as ArrayEntry["type"], length: value.byteLength / size, width });
    stored.push(...columnsOf(new Uint8Array(value.buffer, value.byteOffset, value.byteLength), width));
    return null;
  };
  const header = new TextEncoder().encode(JSON.stringify({ content: withoutArrays(content, []), arrays }));
  const deflated = deflate([header, ...stored]);
  const indexLength = PREAMBLE_BYTES + deflated.length;
  const bytes = joined([new Uint8Array(PREAMBLE_BYTES), deflated, ...blocks]);
  bytes.set(new TextEncoder().encode(MAGIC));
  const view = viewOf(bytes);
  view.setUint32(VERSION_AT, VOICE_FORMAT_VERSION, true);
  view.setUint32(LENGTH_AT, bytes.length, true);
  view.setUint32(INDEX_LENGTH_AT, indexLength, true);
  view.setUint32(DEFLATED_LENGTH_AT, deflated.length, true);
  view.setUint32(INFLATED_LENGTH_AT, lengthOf([header, ...stored]), true);
  view.setUint32(HEADER_LENGTH_AT, header.length, true);
  view.setInt32(CHECKSUM_AT, CRC32.buf(bytes.subarray(CHECKED_AT, indexLength)), true);
  return bytes;
}

/** One DEFLATE stream, in which each part is coded in the way that suits it: in noisy columns, chance repeats cost more than they save. */
function deflate(parts: readonly Uint8Array[]): Uint8Array {
  const { Z_DEFAULT_STRATEGY, Z_HUFFMAN_ONLY, Z_SYNC_FLUSH } = zlib.constants;
  const shortest = (part: Uint8Array): Uint8Array =>
    [Z_DEFAULT_STRATEGY, Z_HUFFMAN_ONLY]
      .map((strategy) => zlib.deflateRawSync(part, { strategy, memLevel: 9, finishFlush: Z_SYNC_FLUSH }))
      .reduce((a, b) => (b.length < a.length ? b : a));
  return joined([...parts.map(shortest), zlib.deflateRawSync(new Uint8Array())]);
}

const lengthOf = (parts: readonly Uint8Array[]): number => parts.reduce((sum, { length }) => sum + length, 0);

function joined(parts: readonly Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(lengthOf(parts));
  let at = 0;
  for (const part of parts) {
    bytes.set(part, at);
    at += part.length;
  }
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
    const audio = packets.subarray(packetOffsets[first], packetOffsets[end]);
    const block = joined([writeVarints([marking.length]), marking, sizes, audio]);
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
