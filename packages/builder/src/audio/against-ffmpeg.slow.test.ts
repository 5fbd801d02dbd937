import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { extname, join } from "node:path";
import { afterEach, describe, expect, it, vi } from "vitest";
import { scratchFolder } from "../../../../test/scratch-folder.ts";
import { decodeAudio } from "./decode-audio.ts";

const hasFfmpeg = spawnSync("ffmpeg", ["-version"]).status === 0;
const ffmpeg = (...args) => execFileSync("ffmpeg", ["-v", "error", "-y", ...args], { maxBuffer: 1e8 });
const decode = (path) => decodeAudio(readFileSync(path), extname(path).slice(1), path);

/** Has FFmpeg write a rising tone on the left and a steady one on the right. */
function encode(name, flags, { seconds = 0.5, gain = 0.5, rate = 16000 } = {}) {
  const path = join(scratchFolder(), name);
  const tones = `aevalsrc=${gain}*sin(2*PI*(200+30*t)*t)|${gain / 2}*sin(2*PI*310*t):s=${rate}:d=${seconds}`;
  ffmpeg("-f", "lavfi", "-i", tones, ...flags.split(" ").filter(Boolean), `file:${path}`);
  return path;
}

/** FFmpeg's own reading, as the mean of the channels. */
function reference(path, channels, ...flags) {
  const values = new Float32Array(new Uint8Array(ffmpeg(...flags, "-i", `file:${path}`, "-f", "f32le", "-")).buffer);
  return new Float32Array(values.length / channels).map(
    (_, i) => values.subarray(i * channels, (i + 1) * channels).reduce((a, b) => a + b) / channels,
  );
}

const worstError = (samples, expected) =>
  expected.reduce((worst, x, i) => Math.max(worst, Math.abs(x - samples[i])), expected.length > 1000 ? 0 : 1);

afterEach(() => vi.unstubAllEnvs());

