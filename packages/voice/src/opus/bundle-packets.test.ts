import { Application, createEncoder } from "libopus-wasm";
import { OpusDecoder } from "opus-decoder";
import { expect, it } from "vitest";
import { bundlePackets } from "./bundle-packets.ts";

async function decode(frames) {
  const decoder = new OpusDecoder({ sampleRate: 48000, channels: 1 });
  await decoder.ready;
  return decoder.decodeFrames(frames).channelData[0];
}

it.each([8000, 32_000, 128_000, 300_000])(
  "bundles of packets at %d bit/s decode as the packets do",
  async (bitrate) => {
    const encoder = await createEncoder({
      channels: 1,
      application: Application.RestrictedLowDelay,
      bitrate,
      vbrConstraint: false,
    });
    const frames = Array.from({ length: 20 }, (_, frame) =>
      encoder.encodeFloat(
        Float32Array.from({ length: 960 }, (_, i) => (frame % 7) * 0.1 * Math.sin(i * i * 0.001 * frame)),
      ),
    );
    const packetOffsets = Int32Array.from({ length: 21 }, (_, i) =>
      frames.slice(0, i).reduce((sum, frame) => sum + frame.length, 0),
    );
    const recordings = { sampleRate: 48000, packetSamples: 960, packets: Buffer.concat(frames), packetOffsets };
    const bundles = bundlePackets(recordings, 1, 20);
    expect(bundles.length).toBeLessThan(10);
    expect(
      Buffer.from((await decode(bundles)).buffer).equals(Buffer.from((await decode(frames.slice(1))).buffer)),
    ).toBe(true);
  },
);
