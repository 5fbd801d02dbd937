import { joinSamples } from "@syntagm/signal";
import { SyntagmError } from "@syntagm/utterance";
import type { ByteReader } from "./byte-reader.ts";
import type { Blocks } from "./recording.ts";

// FLAC as RFC 9639 defines it. The decoders on npm either bring in LGPL code or cannot be bundled.

/** The predictors of the fixed subframes, by order. */
const FIXED_PREDICTORS = [[], [1], [2, -1], [3, -3, 1], [4, -6, 4, -1]];
/** The fourteen sync bits and the reserved bit that open a frame. */
const FRAME_SYNC = 0x7ffc;
const LEFT_SIDE = 8;
const SIDE_RIGHT = 9;
const MID_SIDE = 10;
/** Frames are read from this many bytes at a time. */
const WINDOW_BYTES = 1 << 18;

const damaged = (why: string): SyntagmError => new SyntagmError(`the FLAC file is damaged: ${why}`);

class BitReader {
  position = 0;

  constructor(readonly bytes: Uint8Array) {}

  unsigned(count: number): number {
    if (count > 24) return this.unsigned(count - 16) * 65536 + this.unsigned(16);
    if (count === 0) return 0;
    const value = this.peek() >>> (32 - count);
    this.position += count;
    return value;
  }

  signed(count: number): number {
    const value = this.unsigned(count);
    return count > 0 && value >= 2 ** (count - 1) ? value - 2 ** count : value;
  }

  /** Counts the zeros before the next one. */
  unary(): number {
    for (let zeros = 0; ; zeros += 24) {
      const run = Math.clz32(this.peek());
      this.position += run < 24 ? run + 1 : 24;
      if (run < 24) return zeros + run;
    }
  }

  /** At least the next 25 bits, from the top bit down. */
  private peek(): number {
    const { bytes } = this;
    const at = this.position >>> 3;
    if (at >= bytes.length) throw damaged("it ends too soon");
    const word = (bytes[at]! << 24) | ((bytes[at + 1] ?? 0) << 16) | ((bytes[at + 2] ?? 0) << 8) | (bytes[at + 3] ?? 0);
    return word << (this.position & 7);
  }
}

function crc16(bytes: Uint8Array): number {
  let crc = 0;
  for (let i = 0; i < bytes.length; i++) {
    crc ^= bytes[i]! << 8;
    for (let bit = 0; bit < 8; bit++) crc = ((crc << 1) ^ (-(crc >> 15) & 0x8005)) & 0xffff;
  }
  return crc;
}

function readResidual(bits: BitReader, block: Float64Array, order: number): void {
  const parameterBits = 4 + bits.unsigned(2);
  const partitions = 1 << bits.unsigned(4);
  for (let partition = 1, i = order; partition <= partitions; partition++) {
    const end = (partition * block.length) / partitions;
    const parameter = bits.unsigned(parameterBits);
    if (parameter === (1 << parameterBits) - 1) {
      for (const width = bits.unsigned(5); i < end; i++) block[i] = bits.signed(width);
    }
    for (; i < end; i++) {
      const folded = (bits.unary() << parameter) | bits.unsigned(parameter);
      block[i] = (folded >>> 1) ^ -(folded & 1);
    }
  }
}

function readSubframe(bits: BitReader, length: number, depth: number): Float64Array {
  const block = new Float64Array(length);
  const type = bits.unsigned(7);
  const wasted = bits.unsigned(1) ? bits.unary() + 1 : 0;
  const width = depth - wasted;
  if (width <= 0 || type > 63 || (type > 1 && type < 32 && !FIXED_PREDICTORS[type - 8])) {
    throw damaged("a frame makes no sense");
  }
  if (type === 0) return block.fill(bits.signed(width) * 2 ** wasted);
  const order = type === 1 ? length : type < 32 ? type - 8 : type - 31;
  for (let i = 0; i < order; i++) block[i] = bits.signed(width);
  if (type > 1) {
    const precision = type < 32 ? 0 : bits.unsigned(4) + 1;
    const scale = type < 32 ? 1 : 2 ** -bits.signed(5);
    const predictor = new Float64Array(order).map((_, i) => FIXED_PREDICTORS[type - 8]?.[i] ?? bits.signed(precision));
    readResidual(bits, block, order);
    for (let i = order; i < length; i++) {
      let sum = 0;
      for (let k = 0; k < order; k++) sum += predictor[k]! * block[i - 1 - k]!;
      block[i]! += Math.floor(sum * scale);
    }
  }
  return wasted === 0 ? block : block.map((value) => value * 2 ** wasted);
}

