import type { CodecFrame, MPEGHeader } from "codec-parser";
import type { MPEGDecoder } from "mpg123-decoder";
import type { ByteReader } from "./byte-reader.ts";
import { framesOf, missing } from "./frames.ts";
import { type Blocks, ForeignCodec } from "./recording.ts";

const kindOf = ({ header }: CodecFrame): string => `${header.sampleRate} ${header.channels}`;

/** Decodes MP3 with mpg123. It is given only frames, since it never returns from a long run of other bytes. */
export async function* decodeMp3(reader: ByteReader): Blocks {
  const library = await import("mpg123-decoder").catch(missing("mpg123-decoder"));
  let stream: { kind: string; decoder: MPEGDecoder } | undefined;
  try {
    for await (const { frames: all } of framesOf<CodecFrame>(reader, "audio/mpeg")) {
      const found = all.filter(({ header }) => (header as MPEGHeader).layer === "Layer III");
      while (found.length > 0) {
        // Files that were joined end to end may differ in rate or channels.
        const kind = kindOf(found[0]!);
        const change = found.findIndex((frame) => kindOf(frame) !== kind);
        const frames = found.splice(0, change < 0 ? found.length : change);
        if (stream?.kind !== kind) {
          stream?.decoder.free();
          stream = { kind, decoder: new library.MPEGDecoder() };
          await stream.decoder.ready;
        }
        const { channelData, samplesDecoded } = stream.decoder.decode(Buffer.concat(frames.map(({ data }) => data)));
        const { channels, sampleRate } = frames[0]!.header;
        if (samplesDecoded > 0) yield { channels: channelData.slice(0, channels), sampleRate };
      }
    }
  } finally {
    stream?.decoder.free();
  }
  if (!stream) throw new ForeignCodec("this kind of MP3");
}