describe.skipIf(!hasFfmpeg)("decodeAudio, against FFmpeg", () => {
  it.each([
    ["a.wav", "-c:a pcm_s32le", 2],
    ["a.wav", "-c:a pcm_f64le -rf64 always", 2],
    ["a.wav", "-c:a adpcm_ima_wav", 2],
    ["a.opus", "-c:a libopus -mapping_family 255", 2],
    ["a.opus", "-c:a libopus -af pan=3.0|c0=c0|c1=c1|c2=0.9*c0", 3],
    ["a.oga", "-c:a flac", 2],
    ["a.mp3", "-c:a mp2 -f mp2", 2],
    ["a.wav", "-c:a libopus -f webm", 2],
    ["a.wav", "-f adts", 2],
    ["a.wav", "-f au", 2],
    ["a.qta", "-c:a aac -f mov", 2],
    ["-i $(x); a:b%d.m4a", "", 2],
    ["a.aiff", "", 2],
    ["a.caf", "", 2],
    ["a.mkv", "-f lavfi -i color=s=16x16:d=0.5 -c:v mpeg4 -c:a libvorbis", 2],
  ])("reads %s made with %s", async (name, flags, channels) => {
    const path = encode(name, flags);
    const [{ samples }, expected] = [
      await decode(path),
      reference(path, channels, ...(/libopus -[ma]/.test(flags) ? ["-c:a", "libopus"] : [])),
    ];
    expect(samples.length).toBe(expected.length);
    expect(worstError(samples, expected)).toBeLessThan(1e-4);
  });

  it.each([
    ["a.flac", "-sample_fmt s32"],
    ["a.mp3", "-b:a 160k"],
    ["a.mp3", "-ar 44100 -b:a 320k"],
  ])("reads a long %s in pieces, with no seam", async (name, flags) => {
    const path = encode(name, flags, { seconds: 35 });
    expect(worstError((await decode(path)).samples, reference(path, 2))).toBeLessThan(1e-3);
  });

  it.each(["a.ogg", "a.opus"])("reads every link of a chained %s", async (name) => {
    const links = [encode(name, ""), encode(name, "-ac 1", { gain: 0.2 })];
    const { samples, sampleRate } = await decodeAudio(Buffer.concat(links.map((path) => readFileSync(path))));
    const expected = await Promise.all(links.map(decode));
    expect(samples.length).toBe(sampleRate);
    expect(worstError(samples, [...expected[0].samples, ...expected[1].samples])).toBe(0);
  });

  it.each(["-ac 1", "-ar 44100"])("reads both of two joined MP3 files, the second made with %s", async (flags) => {
    const parts = [encode("a.mp3", ""), encode("a.mp3", flags)];
    const lengthOf = ({ samples, sampleRate }) => samples.length / sampleRate;
    const [first, second] = (await Promise.all(parts.map(decode))).map(lengthOf);
    const joined = await decodeAudio(Buffer.concat(parts.map((path) => readFileSync(path))), "mp3");
    expect(lengthOf(joined)).toBeCloseTo(first + second, 2);
  });

  it.each(["a.opus", "a.ogg", "a.flac"])("reads %s past tags of the size of a cover", async (name) => {
    const tags = join(scratchFolder(), "tags.txt");
    writeFileSync(tags, `;FFMETADATA1\ncomment=${"x".repeat(200_000)}\n`);
    expect(await decode(encode(name, `-i ${tags} -map_metadata 1`))).toEqual(await decode(encode(name, "")));
  });

  it.each([17, 4096, 3 * 4096 + 1])("reads a FLAC file that ends in %d samples of digital silence", async (silence) => {
    const flags = `-ac 1 -sample_fmt s16 -frame_size 4096 -af atrim=end_sample=4096,apad=pad_len=${silence}`;
    const path = encode("a.flac", flags);
    expect((await decode(path)).samples).toEqual(reference(path, 1));
  });

  it("reads FLAC files of any rate, depth and channels, one after another", async () => {
    for (const [flags, channels] of [
      ["-ar 11025", 2],
      ["-ac 1 -ar 96000 -sample_fmt s16", 1],
      ["-ar 70010", 2],
      ["-sample_fmt s16", 2],
    ]) {
      const path = encode("a.flac", flags);
      const { samples, sampleRate } = await decode(path);
      expect([samples.length, Math.round(sampleRate / samples.length)]).toEqual([reference(path, channels).length, 2]);
      expect(worstError(samples, reference(path, channels))).toBeLessThan(1e-6);
    }
  });

  it("reads an MP3 that is cut short, or has a long run of zeros in it", async () => {
    const bytes = readFileSync(encode("a.mp3", "", { seconds: 2 }));
    for (const spoilt of [
      bytes.subarray(0, -100),
      Buffer.concat([bytes, Buffer.alloc(100_000), bytes.subarray(0, 50)]),
    ])
      expect((await decodeAudio(spoilt, "mp3")).samples.length / 16000).toBeCloseTo(2, 0);
  });

  it("gives FFmpeg's reason for a file that was cut short", async () => {
    const path = encode("a.m4a", "");
    writeFileSync(path, readFileSync(path).subarray(0, 2000));
    await expect(decode(path)).rejects.toThrow('ffmpeg says "moov atom not found"');
  });

  it.each([0.01, 0.5, 4])("reads GSM bit for bit, at a gain of %d", async (gain) => {
    const path = encode("a.gsm", "-ac 1 -c:a libgsm", { gain, rate: 8000 });
    expect(worstError((await decode(path)).samples, reference(path, 1, "-c:a", "libgsm"))).toBe(0);
  });

  it.each([
    [12, "s16le", 0],
    [20, "s24le", 0],
    [24, "s32le", 0],
    [24, "s32le", 8],
  ])("reads %d bits stored as %s, %d bits down", async (bits, codec, shift) => {
    const path = encode("a.wav", `-c:a pcm_${codec}`);
    const [expected, bytes] = [reference(path, 2), readFileSync(path)];
    bytes.writeUInt16LE(bits, 34);
    if (bits === 24)
      for (let at = bytes.indexOf("data") + 8; at < bytes.length; at += 4)
        bytes.writeInt32LE((bytes.readInt32LE(at) & ~255) >> shift, at);
    expect(worstError((await decodeAudio(bytes)).samples, expected)).toBeLessThan(1e-6);
  });

  it("does not follow a playlist that has the name of a recording", async () => {
    const other = encode("other.m4a", "");
    const path = join(other, "../list.m4a");
    writeFileSync(path, "ffconcat version 1.0\nfile other.m4a\n");
    await expect(decode(path)).rejects.toThrow("cannot be read");
  });

  it("says when FFmpeg is missing", async () => {
    const path = encode("a.m4a", "");
    vi.stubEnv("PATH", scratchFolder());
    await expect(decode(path)).rejects.toThrow("this .m4a file needs ffmpeg, which is not installed");
  });
});
