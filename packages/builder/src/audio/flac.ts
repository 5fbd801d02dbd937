import { SyntagmError } from "@syntagm/utterance";
import type { FLACDecoder } from "@wasm-audio-decoders/flac";
import type { CodecFrame, FLACHeader } from "codec-parser";
import type { ByteReader } from "./byte-reader.ts";
import { framesOf } from "./frames.ts";
import type { Blocks } from "./recording.ts";

/** Where the stream information has its 36 bits for the count of samples. */
const LENGTH_AT = 21;

/** Starting libFLAC takes several times as long as decoding a sentence, so a decoder serves one file after another. */
const idle: FLACDecoder[] = [];

const damaged = (): SyntagmError => new SyntagmError("the FLAC file is damaged, or cut short");

/** Decodes a FLAC stream, which starts with "fLaC". */
export async function* decodeFlac(reader: ByteReader): Blocks {
  const head = await reader.peek(LENGTH_AT + 5);
  const declared = head.length > LENGTH_AT + 4 ? head.readUIntBE(LENGTH_AT, 5) % 2 ** 36 : 0;
  let [length, count] = [0, 0];
  let decoder = idle.pop();
  for await (const { frames } of framesOf<CodecFrame>(reader, "audio/flac")) {
    // The parser passes over a frame whose checksum is wrong, which only the numbers and the length then show.
    for (const { header, samples } of frames) {
      if (((header as FLACHeader).frameNumber ?? count) !== count++) throw damaged();
      length += samples;
    }
    if (frames.length === 0) continue;
    decoder ??= new (await import("@wasm-audio-decoders/flac")).FLACDecoder();
    await decoder.ready;
    const { channelData, sampleRate, bitDepth, errors } = await decoder.decodeFrames(frames.map(({ data }) => data));
    if (errors.length > 0) throw damaged();
    // The library divides by the highest value. A take must have the same samples as its copy in a WAV file.
    const fullScale = 2 ** (bitDepth - 1);
    for (const channel of channelData)
      for (let i = 0; i < channel.length; i++) channel[i] = Math.round(channel[i]! * (fullScale - 1)) / fullScale;
    yield { channels: channelData, sampleRate };
  }
  if (decoder) idle.push(decoder);
  if (length < declared) throw damaged();
}
