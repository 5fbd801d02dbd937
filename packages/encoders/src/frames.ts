// A phone line takes its audio in packets of one length.
import { type Hertz, type Milliseconds, SyntagmError } from "@syntagm/utterance";
import { type Bytes, joinBytes } from "./encoder.ts";
import type { AudioFormat } from "./formats.ts";

/** The formats that can be cut anywhere: the bytes of a sample, and the byte that silence is made of. */
const RAW: Partial<Record<AudioFormat, readonly [width: number, silence: number]>> = {
  pcm: [2, 0],
  ulaw: [1, 0xff],
  alaw: [1, 0xd5],
};
const FRAME_RANGE: readonly [Milliseconds, Milliseconds] = [1, 1000];

/** Refuses a length of frame that the format cannot have. */
export function checkFrames(format: AudioFormat, frameMs: Milliseconds): void {
  const [low, high] = FRAME_RANGE;
  if (!(Number.isFinite(frameMs) && frameMs >= low && frameMs <= high))
    throw new SyntagmError(`frameMs must be a number from ${low} to ${high}, not ${JSON.stringify(frameMs)}`);
  if (!RAW[format]) throw new SyntagmError(`frameMs is only for ${Object.keys(RAW).join(", ")}, not for ${format}`);
}

/** The same bytes in frames of one length. Silence fills the last. The rate is asked for once bytes have come. */
export async function* inFrames(
  parts: AsyncIterable<Bytes>,
  format: AudioFormat,
  frameMs: Milliseconds,
  sampleRate: () => Hertz,
): AsyncGenerator<Bytes, void> {
  const [width, silence] = RAW[format]!;
  let held = new Uint8Array();
  let size = 0;
  for await (const part of parts) {
    const samples = (sampleRate() * frameMs) / 1000;
    if (!Number.isInteger(samples))
      throw new SyntagmError(
        `${frameMs} ms is no whole number of samples at ${sampleRate()} Hz: give another sampleRate`,
      );
    size = width * samples;
    for (held = joinBytes([held, part]); held.length >= size; held = held.subarray(size)) yield held.slice(0, size);
  }
  if (held.length > 0) yield joinBytes([held, new Uint8Array(size - held.length).fill(silence)]);
}
