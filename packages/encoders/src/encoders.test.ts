import { describe, expect, it } from "vitest";
import { decode, noFfmpeg, probe } from "./fixtures/ffmpeg.ts";
import { FORMAT_NAMES } from "./formats.ts";
import { type Audio, encode, encodeStream } from "./index.ts";

/** A rising tone, in which a delay of a sample or two would show. */
function sweep(sampleRate: number, seconds = 1.2345): Audio {
  const at = (time: number) => 0.5 * Math.sin(2 * Math.PI * (200 + 400 * time) * time);
  const length = Math.round(seconds * sampleRate);
  return { samples: Float32Array.from({ length }, (_, i) => at(i / sampleRate)), sampleRate };
}

function signalToNoise(signal: Float32Array, copy: Float32Array): number {
  const power = (of: (sample: number, i: number) => number) => signal.reduce((sum, x, i) => sum + of(x, i) ** 2, 0);
  return 10 * Math.log10(power((x) => x) / power((x, i) => x - (copy[i] ?? 0)));
}

function cut({ samples, sampleRate }: Audio, ...ends: number[]): Audio[] {
  return [0, ...ends].map((start, i) => ({ samples: samples.subarray(start, ends[i]), sampleRate }));
}

async function gather(stream: AsyncIterable<Uint8Array>): Promise<Buffer> {
  const parts = [];
  for await (const part of stream) parts.push(part);
  return Buffer.concat(parts);
}

describe.skipIf(noFfmpeg)("as FFmpeg reads it", () => {
  it.each([
    ["wav", 24000, "pcm_s16le", 24000, 80],
    ["pcm", 24000, "pcm_s16le", 24000, 80],
    ["flac", 22050, "flac", 22050, 80],
    ["mp3", 24000, "mp3", 24000, 20],
    ["mp3", 8000, "mp3", 8000, 20],
    ["mp3", 40000, "mp3", 44100, 20],
    ["opus", 16000, "opus", 48000, 15],
    ["opus", 22050, "opus", 48000, 15],
    ["ulaw", 24000, "pcm_mulaw", 8000, 30],
    ["alaw", 16000, "pcm_alaw", 8000, 30],
  ] as const)("%s from %i Hz has its codec, its length and its sound", async (format, from, codec, to, decibels) => {
    const file = await encode(sweep(from), format);
    const found = probe(file, [format, to]);
    expect(found).toMatchObject({ codec, sampleRate: to });
    // Older versions of ffprobe count the silence that LAME adds, though they leave it out when they decode.
    expect(Math.abs(found.seconds - 1.2345)).toBeLessThan(format === "mp3" ? 2304 / to : 0.01);
    const [samples, expected] = [decode(to, file, [format, to]), sweep(to).samples];
    expect(Math.abs(samples.length - expected.length)).toBeLessThanOrEqual(3);
    expect(signalToNoise(expected, samples)).toBeGreaterThan(decibels);
  });

  it.each([64_000, 192_000, 224_000, 320_000])("MP3 of %i bits a second keeps its level", async (bitrate) => {
    const audio = sweep(48000);
    expect(signalToNoise(audio.samples, decode(48000, await encode(audio, "mp3", { bitrate })))).toBeGreaterThan(40);
  });

  it.each(["wav", "mp3", "opus", "flac"] as const)("a stream of %s plays with no header put right", async (format) => {
    const samples = decode(24000, await gather(encodeStream(cut(sweep(24000), 0, 100, 9000), format)));
    expect(samples.length / 24000).toBeGreaterThan(1.234);
    expect(samples.length / 24000).toBeLessThan(format === "mp3" ? 1.35 : 1.236);
  });
});

it.each(FORMAT_NAMES.filter((format) => format !== "opus"))("gives the same %s however it is cut", async (format) => {
  const audio = sweep(22050, 0.5);
  let header = new Uint8Array();
  const file = await gather(encodeStream(cut(audio, 0, 1, 700, 5000), format, { onHeader: (h) => (header = h) }));
  file.set(header);
  expect(file.equals(await encode(audio, format))).toBe(true);
});

it.each(FORMAT_NAMES)("gives %s as it goes, and keeps files apart that are made together", async (format) => {
  const chunks = cut(sweep(16000), 8000, 16000);
  const alone = await gather(encodeStream(chunks, format));
  let taken = 0;
  function* counted() {
    for (const chunk of chunks) {
      taken++;
      yield chunk;
    }
  }
  const [kept, left] = [encodeStream(counted(), format), encodeStream(cut(sweep(8000), 5000), format)];
  const { value: first } = await kept.next();
  expect(taken).toBe(1);
  expect(first!.length).toBeGreaterThan(alone.length / 5);
  await left.next();
  await left.return();
  expect(Buffer.concat([first!, await gather(kept)]).equals(alone)).toBe(true);
});

it.each(FORMAT_NAMES)("encodes no samples as %s", async (format) => {
  expect((await encode(sweep(16000, 0), format)).length).toBeLessThan(2000);
});

it.each(["mp3", "opus"] as const)("follows the bitrate for %s", async (format) => {
  const size = async (bitrate: number) => (await encode(sweep(48000), format, { bitrate })).length;
  expect((await size(128_000)) / (await size(32_000))).toBeGreaterThan(2.5);
});

it.each([
  [() => encode(sweep(8000), "aac" as "mp3"), /one of wav, mp3.*not "aac"/],
  [() => encode(sweep(8000), "mp3", { sampleRate: 96000 }), /MP3 cannot hold 96000 Hz/],
  [() => encode(sweep(8000), "flac", { sampleRate: 70001 }), /multiple of 10/],
  [() => encode(sweep(8000), "opus", { bitrate: 64 }), /bitrate must be .* from 8000/],
  [() => encode("Hello" as never, "wav"), /must have samples/],
  [async () => encodeStream(sweep(8000) as never, "wav"), /use encode/],
  [() => gather(encodeStream([sweep(8000), sweep(16000)], "wav")), /one sample rate/],
])("names a mistake: %#", (call, message) => expect(call()).rejects.toThrow(message));

it.skipIf(noFfmpeg).each([
  ["speech-like sound", 24000, 200_000, (i) => 0.3 * Math.sin(i / 9) * Math.sin(i / 700) + 0.01 * Math.sin(i * i)],
  ["full-scale noise", 96000, 3000, (i) => Math.sign(Math.sin(i * i))],
  ["clicks in silence", 11025, 5000, (i) => (i % 1500 === 700 ? 1 : 0)],
  ["a steady level", 8000, 1030, () => -0.25],
  ["a few samples", 8000, 5, (i) => i / 10],
])("keeps every bit of %s in FLAC", async (_, sampleRate, length, at) => {
  const audio = { samples: Float32Array.from({ length }, (_, i) => at(i)), sampleRate };
  const [flac, wav] = [await encode(audio, "flac"), await encode(audio, "wav")];
  expect(Buffer.from(decode(sampleRate, flac).buffer).equals(Buffer.from(decode(sampleRate, wav).buffer))).toBe(true);
  expect(flac.length).toBeLessThan(wav.length + 100);
});

it.skipIf(noFfmpeg)("states no length in a stream of MP3, so that replies can be joined end to end", async () => {
  const reply = await gather(encodeStream([sweep(24000)], "mp3"));
  const joined = Buffer.concat([reply, reply, reply]);
  expect(joined.includes("Info") || joined.includes("Xing")).toBe(false);
  expect(probe(joined).seconds).toBeCloseTo(decode(24000, joined).length / 24000, 1);
});
