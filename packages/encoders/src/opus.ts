// Opus in Ogg, as RFC 7845 lays it out.
import { joinSamples } from "@syntagm/signal";
import type { Hertz } from "@syntagm/utterance";
import { Application, createEncoder, type SampleRate } from "libopus-wasm";
import { ascii, type Bytes, type Encoder, joinBytes, littleEndian } from "./encoder.ts";
import { OggPages } from "./ogg.ts";

/** Ogg Opus counts time at this rate, whatever the rate of the signal. */
const CLOCK: Hertz = 48_000;
const FRAMES_A_SECOND = 50;
/** A packet takes at most six segments, and a page holds 255. */
const PACKETS_A_PAGE = 40;
const DEFAULT_BITRATE = 48_000;
/** Of 10. At 5 the search for a pitch filter starts, which doubles the time and lowers the noise by only 0.3 dB. */
const COMPLEXITY = 4;
const VENDOR = "Syntagm";

/** Starts an Ogg Opus file. */
export async function openOpus(sampleRate: Hertz, bitrate = DEFAULT_BITRATE): Promise<Encoder> {
  const frameSize = sampleRate / FRAMES_A_SECOND;
  const opus = await createEncoder({
    sampleRate: sampleRate as SampleRate,
    channels: 1,
    application: Application.Audio,
    complexity: COMPLEXITY,
    frameSize,
    bitrate,
  });
  const ticks = (samples: number): number => (samples * CLOCK) / sampleRate;
  const lookahead = opus.getLookahead();
  const pages = new OggPages();
  const unsent = headers(ticks(lookahead), sampleRate).map((packet) => pages.next([packet], 0));
  let pending: Float32Array = new Float32Array();
  let coded = 0;

  /** Codes the whole frames. With `end`, the last page says where the signal stops within its last frame. */
  const code = (samples: Float32Array, end?: number): Bytes => {
    pending = joinSamples([pending, samples]);
    while (pending.length >= frameSize) {
      const count = Math.min(PACKETS_A_PAGE, Math.floor(pending.length / frameSize));
      const frames = Array.from({ length: count }, (_, i) => pending.subarray(i * frameSize, (i + 1) * frameSize));
      pending = pending.subarray(count * frameSize);
      coded += count * frameSize;
      const last = end !== undefined && pending.length < frameSize;
      unsent.push(pages.next(opus.encodeFloatFrames(frames), ticks(last ? end : coded), last));
    }
    return joinBytes(unsent.splice(0));
  };
  return {
    push: (samples) => code(samples),
    finish() {
      const needed = pending.length + lookahead;
      const silence = new Float32Array(frameSize * Math.ceil(needed / frameSize) - pending.length);
      return { rest: code(silence, coded + needed) };
    },
    close: () => opus.free(),
  };
}

function headers(preSkip: number, sampleRate: Hertz): Uint8Array[] {
  const [version, channels, gain, mapping, comments] = [1, 1, 0, 0, 0];
  const format = [littleEndian(preSkip, 2), littleEndian(sampleRate, 4), littleEndian(gain, 2), mapping];
  return [
    [ascii("OpusHead"), version, channels, ...format],
    [ascii("OpusTags"), littleEndian(VENDOR.length, 4), ascii(VENDOR), littleEndian(comments, 4)],
  ].map((fields) => Uint8Array.from(fields.flat()));
}
