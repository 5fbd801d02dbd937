import type { OggPage, OpusHeader } from "codec-parser";
import type { ByteReader } from "./byte-reader.ts";
import { framesOf } from "./frames.ts";
import { type Blocks, type Channels, ForeignCodec } from "./recording.ts";

const CHECKSUM_AT = 22;
const POLYNOMIAL = 0x04c11db7;

/** Decodes the pages of one stream, in order. */
interface PageDecoder {
  /** `preSkip` is how many samples the container counts at the start, but the decoder never gives. */
  decode(page: OggPage): Promise<Channels & { readonly preSkip?: number }>;
  free(): void;
}

async function openVorbis(): Promise<PageDecoder> {
  const decoder = new (await import("@wasm-audio-decoders/ogg-vorbis")).OggVorbisDecoder();
  await decoder.ready;
  return {
    async decode(page) {
      const { channelData, sampleRate, errors } = await decoder.decodeOggPages([page]);
      if (errors.length > 0) throw new Error("a packet is damaged");
      return { channels: channelData, sampleRate };
    },
    free: () => decoder.free(),
  };
}

/** The package ogg-opus-decoder fails on a file with a large cover, and ignores the header's gain. */
async function openOpus(): Promise<PageDecoder> {
  const { OpusDecoder } = await import("opus-decoder");
  let decoder: InstanceType<typeof OpusDecoder> | undefined;
  return {
    async decode({ codecFrames, absoluteGranulePosition }) {
      // The pages of the tags come before any time has passed.
      if (absoluteGranulePosition <= 0 || codecFrames.length === 0) return { channels: [], sampleRate: 0 };
      const header = codecFrames[0]!.header as OpusHeader;
      const { channels, preSkip, streamCount, coupledStreamCount, channelMappingTable, outputGain } = header;
      decoder ??= new OpusDecoder({ channels, preSkip, streamCount, coupledStreamCount, channelMappingTable });
      await decoder.ready;
      const { channelData, sampleRate, errors } = decoder.decodeFrames(codecFrames.map(({ data }) => data));
      if (errors.length > 0) throw new Error("a packet is damaged");
      // It is in 256ths of a decibel.
      const gain = 10 ** (outputGain / 256 / 20);
      return { channels: channelData.map((channel) => channel.map((x) => gain * x)), sampleRate, preSkip };
    },
    free: () => decoder?.free(),
  };
}

/** The codecs by how their first packet starts. */
const CODECS = Object.entries({ OpusHead: openOpus, "\x01vorbis": openVorbis });

/** The parser reads a page's checksum, but does not check it. */
function isIntact({ rawData, crc32 }: OggPage): boolean {
  let sum = 0;
  for (let i = 0; i < rawData.length; i++) {
    if (i < CHECKSUM_AT || i >= CHECKSUM_AT + 4) sum ^= rawData[i]! << 24;
    for (let bit = 0; bit < 8; bit++) sum = (sum << 1) ^ ((sum >> 31) & POLYNOMIAL);
  }
  return sum === crc32;
}

/** Decodes Ogg Vorbis or Ogg Opus. Chained streams follow one another; of streams side by side, the first is read. */
export async function* decodeOgg(reader: ByteReader): Blocks {
  let stream: { serial: number; last: number; decoded: number; decoder: PageDecoder } | undefined;
  let [isKnown, parsed, read] = [false, 0, 0];
  try {
    for await (const { frames: pages, size } of framesOf<OggPage>(reader, "audio/ogg")) {
      read = size;
      for (const page of pages) {
        parsed += page.rawData.length;
        if (!isIntact(page)) throw new Error("a page is damaged, or it is cut short");
        const start = Buffer.from(page.data.subarray(0, 8)).toString("latin1");
        const open = page.isFirstPage && CODECS.find(([magic]) => start.startsWith(magic))?.[1];
        if (open && (!stream || stream.decoded > 0)) {
          stream?.decoder.free();
          stream = { serial: page.streamSerialNumber, last: 0, decoded: 0, decoder: await open() };
          isKnown = true;
        }
        if (!isKnown && !page.isFirstPage) throw new ForeignCodec("Ogg with neither Vorbis nor Opus");
        if (stream?.serial !== page.streamSerialNumber) continue;
        // The parser passes over a page whose header is damaged. A recorded broadcast may start at any number.
        if (stream.decoded > 0 && page.pageSequenceNumber !== stream.last + 1) throw new Error("a page is damaged");
        stream.last = page.pageSequenceNumber;
        const { channels, sampleRate, preSkip = 0 } = await stream.decoder.decode(page);
        // The last page tells how much of its last packet is padding.
        const wanted = page.isLastPage ? Number(page.absoluteGranulePosition) - preSkip - stream.decoded : Infinity;
        stream.decoded += channels[0]?.length ?? 0;
        if (channels[0]?.length && wanted > 0)
          yield { channels: channels.map((one) => one.subarray(0, wanted)), sampleRate };
        if (!page.isLastPage) continue;
        stream.decoder.free();
        stream = undefined;
      }
    }
    if ((stream || !isKnown) && parsed < read) throw new Error("it is cut short");
  } finally {
    stream?.decoder.free();
  }
}
