import CRC32 from "crc-32";

/** The CRC-32 of some bytes, for a platform that has none of its own. */
export function plainCrc32(bytes: Uint8Array): number {
  return CRC32.buf(bytes);
}
