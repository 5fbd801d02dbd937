import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import { extname } from "node:path";
import { Resampler, resample } from "@syntagm/signal";
import { type Hertz, type Seconds, SyntagmError } from "@syntagm/utterance";
import { type AudioSource, decodeUpTo, streamAudio } from "./decode-audio.ts";
import { peakOf } from "./recording.ts";
import { type Excerpt, toIntegers, writeSpool } from "./spool.ts";

const READ_BYTES = 1 << 18;
/** The rate of a voice from wideband recordings. A spool keeps it for any voice, so that the survey sees the band. */
export const WIDE_RATE: Hertz = 24000;

/** A file's content, a piece at a time. */
export async function* bytesOf(path: string): AsyncGenerator<Uint8Array> {
  try {
    yield* createReadStream(path, { highWaterMark: READ_BYTES });
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new SyntagmError(`cannot read ${path}: ${code === "ENOENT" ? "there is no such file" : code}`);
  }
}

/** A file, to be read as it is decoded. */
export function audioFile(path: string): AudioSource {
  return { bytes: bytesOf(path), extension: extname(path).slice(1).toLowerCase(), path };
}

/** The length of a recording, or some length over `limit`. */
export async function measureLength({ path, limit }: { path: string; limit: Seconds }): Promise<Seconds> {
  const { samples, sampleRate } = await decodeUpTo(audioFile(path), limit);
  return samples.length / sampleRate;
}

/** A file to decode for a voice of some rate, as far as `limit`. */
export interface DecodeRequest {
  readonly path: string;
  readonly voiceRate: Hertz;
  readonly limit: Seconds;
}

const spoolRate = (fileRate: Hertz, voiceRate: Hertz): Hertz =>
  fileRate <= WIDE_RATE ? fileRate : Math.min(fileRate, Math.max(WIDE_RATE, voiceRate));

/** A floating-point recording may go over full scale unharmed, and is turned down so that 16 bits do not clip it. */
const gainFor = (peak: number): number => (peak > 1 && Number.isFinite(peak) ? 1 / peak : 1);

/** Decodes a short recording to what a spool holds. */
export async function decodeForSpool({ path, voiceRate, limit }: DecodeRequest) {
  const recording = await decodeUpTo(audioFile(path), limit);
  const sampleRate = spoolRate(recording.sampleRate, voiceRate);
  const samples = resample(recording.samples, recording.sampleRate, sampleRate);
  return { samples: toIntegers(samples, gainFor(peakOf(samples))), sampleRate };
}

type SpoolRequest = DecodeRequest & { readonly fd: number };

/** Decodes a recording of any length into an empty spool. `digest` is a hash of the samples. */
export async function spoolRecording(request: SpoolRequest): Promise<Excerpt & { digest: string }> {
  const { excerpt, peak } = await spoolAtGain(request, 1);
  return gainFor(peak) === 1 ? excerpt : (await spoolAtGain(request, gainFor(peak))).excerpt;
}

async function spoolAtGain({ path, voiceRate, limit, fd }: SpoolRequest, gain: number) {
  const hash = createHash("sha256");
  let resampler: Resampler | undefined;
  let [end, peak, sampleRate] = [0, 0, voiceRate];
  const append = (samples: Float32Array): void => {
    peak = Math.max(peak, peakOf(samples));
    const integers = toIntegers(samples, gain);
    writeSpool(fd, end, integers);
    hash.update(integers);
    end += integers.length;
  };
  for await (const piece of streamAudio(audioFile(path))) {
    sampleRate = spoolRate(piece.sampleRate, voiceRate);
    resampler ??= new Resampler(piece.sampleRate, sampleRate);
    append(resampler.push(piece.samples));
    if (end > limit * sampleRate) break;
  }
  append(resampler!.flush());
  return { excerpt: { fd, start: 0, end, sampleRate, digest: hash.digest("hex") }, peak };
}
