// A language's data as the web worker gets it, which the engine's host/packed-data.ts reads. Numbers are little-endian,
// of 32 bits. The file is an index and then blocks, as a voice is:
//
//   "SYLZ", the file's length, the CRC-32 of the rest of the index, and the index's length
//   deflated: the number of holes; their starts, lengths, blocks' offsets and blocks' CRC-32s, each list with one more
//     number for the end; and the data, with zeros in its holes
//   a block for each hole: its bytes, deflated
//
// No DEFLATE stream is ended, so any run of blocks inflates as one.
import { constants, deflateRawSync } from "node:zlib";
import CRC32 from "crc-32";
import type { DataPart } from "../../packages/linguistic/src/language.ts";
import { readSections, writeSections } from "../../packages/linguistic/src/sections.ts";

const deflate = (bytes: Uint8Array): Buffer => deflateRawSync(bytes, { level: 9, finishFlush: constants.Z_SYNC_FLUSH });
const words = (numbers: readonly number[]): Uint8Array => new Uint8Array(Int32Array.from(numbers).buffer);

/** Packs data, with a hole for each of its `parts`, which are views of it in order. */
export function packData(data: Buffer, parts: readonly DataPart[]): Uint8Array {
  const startOf = (view: Uint8Array): number => view.byteOffset - data.byteOffset;
  const version = data.readUInt32LE(4);
  const blanked = new Uint8Array(data);
  const sections = readSections(blanked, version);
  for (const { bytes, probed = [] } of parts) {
    blanked.fill(0, startOf(bytes), startOf(bytes) + bytes.length);
    for (const view of probed) blanked.set(view, startOf(view));
  }
  // The data with its holes has a checksum of its own, so the true one is the first hole.
  const holes = parts[0] ? [data.subarray(8, 12), ...parts.map(({ bytes }) => bytes)] : [];
  const blocks = holes.map(deflate);
  const offsets = [0];
  for (const { length } of blocks) offsets.push(offsets.at(-1)! + length);
  const table = words([
    holes.length,
    ...[...holes.map(startOf), data.length],
    ...[...holes.map(({ length }) => length), 0],
    ...offsets,
    ...[...blocks.map((block) => CRC32.buf(block)), 0],
  ]);
  const deflated = deflate(Buffer.concat([table, writeSections(sections, version)]));
  const indexLength = 16 + deflated.length;
  const checked = Buffer.concat([words([indexLength]), deflated]);
  const header = words([indexLength + offsets.at(-1)!, CRC32.buf(checked)]);
  return Buffer.concat([Buffer.from("SYLZ"), header, checked, ...blocks]);
}
