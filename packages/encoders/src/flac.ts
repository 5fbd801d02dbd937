// FLAC, as RFC 9639 lays it out. The builds of libFLAC on npm are slower, and each adds over 300 kB. On 98 s of speech,
// libflacjs 5.6 took 880 ms of CPU and Mediabunny's 790 ms, against 160 ms here, for files 2% larger. Mediabunny's also
// starts a worker for each file and refuses 11,025 Hz, and libflacjs's WebAssembly build replaces the global `fetch`.
import { toPcm16 } from "@syntagm/signal";
import { type Hertz, SyntagmError } from "@syntagm/utterance";
import { crcOf } from "./crc.ts";
import { ascii, type Bytes, bigEndian, type Encoder, joinBytes } from "./encoder.ts";
import { BitWriter, writeSubframe } from "./flac-subframe.ts";

/** A block is held back until it is full. This one is shorter than the pause that ends a sentence, even at 8 kHz. */
const BLOCK_SAMPLES = 1024;
const SAMPLE_BITS = 16;
const SYNC = 0xfff8;
/** The codes of a frame's header. All but the first and the last say that the value follows the frame's number. */
const [FULL_BLOCK, SHORT_BLOCK, RATE_IN_HERTZ, RATE_IN_TENS, MONO_16_BITS] = [10, 7, 13, 14, 8];
const LAST_METADATA = 0x80;

const crc8 = crcOf(8, 0x07);
const crc16 = crcOf(16, 0x8005);

/** Starts a 16-bit FLAC file. */
export function openFlac(sampleRate: Hertz): Encoder {
  const inTens = sampleRate > 0xffff;
  if (inTens && sampleRate % 10 !== 0)
    throw new SyntagmError(`FLAC cannot hold ${sampleRate} Hz: above 65535 Hz, give a multiple of 10`);
  const unsent = [streamHeader(sampleRate, 0)];
  const block = new Int32Array(BLOCK_SAMPLES);
  const bits = new BitWriter(3 * BLOCK_SAMPLES);
  let count = 0;

  const addFrame = (length: number): void => {
    bits.restart();
    bits.write(SYNC, 16);
    bits.write(length === BLOCK_SAMPLES ? FULL_BLOCK : SHORT_BLOCK, 4);
    bits.write(inTens ? RATE_IN_TENS : RATE_IN_HERTZ, 4);
    bits.write(MONO_16_BITS, 8);
    for (const byte of likeUtf8((count - length) / BLOCK_SAMPLES)) bits.write(byte, 8);
    if (length < BLOCK_SAMPLES) bits.write(length - 1, 16);
    bits.write(inTens ? sampleRate / 10 : sampleRate, 16);
    bits.write(crc8(bits.bytes()), 8);
    writeSubframe(bits, block.subarray(0, length));
    bits.write(crc16(bits.bytes()), 16);
    unsent.push(bits.bytes().slice());
  };
  return {
    push(samples) {
      const pcm = toPcm16(samples);
      for (let at = 0; at < pcm.length; ) {
        const piece = pcm.subarray(at, at + BLOCK_SAMPLES - (count % BLOCK_SAMPLES));
        block.set(piece, count % BLOCK_SAMPLES);
        at += piece.length;
        count += piece.length;
        if (count % BLOCK_SAMPLES === 0) addFrame(BLOCK_SAMPLES);
      }
      return joinBytes(unsent.splice(0));
    },
    finish() {
      if (count % BLOCK_SAMPLES > 0) addFrame(count % BLOCK_SAMPLES);
      return { rest: joinBytes(unsent), header: streamHeader(sampleRate, count) };
    },
  };
}

/** A zero stands for what is unknown: the sizes of the frames, the MD5 sum, and in a stream the count of samples. */
function streamHeader(sampleRate: Hertz, count: number): Bytes {
  const info = [
    [bigEndian(BLOCK_SAMPLES, 2), bigEndian(BLOCK_SAMPLES, 2), bigEndian(0, 6)],
    // 20 bits of rate, 3 of channels and 5 of sample size, the last two less one, and 36 of count.
    [bigEndian(sampleRate * 2 ** 4, 3), bigEndian((SAMPLE_BITS - 1) * 2 ** 36 + count, 5), bigEndian(0, 16)],
  ].flat(2);
  return Uint8Array.from([...ascii("fLaC"), LAST_METADATA, ...bigEndian(info.length, 3), ...info]);
}

/** A frame's number is spelt as UTF-8 spells a code point, but without its limit. */
function likeUtf8(number: number): number[] {
  if (number < 0x80) return [number];
  const tail: number[] = [];
  let head = number;
  for (; head >= 0x40 >> tail.length; head >>= 6) tail.unshift(0x80 | (head & 0x3f));
  return [((0xff80 >> tail.length) & 0xff) | head, ...tail];
}
