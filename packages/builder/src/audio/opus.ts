import { OpusDecoder } from "opus-decoder";
import { ForeignCodec, type PacketDecoder } from "./recording.ts";

const OPUS_RATE = 48000;
/** The mapping families that name a stream for each channel: surround, ambisonics, and no layout at all. */
const MAPPED_FAMILIES = [1, 2, 255];

/** Starts libopus from the identification header of RFC 7845. */
export async function openOpus([head]: readonly Buffer[]): Promise<PacketDecoder> {
  const [channels, preSkip, family] = [head![9]!, head!.readUInt16LE(10), head![18]!];
  if (family !== 0 && !MAPPED_FAMILIES.includes(family)) throw new ForeignCodec("this kind of Opus");
  const layout =
    family === 0
      ? { streamCount: 1, coupledStreamCount: channels - 1 }
      : {
          streamCount: head![19]!,
          coupledStreamCount: head![20]!,
          channelMappingTable: [...head!.subarray(21, 21 + channels)],
        };
  // The header's gain is in 256ths of a decibel.
  const gain = 10 ** (head!.readInt16LE(16) / 256 / 20);
  const decoder = new OpusDecoder({ channels, preSkip, ...layout });
  await decoder.ready;
  return {
    sampleRate: OPUS_RATE,
    preSkip,
    decode(packets) {
      const { channelData, errors } = decoder.decodeFrames(packets);
      if (errors.length > 0) throw new Error("a packet is damaged");
      return gain === 1 ? channelData : channelData.map((channel) => channel.map((sample) => gain * sample));
    },
    free: () => decoder.free(),
  };
}