/** The channels of one frame. */
function readFrame(bits: BitReader, depth: number): Float32Array[] {
  const start = bits.position >>> 3;
  if (bits.unsigned(16) >> 1 !== FRAME_SYNC) throw damaged("a frame is missing");
  const sizeCode = bits.unsigned(4);
  const rateCode = bits.unsigned(4);
  const layout = bits.unsigned(8) >> 4;
  const numberBytes = Math.clz32(~(bits.unsigned(8) << 24));
  bits.position += 8 * Math.max(0, numberBytes - 1);
  let length = sizeCode === 1 ? 192 : sizeCode < 6 ? 144 << sizeCode : 1 << sizeCode;
  if (sizeCode === 6 || sizeCode === 7) length = bits.unsigned(8 * (sizeCode - 5)) + 1;
  // The frame's own rate, and the header's checksum, which the frame's checksum covers.
  bits.position += (rateCode === 12 ? 8 : rateCode > 12 ? 16 : 0) + 8;

  const channels = layout < LEFT_SIDE ? layout + 1 : 2;
  const side = layout < LEFT_SIDE ? -1 : layout === SIDE_RIGHT ? 0 : 1;
  const blocks = Array.from({ length: channels }, (_, i) => readSubframe(bits, length, depth + (i === side ? 1 : 0)));
  bits.position = Math.ceil(bits.position / 8) * 8;
  if (crc16(bits.bytes.subarray(start, bits.position >>> 3)) !== bits.unsigned(16))
    throw damaged("a checksum is wrong");

  if (side >= 0) {
    const [left, right] = [blocks[0]!, blocks[1]!];
    for (let i = 0; i < length; i++) {
      const difference = blocks[side]![i]!;
      if (layout === SIDE_RIGHT) left[i]! += right[i]!;
      if (layout === MID_SIDE) left[i]! += (difference + (difference & 1)) / 2;
      right[i] = left[i]! - difference;
    }
  }
  const scale = 2 ** (1 - depth);
  return blocks.map((block) => {
    const channel = new Float32Array(length);
    for (let i = 0; i < length; i++) channel[i] = scale * block[i]!;
    return channel;
  });
}

/** Decodes a FLAC stream, which starts with "fLaC". */
export async function* decodeFlac(reader: ByteReader): Blocks {
  // The stream information is the first block. These are its fields from the most samples in a frame on.
  const information = new BitReader(await reader.peek(42));
  information.position = 10 * 8;
  const mostSamples = information.unsigned(16);
  information.position = 18 * 8;
  const sampleRate = information.unsigned(20);
  const channelCount = information.unsigned(3) + 1;
  const depth = information.unsigned(5) + 1;
  const declaredLength = information.unsigned(36) || Infinity;
  await reader.take(4);
  for (let last = 0; !last; ) {
    const header = new BitReader(await reader.take(4));
    last = header.unsigned(8) >> 7;
    await reader.take(header.unsigned(24));
  }
  // A frame does not tell its size, so one is begun only where even the largest would fit, or at the end of the file.
  const reserve = 8 * mostSamples * channelCount;
  for (let length = 0; length < declaredLength; ) {
    const bytes = await reader.peek(WINDOW_BYTES + reserve);
    if (bytes.length === 0 && declaredLength === Infinity) return;
    const end = bytes.length < WINDOW_BYTES + reserve ? bytes.length : WINDOW_BYTES;
    const bits = new BitReader(bytes);
    const frames: Float32Array[][] = [];
    do {
      frames.push(readFrame(bits, depth));
      length += frames.at(-1)![0]!.length;
    } while (length < declaredLength && bits.position < 8 * end);
    await reader.take(bits.position / 8);
    yield { channels: frames[0]!.map((_, channel) => joinSamples(frames.map((frame) => frame[channel]!))), sampleRate };
  }
}
