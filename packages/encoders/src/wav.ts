import { toPcm16 } from "@syntagm/signal";
import { type Hertz, SyntagmError } from "@syntagm/utterance";
import { ascii, type Bytes, type Encoder, joinBytes, littleEndian } from "./encoder.ts";

const HEADER_BYTES = 44;
const FORMAT_BYTES = 16;
const PCM = 1;
const LARGEST_SIZE = 0xffffffff;

/**
 * The header of a 16-bit mono WAV file. Without a count it claims the largest size, which is how a stream says that
 * its length is unknown. A WAV library would add a tenth to what every page downloads, for these 44 bytes.
 */
export function wavHeader(sampleRate: Hertz, sampleCount?: number): Bytes {
  const size = sampleCount === undefined ? LARGEST_SIZE - 1 : HEADER_BYTES - 8 + 2 * sampleCount;
  if (size > LARGEST_SIZE)
    throw new SyntagmError("the speech is longer than a WAV file can hold (4 GB): split the text");
  const short = (value: number): number[] => littleEndian(value, 2);
  const long = (value: number): number[] => littleEndian(value, 4);
  const [channels, frameBytes, bits] = [1, 2, 16];
  return Uint8Array.from(
    [
      [ascii("RIFF"), long(size), ascii("WAVE")],
      [ascii("fmt "), long(FORMAT_BYTES), short(PCM), short(channels)],
      [long(sampleRate), long(sampleRate * frameBytes), short(frameBytes), short(bits)],
      [ascii("data"), long(size + 8 - HEADER_BYTES)],
    ].flat(2),
  );
}

/** Samples as the bytes that follow `wavHeader`. */
export function wavData(samples: Float32Array): Bytes {
  // Voice files already ask for a little-endian machine.
  return new Uint8Array(toPcm16(samples).buffer);
}

/** Starts a WAV file. */
export function openWav(sampleRate: Hertz): Encoder {
  let header = [wavHeader(sampleRate)];
  let count = 0;
  return {
    push(samples) {
      const bytes = header.length > 0 ? joinBytes([...header, wavData(samples)]) : wavData(samples);
      header = [];
      count += samples.length;
      return bytes;
    },
    finish: () => ({ rest: joinBytes(header), header: wavHeader(sampleRate, count) }),
  };
}
