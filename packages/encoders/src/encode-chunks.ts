import { type Hertz, SyntagmError } from "@syntagm/utterance";
import type { Bytes, Encoder } from "./encoder.ts";

/** Mono sound, such as a `Speech` or a chunk of a stream. */
export interface Audio {
  /** Between −1 and 1. */
  readonly samples: Float32Array;
  readonly sampleRate: Hertz;
}

/** Passes chunks through an encoder, which is opened when the first tells their rate. No chunks give no bytes. */
export async function* encodeChunks(
  chunks: AsyncIterable<Audio> | Iterable<Audio>,
  open: (sampleRate: Hertz) => Encoder | Promise<Encoder>,
  onHeader: ((header: Bytes) => void) | undefined,
): AsyncGenerator<Bytes, void> {
  let encoder: Encoder | undefined;
  let rate: Hertz | undefined;
  try {
    for await (const chunk of chunks) {
      if (!ArrayBuffer.isView(chunk?.samples) || !(Number.isInteger(chunk.sampleRate) && chunk.sampleRate > 0))
        throw new SyntagmError("audio must have samples, as a Float32Array, and a sampleRate in whole hertz");
      rate ??= chunk.sampleRate;
      if (chunk.sampleRate !== rate)
        throw new SyntagmError(
          `one file has one sample rate, but a chunk at ${chunk.sampleRate} Hz follows ${rate} Hz`,
        );
      encoder ??= await open(rate);
      const bytes = encoder.push(chunk.samples);
      if (bytes.length > 0) yield bytes;
    }
    if (!encoder) return;
    const { rest, header } = encoder.finish();
    if (rest.length > 0) yield rest;
    if (header) onHeader?.(header);
  } finally {
    encoder?.close?.();
  }
}
