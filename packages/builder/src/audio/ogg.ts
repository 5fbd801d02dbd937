import type { ByteReader } from "./byte-reader.ts";
import { type Blocks, ForeignCodec, type PacketDecoder } from "./recording.ts";

// The container is read here (RFC 3533), because the decoders' own packages do it with LGPL code.

const HEADER_BYTES = 27;
const [FLAGS_AT, POSITION_AT, SERIAL_AT, CHECKSUM_AT] = [5, 6, 14, 22];
const [BEGINS_STREAM, ENDS_STREAM] = [2, 4];
const POLYNOMIAL = 0x04c11db7;
/** A segment of this size continues in the next. */
const FULL_SEGMENT = 255;

/** The codecs by how their first packet starts, with how many packets their headers take. */
const CODECS = [
  { magic: "OpusHead", headers: 2, load: async () => (await import("./opus.ts")).openOpus },
  { magic: "\x01vorbis", headers: 3, load: async () => (await import("./vorbis.ts")).openVorbis },
];

interface Page {
  readonly serial: number;
  readonly flags: number;
  /** The count of samples up to the end of this page. */
  readonly position: number;
  readonly segments: readonly Buffer[];
}

/** The audio stream that is being read. */
interface Stream {
  readonly serial: number;
  readonly codec: (typeof CODECS)[number];
  readonly packets: Buffer[];
  unfinished: Buffer[];
  decoder?: PacketDecoder;
  decoded: number;
}

function checksumOf(page: Uint8Array): number {
  let sum = 0;
  for (let i = 0; i < page.length; i++) {
    if (i < CHECKSUM_AT || i >= CHECKSUM_AT + 4) sum ^= page[i]! << 24;
    for (let bit = 0; bit < 8; bit++) sum = (sum << 1) ^ ((sum >> 31) & POLYNOMIAL);
  }
  return sum;
}

async function readPage(reader: ByteReader): Promise<Page> {
  const head = await reader.peek(HEADER_BYTES + FULL_SEGMENT);
  const sizes = head.subarray(HEADER_BYTES, HEADER_BYTES + (head[HEADER_BYTES - 1] ?? 0));
  let at = HEADER_BYTES + sizes.length;
  const length = sizes.reduce((sum, size) => sum + size, at);
  const page = await reader.take(length);
  if (page.length < length) throw new Error("it is cut short");
  if (checksumOf(page) !== page.readInt32LE(CHECKSUM_AT)) throw new Error("a page is damaged");
  const segments = Array.from(sizes, (size) => {
    at += size;
    return page.subarray(at - size, at);
  });
  const position = Number(page.readBigInt64LE(POSITION_AT));
  return { serial: page.readInt32LE(SERIAL_AT), flags: page[FLAGS_AT]!, position, segments };
}

/** Decodes Ogg Vorbis or Ogg Opus. Chained streams follow one another; of streams side by side, the first is read. */
export async function* decodeOgg(reader: ByteReader): Blocks {
  let stream: Stream | undefined;
  let isKnown = false;
  try {
    // A tagger may have added something after the last page.
    while (stream ? (await reader.peek(1)).length > 0 : (await reader.peek(4)).toString("latin1") === "OggS") {
      const { serial, flags, position, segments } = await readPage(reader);
      const begins = flags & BEGINS_STREAM && (!stream || stream.decoder);
      const codec = begins && CODECS.find(({ magic }) => segments[0]?.toString("latin1").startsWith(magic));
      if (codec) {
        stream?.decoder?.free();
        stream = { serial, codec, packets: [], unfinished: [], decoded: 0 };
        isKnown = true;
      }
      if (!isKnown && !(flags & BEGINS_STREAM)) throw new ForeignCodec("Ogg with neither Vorbis nor Opus");
      if (stream?.serial !== serial) continue;
      for (const segment of segments) {
        stream.unfinished.push(segment);
        if (segment.length < FULL_SEGMENT) stream.packets.push(Buffer.concat(stream.unfinished.splice(0)));
      }
      if (!stream.decoder && stream.packets.length < stream.codec.headers) continue;
      stream.decoder ??= await (await stream.codec.load())(stream.packets.splice(0, stream.codec.headers));
      const { decoder } = stream;
      const channels = stream.packets.length > 0 ? decoder.decode(stream.packets.splice(0)) : [];
      // The last page tells how much of its last packet is padding.
      const wanted = flags & ENDS_STREAM ? Math.max(0, position - decoder.preSkip - stream.decoded) : Infinity;
      stream.decoded += channels[0]?.length ?? 0;
      if (channels.length > 0)
        yield { channels: channels.map((channel) => channel.subarray(0, wanted)), sampleRate: decoder.sampleRate };
      if (flags & ENDS_STREAM) {
        decoder.free();
        stream = undefined;
      }
    }
  } finally {
    stream?.decoder?.free();
  }
}
