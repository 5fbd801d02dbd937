import { toPcm16 } from "@syntagm/signal";
import { type Hertz, SyntagmError } from "@syntagm/utterance";
import { type Bytes, bigEndian, type Encoder, joinBytes } from "./encoder.ts";
import { loadLibFlac } from "./libflac.ts";

/** libFLAC's own default. */
const COMPRESSION_LEVEL = 5;
/** A block is held back until it is full. This one is shorter than the pause that ends a sentence, even at 8 kHz. */
const BLOCK_SAMPLES = 1024;
/** The stream's first block of metadata ends with its count of samples, in 36 bits from here on, and a checksum. */
const COUNT_AT = 21;

/** Starts a 16-bit FLAC file. */
export async function openFlac(sampleRate: Hertz): Promise<Encoder> {
  const { call, malloc, free, memory, writeCallback, written } = await loadLibFlac();
  const encoder = call("new");
  call("set_channels", encoder, 1);
  call("set_bits_per_sample", encoder, 16);
  call("set_sample_rate", encoder, sampleRate);
  call("set_compression_level", encoder, COMPRESSION_LEVEL);
  call("set_blocksize", encoder, BLOCK_SAMPLES);
  if (call("init_stream", encoder, writeCallback, 0, 0, 0, 0) !== 0) {
    call("delete", encoder);
    throw new SyntagmError(`FLAC cannot hold ${sampleRate} Hz: above 65535 Hz, give a multiple of 10`);
  }
  const header = joinBytes(written());
  const input = malloc(4 * BLOCK_SAMPLES);
  const unsent = [header];
  let count = 0;
  const take = (): Bytes => joinBytes([...unsent.splice(0), ...written()]);
  const check = (succeeded: number): void => {
    if (!succeeded) throw new Error(`libFLAC failed, in state ${call("get_state", encoder)}`);
  };
  return {
    push(samples) {
      const pcm = toPcm16(samples);
      for (let at = 0; at < pcm.length; at += BLOCK_SAMPLES) {
        const block = pcm.subarray(at, at + BLOCK_SAMPLES);
        new Int32Array(memory.buffer, input).set(block);
        check(call("process_interleaved", encoder, input, block.length));
      }
      count += pcm.length;
      return take();
    },
    finish() {
      check(call("finish", encoder));
      const rest = take();
      // The count's first four bits share a byte with the size of a sample.
      header.set(bigEndian(header[COUNT_AT]! * 2 ** 32 + count, 5), COUNT_AT);
      return { rest, header };
    },
    close() {
      call("delete", encoder);
      free(input);
      // An encoder that was left unfinished may write as it goes, and those bytes belong to no other.
      written();
    },
  };
}
