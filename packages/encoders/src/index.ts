// The entry `syntagm/encoders`.
import { type Hertz, type Milliseconds, SyntagmError } from "@syntagm/utterance";
import { type Audio, encodeChunks } from "./encode-chunks.ts";
import { type Encoder, joinBytes } from "./encoder.ts";
import type { AudioFormat } from "./formats.ts";
import { checkFrames, inFrames } from "./frames.ts";
import { checkEncoding, type EncodeOptions, openEncoder, rateOfFile } from "./open-encoder.ts";

export type { Audio } from "./encode-chunks.ts";
export type { AudioFormat } from "./formats.ts";
export type { EncodeOptions } from "./open-encoder.ts";

/** How to encode a stream. */
export interface EncodeStreamOptions extends EncodeOptions {
  /**
   * A stream of WAV, MP3 or FLAC starts before its length is known. After its last bytes, this hears a header that
   * states the length. Write it over the start of the file.
   */
  readonly onHeader?: ((header: Uint8Array<ArrayBuffer>) => void) | undefined;
  /** For `pcm`, `ulaw` and `alaw`: gives the bytes in frames of this length. A phone line takes 20. */
  readonly frameMs?: Milliseconds | undefined;
}

/** The bytes of a whole file. */
export async function encode(
  audio: Audio,
  format: AudioFormat,
  options: EncodeOptions = {},
): Promise<Uint8Array<ArrayBuffer>> {
  const parts: Uint8Array[] = [];
  let header = new Uint8Array();
  for await (const part of encodeStream([audio], format, { ...options, onHeader: (exact) => (header = exact) }))
    parts.push(part);
  const file = joinBytes(parts);
  file.set(header);
  return file;
}

/** The bytes of one file, as its chunks arrive. Each chunk is asked for only when more bytes are. */
export function encodeStream(
  chunks: AsyncIterable<Audio> | Iterable<Audio>,
  format: AudioFormat,
  options: EncodeStreamOptions = {},
): AsyncGenerator<Uint8Array<ArrayBuffer>, void> {
  checkEncoding(format, options);
  if (!(Symbol.asyncIterator in Object(chunks) || Symbol.iterator in Object(chunks)))
    throw new SyntagmError("encodeStream takes chunks, as from stream(): for one piece of audio, use encode");
  const { frameMs, onHeader } = options;
  if (frameMs !== undefined) checkFrames(format, frameMs);
  let rateOfAudio: Hertz;
  const open = (sampleRate: Hertz): Promise<Encoder> => {
    rateOfAudio = sampleRate;
    return openEncoder(format, sampleRate, options);
  };
  const bytes = encodeChunks(chunks, open, onHeader);
  if (frameMs === undefined) return bytes;
  return inFrames(bytes, format, frameMs, () => rateOfFile(format, rateOfAudio, options.sampleRate));
}
