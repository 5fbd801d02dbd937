import { expect, it } from "vitest";
import { joinBytes } from "./encoder.ts";
import { decode, noFfmpeg } from "./fixtures/ffmpeg.ts";
import { mp3InStretches, newCoder } from "./mp3-stretches.ts";

/** Chunks of so many seconds of a wavering tone, each with a pause after it. */
function* tones(sampleRate, lengths) {
  for (const [seconds, pause] of lengths) {
    const samples = new Float32Array(Math.round((seconds + pause) * sampleRate));
    for (let i = 0; i < seconds * sampleRate; i++) {
      const time = i / sampleRate;
      samples[i] = Math.min(0.5, 20 * time, 20 * (seconds - time)) * Math.sin(2000 * time + 90 * Math.sin(5 * time));
    }
    yield { samples, sampleRate };
  }
}

async function fileOf(chunks, coders) {
  const parts = [];
  let header;
  for await (const part of mp3InStretches(chunks, undefined, coders, (exact) => (header = exact))) parts.push(part);
  const file = joinBytes(parts);
  file.set(header);
  return file;
}

/** Like a thread, it takes one piece at a time. */
function queuedCoder(pieces) {
  const coder = newCoder();
  let last = Promise.resolve();
  return (piece) => {
    pieces.push(piece.end);
    last = last.then(() => coder(piece));
    return last;
  };
}

it.skipIf(noFfmpeg).each([
  [
    "with a stretch that has no pause",
    8000,
    [
      [20.1, 0.5],
      [21, 0],
      [20, 0.5],
      [0.7, 0],
    ],
    [undefined, "stretch", "file"],
  ],
  ["that ends at a cut", 32000, [[20, 0.16]], ["file"]],
])("a file %s has every sample in its place, whoever codes it", async (_, sampleRate, lengths, shared) => {
  const chunks = [...tones(sampleRate, lengths)];
  const pieces = [];
  const file = await fileOf(chunks, [queuedCoder(pieces), queuedCoder(pieces)]);
  expect(pieces).toEqual(shared);
  expect(Buffer.compare(file, await fileOf(chunks, []))).toBe(0);

  const heard = decode(sampleRate, file);
  let [at, worst] = [0, 0];
  for (const { samples } of chunks)
    for (const sample of samples) worst = Math.max(worst, Math.abs(sample - heard[at++]));
  expect(heard).toHaveLength(at);
  expect(worst).toBeLessThan(0.02);
});
