import { readFile } from "node:fs/promises";
import type { CodecFrame, MPEGHeader } from "codec-parser";
import { Decoder } from "minimp3-wasm";
import type { ByteReader } from "./byte-reader.ts";
import { framesOf } from "./frames.ts";
import { type Blocks, deinterleave, ForeignCodec } from "./recording.ts";

/** A frame borrows bits from those before it and overlaps them, so each piece starts this many frames early. */
const WARM_UP_FRAMES = 32;

const kindOf = ({ header }: CodecFrame): string => `${header.sampleRate} ${header.channels}`;

let compiled: Promise<WebAssembly.Module> | undefined;

/**
 * Decodes MP3 with minimp3, which takes a whole stream, so a long one is given to it in pieces. The encoder's padding
 * stays, as a few hundredths of a second of silence.
 */
export async function* decodeMp3(reader: ByteReader): Blocks {
  // A copy of minimp3-wasm's decoder.opt.wasm, since the bundle holds only the library's script.
  compiled ??= readFile(new URL("../../data/minimp3.bin", import.meta.url)).then((code) => WebAssembly.compile(code));
  let earlier: CodecFrame[] = [];
  for await (const { frames: found } of framesOf<CodecFrame>(reader, "audio/mpeg")) {
    if (found.some(({ header }) => (header as MPEGHeader).layer !== "Layer III")) throw new ForeignCodec("MP2");
    while (found.length > 0) {
      // Files that were joined end to end may differ in rate or channels, and the library stops where they do.
      const kind = kindOf(found[0]!);
      const change = found.findIndex((frame) => kindOf(frame) !== kind);
      const frames = found.splice(0, change < 0 ? found.length : change);
      const piece = [...earlier.filter((frame) => kindOf(frame) === kind), ...frames];
      earlier = piece.slice(-WARM_UP_FRAMES);
      const { exports } = await WebAssembly.instantiate(await compiled);
      const decoder = new Decoder(exports, Buffer.concat(piece.map(({ data }) => data)));
      if (!(decoder.duration > 0)) throw new Error("it has no whole frame");
      // Asked for exactly its duration, the library leaves out the last frame.
      const { pcm, numSamples, numChannels, samplingRate } = decoder.decode(decoder.duration + 1);
      const own = numChannels * frames.reduce((sum, { samples }) => sum + samples, 0);
      const interleaved = pcm.subarray(Math.max(0, numSamples - own), numSamples);
      yield { channels: deinterleave(interleaved, numChannels, 2 ** -15), sampleRate: samplingRate };
    }
  }
  if (earlier.length === 0) throw new ForeignCodec("this kind of MP3");
}
