/** A CRC of up to 32 bits that is neither reflected nor inverted, as FLAC's two and Ogg's are. */
export function crcOf(width: number, polynomial: number): (bytes: Uint8Array) => number {
  // The remainder is kept in the highest bits, so that no width needs a mask.
  const unused = 32 - width;
  const table = Int32Array.from({ length: 256 }, (_, byte) => {
    let crc = byte << 24;
    for (let bit = 0; bit < 8; bit++) crc = (crc << 1) ^ ((crc >> 31) & (polynomial << unused));
    return crc;
  });
  return (bytes) => {
    let crc = 0;
    for (let at = 0; at < bytes.length; at++) crc = (crc << 8) ^ table[(crc >>> 24) ^ bytes[at]!]!;
    return crc >>> unused;
  };
}
