import { expect, it } from "vitest";
import { encode, encodeStream } from "./index.ts";

const tone = (length) => ({
  sampleRate: 24_000,
  samples: Float32Array.from({ length }, (_, i) => Math.sin(i / 9) / 2),
});
const all = async (parts) => {
  const list = [];
  for await (const part of parts) list.push(part);
  return list;
};

it.each([
  ["ulaw", {}, 160],
  ["alaw", {}, 160],
  ["pcm", {}, 960],
  ["pcm", { sampleRate: 16_000 }, 640],
])("gives %s %j in frames of %i bytes, with the same audio and then silence", async (format, options, size) => {
  const chunks = [tone(1001), tone(7), tone(5000)];
  const frames = await all(encodeStream(chunks, format, { ...options, frameMs: 20 }));
  const whole = Buffer.concat(await all(encodeStream(chunks, format, options)));
  const [silence] = await encode({ sampleRate: 8000, samples: new Float32Array(8) }, format);
  expect(new Set(frames.map((frame) => frame.buffer.byteLength))).toEqual(new Set([size]));
  expect(Buffer.concat(frames)).toEqual(Buffer.concat([whole, Buffer.alloc(size - (whole.length % size), silence)]));
});

it("refuses frames that the format or the rate cannot have", async () => {
  expect(() => encodeStream([], "mp3", { frameMs: 20 })).toThrow("only for pcm, ulaw, alaw");
  expect(() => encodeStream([], "pcm", { frameMs: 0.02 })).toThrow("from 1 to 1000");
  await expect(all(encodeStream([tone(999)], "pcm", { frameMs: 20, sampleRate: 11_025 }))).rejects.toThrow("11025 Hz");
});
