import type { Hertz } from "@syntagm/utterance";
import wavefile from "wavefile";
import type { ByteReader } from "./byte-reader.ts";
import type { Blocks } from "./recording.ts";

/** How samples lie in a file. */
export interface PcmFormat {
  readonly encoding: "integer" | "float" | "alaw" | "ulaw";
  /** The room that each sample has. One with fewer bits fills it from the top, so it is read as if it had them all. */
  readonly sampleBytes: number;
  readonly bigEndian: boolean;
  readonly channels: number;
  readonly sampleRate: Hertz;
}

const BLOCK_FRAMES = 1 << 18;
/** Some programs count their headers in the size of the samples. */
const SIZE_SLACK = 256;

/** What each of the 256 codes of A-law or µ-law stands for. */
function expansionTable(encoding: "alaw" | "ulaw"): Float32Array {
  const wav = new wavefile.WaveFile();
  wav.fromScratch(1, 8000, encoding === "alaw" ? "8a" : "8m", [...Array(256).keys()]);
  if (encoding === "alaw") wav.fromALaw();
  else wav.fromMuLaw();
  return Float32Array.from(wav.getSamples(true), (value) => value / 2 ** 15);
}

function sampleReader(bytes: Buffer, { encoding, sampleBytes, bigEndian }: PcmFormat): (at: number) => number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (encoding === "float")
    return sampleBytes === 8 ? (at) => view.getFloat64(at, !bigEndian) : (at) => view.getFloat32(at, !bigEndian);
  if (encoding !== "integer") {
    const table = expansionTable(encoding);
    return (at) => table[bytes[at]!]!;
  }
  if (sampleBytes === 1) return (at) => (bytes[at]! - 128) / 128;
  if (sampleBytes === 2) return (at) => view.getInt16(at, !bigEndian) / 2 ** 15;
  const scale = 2 ** (1 - 8 * sampleBytes);
  return bigEndian
    ? (at) => bytes.readIntBE(at, sampleBytes) * scale
    : (at) => bytes.readIntLE(at, sampleBytes) * scale;
}

/** Decodes `size` bytes of samples, or all that are left. */
export async function* decodePcm(reader: ByteReader, format: PcmFormat, size = Infinity): Blocks {
  const { sampleBytes, channels, sampleRate } = format;
  const frameBytes = sampleBytes * channels;
  for (let left = size; left > 0; ) {
    const bytes = await reader.take(Math.min(left, BLOCK_FRAMES * frameBytes));
    if (bytes.length === 0) {
      if (Number.isFinite(left) && left > SIZE_SLACK) throw new Error("it is cut short");
      return;
    }
    left -= bytes.length;
    const read = sampleReader(bytes, format);
    const decoded = Array.from({ length: channels }, (_, channel) => {
      const samples = new Float32Array(Math.floor(bytes.length / frameBytes));
      for (let i = 0; i < samples.length; i++) samples[i] = read(i * frameBytes + channel * sampleBytes);
      return samples;
    });
    yield { channels: decoded, sampleRate };
  }
}
