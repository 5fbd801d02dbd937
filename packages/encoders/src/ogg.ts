// The pages of an Ogg stream, as RFC 3533 lays them out. Mediabunny's writer does not fit a stream of speech: it holds
// the end of each sentence back until the next comes, and cannot trim the last packet, so a length is up to 20 ms off.
import { crcOf } from "./crc.ts";
import { ascii, type Bytes, joinBytes, littleEndian } from "./encoder.ts";

const [FIRST_PAGE, LAST_PAGE] = [2, 4];
/** Any number will do in a file with one stream. A fixed one gives the same bytes every time. */
const SERIAL_NUMBER = 0x53594e54;
const CHECKSUM_AT = 22;
const FULL_SEGMENT = 255;

const crc32 = crcOf(32, 0x04c11db7);

/** Numbers the pages of one stream. */
export class OggPages {
  #count = 0;

  /** The next page. Its packets must fit in 255 segments, and `position` is the codec's time at the end of the last. */
  next(packets: readonly Uint8Array[], position: number, last = false): Bytes {
    const segments = packets.flatMap(({ length }) => [
      ...Array<number>(Math.floor(length / FULL_SEGMENT)).fill(FULL_SEGMENT),
      length % FULL_SEGMENT,
    ]);
    const [version, flags, checksum] = [0, (this.#count === 0 ? FIRST_PAGE : 0) | (last ? LAST_PAGE : 0), 0];
    const header = [
      [ascii("OggS"), version, flags, littleEndian(position, 8)],
      [littleEndian(SERIAL_NUMBER, 4), littleEndian(this.#count++, 4), littleEndian(checksum, 4)],
      [segments.length, segments],
    ].flat(2);
    const page = joinBytes([Uint8Array.from(header), ...packets]);
    page.set(littleEndian(crc32(page), 4), CHECKSUM_AT);
    return page;
  }
}
