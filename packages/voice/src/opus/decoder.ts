import { OpusDecoder } from "opus-decoder";
import type { Decoder } from "../decoder.ts";
import type { Coding } from "../voice.ts";
import { bundlePackets } from "./bundle-packets.ts";

/** How many frames the packet that resets the decoder has. */
const FLUSH_FRAMES = 3;

/** Starts a decoder for Opus packets in the CELT mode, with prediction off. */
export async function startOpus({ sampleRate, packetSamples }: Coding): Promise<Decoder> {
  const decoder = new OpusDecoder({ sampleRate: sampleRate as 16000, channels: 1 });
  await decoder.ready;
  return ({ packets, packetOffsets }, first, end, samples) => {
    // The decoder can only be reset asynchronously. A packet of three 2.5 ms frames of CELT silence (RFC 6716, 3.2.5)
    // clears its overlap and the band energies that it remembers, which does the same.
    const bandwidth = packets[packetOffsets[first]!]! & 0x60;
    const flush = Uint8Array.of(0x83 | bandwidth, FLUSH_FRAMES, 0xff, 0xfe, 0xff, 0xfe, 0xff, 0xfe);
    const bundles = bundlePackets({ packets, packetOffsets, sampleRate, packetSamples }, first, end);
    const { channelData, errors } = decoder.decodeFrames([flush, ...bundles]);
    const decoded = channelData[0]!.subarray((FLUSH_FRAMES * sampleRate) / 400);
    if (errors.length > 0 || decoded.length !== samples.length) return false;
    samples.set(decoded);
    return true;
  };
}
