import { deflateSync } from "node:zlib";
import type { Decibels, Hertz, Milliseconds } from "@syntagm/utterance";
import crc32 from "crc-32";
import { ShortTimeTransform, toDecibels } from "../survey/spectrum.ts";

/** Short enough to show formants rather than harmonics, as phoneticians are used to. */
const WINDOW: Milliseconds = 8;
const TOP: Hertz = 8000;
const ROWS = 128;
/** From black to white. */
const RANGE: Decibels = 55;
const PRE_EMPHASIS = 0.95;

function pngChunk(type: string, data: Uint8Array): Buffer {
  const chunk = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
  chunk.writeUInt32BE(data.length);
  chunk.writeInt32BE(crc32.buf(chunk.subarray(4, -4)), chunk.length - 4);
  return chunk;
}

/** `rows` holds each row's filter byte and then its greys. */
function greyPng(rows: Uint8Array, width: number): Buffer {
  const header = Buffer.alloc(13);
  header.writeUInt32BE(width);
  header.writeUInt32BE(ROWS, 4);
  header[8] = 8;
  return Buffer.concat([
    Buffer.from("\x89PNG\r\n\x1a\n", "latin1"),
    pngChunk("IHDR", header),
    pngChunk("IDAT", deflateSync(rows)),
    pngChunk("IEND", new Uint8Array()),
  ]);
}

/** A broadband spectrogram from 0 to 8 kHz, as a PNG file. */
export function spectrogram(samples: Float32Array, sampleRate: Hertz, width: number): Uint8Array {
  const transform = new ShortTimeTransform(Math.round((WINDOW * sampleRate) / 1000), 2);
  const emphasised = samples.map((sample, i) => sample - PRE_EMPHASIS * (samples[i - 1] ?? 0));
  const levels = new Float32Array(ROWS * (width + 1)).fill(-Infinity);
  for (let column = 0; column < width; column++) {
    const powers = transform.powersAt(
      emphasised,
      Math.round(((column + 0.5) * samples.length) / width - transform.window.length / 2),
    );
    for (let row = 0; row < ROWS; row++) {
      const bin = Math.round(((ROWS - 1 - row) / ROWS) * (TOP / sampleRate) * transform.size);
      levels[row * (width + 1) + 1 + column] = toDecibels(powers[bin] ?? 0);
    }
  }
  const loudest = levels.reduce((a, b) => Math.max(a, b));
  const greyOf = (level: Decibels): number => 255 * Math.min(1, (loudest - level) / RANGE);
  return greyPng(
    Uint8Array.from(levels, (level, i) => (i % (width + 1) === 0 ? 0 : greyOf(level))),
    width,
  );
}
