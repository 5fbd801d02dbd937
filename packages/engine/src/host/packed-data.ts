// Few servers compress a file of an unknown type, so the build gives the worker its language data compressed.
import { inflate } from "./browser-tools.ts";

/**
 * A packed file is this magic, the data's length and its CRC-32, in little-endian 32-bit words, and then the data under
 * DEFLATE. The checksum is there for the cache, which tells files apart by their first bytes.
 */
const PACKED_MAGIC = 0x5a4c5953; // "SYLZ"
const PACKED_HEADER_BYTES = 12;

/** Whether bytes start as a packed file does. */
export function isPacked(bytes: Uint8Array): boolean {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return bytes.length >= PACKED_HEADER_BYTES && view.getUint32(0, true) === PACKED_MAGIC;
}

/** The content of a packed file. Anything else is returned as it is, for the language's own checks to judge. */
export async function unpackData(bytes: Uint8Array<ArrayBuffer>): Promise<Uint8Array<ArrayBuffer>> {
  return (isPacked(bytes) && (await inflate(bytes.subarray(PACKED_HEADER_BYTES)))) || bytes;
}
