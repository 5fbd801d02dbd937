import type { ByteReader } from "./byte-reader.ts";
import { decodePcm, type PcmFormat } from "./pcm.ts";
import { type Blocks, ForeignCodec } from "./recording.ts";

// The chunks are read here because no library passes the tests. wavefile needs the whole file in memory, and misreads
// padded samples. Mediabunny 1.66 finds no samples in the file of a recorder that was stopped abruptly, reads one that is
// cut short as if it were whole, and refuses 12 bits.

const ENCODINGS: Readonly<Record<number, PcmFormat["encoding"]>> = { 1: "integer", 3: "float", 6: "alaw", 7: "ulaw" };
const SAMPLE_BYTES = { integer: [1, 2, 3, 4], float: [4, 8], alaw: [1], ulaw: [1] };
const EXTENSIBLE = 0xfffe;
const FILE_HEADER_BYTES = 12;
const CHUNK_HEADER_BYTES = 8;
/** A program that writes to a pipe claims a size from here up, and so does RF64. */
const UNKNOWN_SIZE = 0x7f000000;
/** Enough samples to see which of their bytes are in use. */
const PROBE_BYTES = 1 << 18;

const numberAt = (bytes: Buffer, at: number, size: number, bigEndian: boolean): number =>
  bigEndian ? bytes.readUIntBE(at, size) : bytes.readUIntLE(at, size);

function readFormat(chunk: Buffer, bigEndian: boolean): PcmFormat & { readonly bits: number } {
  if (chunk.length < 16) throw new Error("it is cut short");
  const field = (at: number, size = 2): number => numberAt(chunk, at, size, bigEndian);
  const tag = field(0) === EXTENSIBLE && chunk.length >= 28 ? field(24) || field(26) : field(0);
  const encoding = ENCODINGS[tag];
  if (!encoding) throw new ForeignCodec("compressed WAV");
  const [channels, sampleRate, frameBytes, bits] = [field(2), field(4, 4), field(12), field(14)];
  const sampleBytes = [frameBytes / channels, Math.ceil(bits / 8)].find(
    (size) => 8 * size >= bits && SAMPLE_BYTES[encoding].includes(size),
  );
  if (channels === 0 || !sampleBytes) throw new Error("its header makes no sense");
  return { encoding, sampleBytes, bigEndian, channels, sampleRate, bits };
}

/** Whether 24-bit samples lie in the low bytes of 32, as `arecord -f S24_LE` writes them against the standard. */
function isLowAligned(bytes: Buffer): boolean {
  let usesLowByte = false;
  for (let at = 0; at + 3 < bytes.length; at += 4) {
    if (bytes[at + 3] !== 0 && bytes[at + 3] !== 0xff) return false;
    usesLowByte ||= bytes[at] !== 0;
  }
  return usesLowByte;
}

/** Decodes a WAV file of integers, floats, A-law or µ-law: RIFF, big-endian RIFX or RF64. */
export async function* decodeWav(reader: ByteReader): Blocks {
  const bigEndian = (await reader.take(FILE_HEADER_BYTES)).toString("latin1", 0, 4) === "RIFX";
  let format: ReturnType<typeof readFormat> | undefined;
  let longSize = Infinity;
  for (;;) {
    const header = await reader.take(CHUNK_HEADER_BYTES);
    if (header.length < CHUNK_HEADER_BYTES) throw new Error("it is cut short");
    const [name, size] = [header.toString("latin1", 0, 4), numberAt(header, 4, 4, bigEndian)];
    if (name !== "data") {
      const chunk = await reader.take(size);
      // A chunk of odd size is padded with a zero, which some programs forget.
      if (size % 2 === 1 && (await reader.peek(1))[0] === 0) await reader.take(1);
      if (name === "fmt ") format = readFormat(chunk, bigEndian);
      if (name === "ds64" && chunk.length >= 16) longSize = Number(chunk.readBigUInt64LE(8)) || Infinity;
      continue;
    }
    if (!format) throw new Error("it does not say how its samples are stored");
    const isPadded = format.bits === 24 && format.sampleBytes === 4 && !bigEndian;
    const raise = isPadded && isLowAligned(await reader.peek(Math.min(size || PROBE_BYTES, PROBE_BYTES)));
    // A recorder that was stopped abruptly leaves the size at 0, and the samples after it.
    for await (const block of decodePcm(reader, format, size === 0 || size >= UNKNOWN_SIZE ? longSize : size)) {
      // Shifting the integer drops its top byte, which may or may not repeat the sign.
      const raised = (channel: Float32Array) => channel.map((sample) => ((sample * 2 ** 31) << 8) / 2 ** 31);
      yield raise ? { ...block, channels: block.channels.map(raised) } : block;
    }
    return;
  }
}
