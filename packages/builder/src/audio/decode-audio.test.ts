import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { SyntagmError } from "@syntagm/utterance";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import wavefile from "wavefile";
import { sharedData } from "../../../../test/shared-data.ts";
import { decodeAudio } from "./decode-audio.ts";

// FFmpeg wrote each fixture: 30 ms of 440 Hz at 22050 Hz, 0.5 high on the left and 0.25 on the right.
const fixtures = new URL("fixtures/", import.meta.url);
const read = (name) => readFileSync(new URL(name, fixtures));
const slt = sharedData("speech/arctic-slt");

describe("decodeAudio", () => {
  it.each(readdirSync(fixtures).filter((name) => /\.(wav|flac)$/.test(name)))("mixes %s to mono", async (name) => {
    const { samples, sampleRate } = await decodeAudio(read(name));
    const tolerance = /8-bit|mu-law/.test(name) ? 0.015 : 4e-5;
    expect([sampleRate, samples.length]).toEqual([22050, 662]);
    const errors = samples.map((x, i) => Math.abs(x - 0.375 * Math.sin((2 * Math.PI * 440 * i) / 22050)));
    expect(Math.max(...errors)).toBeLessThan(tolerance);
  });

  it.skipIf(!slt)("decodes real FLAC to the MD5 that its encoder stored", async () => {
    for (const name of readdirSync(`${slt}/flac`).slice(0, 20)) {
      const bytes = readFileSync(`${slt}/flac/${name}`);
      const samples = Int16Array.from((await decodeAudio(bytes)).samples, (x) => x * 32768);
      expect(createHash("md5").update(samples).digest("hex")).toBe(bytes.toString("hex", 26, 42));
    }
  });

  it("rejects FLAC that is cut short or has a bit flipped in a frame", async () => {
    const bytes = read("mid-side.flac");
    await fc.assert(
      fc.asyncProperty(
        fc.integer({ min: bytes.indexOf("fff8", 42, "hex"), max: bytes.length - 1 }),
        fc.nat(7),
        async (at, bit) => {
          const flipped = bytes.map((byte, i) => (i === at ? byte ^ (1 << bit) : byte));
          await expect(decodeAudio(flipped)).rejects.toThrow(SyntagmError);
          await expect(decodeAudio(bytes.subarray(0, at))).rejects.toThrow(/damaged/);
        },
      ),
      { numRuns: 500 },
    );
  });

  // FFmpeg coded 0.2 s of a rising tone, and decoded it again to 16-bit `.pcm`.
  it.each([
    ["g722", 16000, 1e-9],
    ["gsm", 8000, 1e-9],
    ["ulaw", 8000, 1e-9],
    ["alaw", 8000, 1e-9],
    ["ogg", 16000, 1e-3],
    ["opus", 48000, 1e-3],
    ["mp3", 16000, 1e-3],
  ])("decodes .%s as FFmpeg does", async (extension, rate, tolerance) => {
    const path = fileURLToPath(new URL(`sweep/sweep.${extension}`, fixtures));
    const expected = (await decodeAudio(read(`sweep/${extension}.pcm`), "sln")).samples.slice(0, 0.2 * rate);
    const { samples, sampleRate } = await decodeAudio(readFileSync(path), extension, path);
    expect([sampleRate, expected.length]).toEqual([rate, 0.2 * rate]);
    expect(Math.max(...expected)).toBeGreaterThan(0.3);
    expect(Math.max(...expected.map((x, i) => Math.abs(x - samples[i])))).toBeLessThan(tolerance);
  });

  it.each(["ogg", "opus"])("rejects .%s that is cut short or altered", async (extension) => {
    const bytes = read(`sweep/sweep.${extension}`);
    await expect(decodeAudio(bytes.subarray(0, -9))).rejects.toThrow("cut short");
    await expect(decodeAudio(bytes.with(-9, ~bytes.at(-9)))).rejects.toThrow("damaged");
  });

  it("reads a WAV whose size was never filled in, and rejects one that is cut short", async () => {
    const bytes = read("16-bit.wav");
    for (const size of [0, 0xffffffff]) {
      const unfinished = Buffer.from(bytes);
      unfinished.writeUInt32LE(size, bytes.indexOf("data") + 4);
      expect(await decodeAudio(unfinished)).toEqual(await decodeAudio(bytes));
    }
    await expect(decodeAudio(bytes.subarray(0, 1000))).rejects.toThrow("cut short");
  });

  it.each(["mid-side.flac", "sweep/sweep.ogg", "sweep/sweep.mp3"])(
    "passes over a tag at the end of %s",
    async (name) => {
      for (const tag of ["TAGMy take", "APETAGEX"]) {
        const tagged = Buffer.concat([read(name), Buffer.from(tag.padEnd(128, "x"))]);
        expect(await decodeAudio(tagged, "mp3")).toEqual(await decodeAudio(read(name), "mp3"));
      }
    },
  );

  it("keeps one channel where the two would cancel", async () => {
    const wav = new wavefile.WaveFile();
    wav.fromScratch(2, 8000, "16", [8192, -8192, -16384, 16384]);
    expect([...(await decodeAudio(wav.toBuffer())).samples]).toEqual([0.25, -0.5]);
  });

  it("names a file that it cannot decode", async () => {
    await expect(decodeAudio(Buffer.from("<html>"), "wav")).rejects.toThrow("not WAV, FLAC, MP3 or Ogg");
    await expect(decodeAudio(Buffer.from("<html>"), "mp3")).rejects.toThrow("the MP3 file cannot be read");
    await expect(decodeAudio(Buffer.from("....ftyp"), "m4a")).rejects.toThrow("convert the recording");
  });
});
