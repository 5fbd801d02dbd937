import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import { extname } from "node:path";
import { Resampler, resample } from "@syntagm/signal";
import { type Hertz, type Seconds, SyntagmError } from "@syntagm/utterance";
import { type AudioSource, decodeUpTo, streamAudio } from "./decode-audio.ts";
import { type Excerpt, toIntegers, writeSpool } from "./spool.ts";

const READ_BYTES = 1 << 18;
/** A spool keeps this rate even for a voice with a lower one, so that the survey sees what band the recording has. */
const WIDE_RATE: Hertz = 24000;

async function* bytesOf(path: string): AsyncGenerator<Uint8Array> {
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

/** Decodes a short recording to what a spool holds. */
export async function decodeForSpool({ path, voiceRate, limit }: DecodeRequest) {
  const recording = await decodeUpTo(audioFile(path), limit);
  const sampleRate = spoolRate(recording.sampleRate, voiceRate);
  return { samples: toIntegers(resample(recording.samples, recording.sampleRate, sampleRate)), sampleRate };
}

/** Decodes a recording of any length into an empty spool. `digest` is a hash of the samples. */
export async function spoolRecording(
  request: DecodeRequest & { readonly fd: number },
): Promise<Excerpt & { digest: string }> {
  const { path, voiceRate, limit, fd } = request;
  const hash = createHash("sha256");
  let resampler: Resampler | undefined;
  let [end, sampleRate] = [0, voiceRate];
  const append = (samples: Float32Array): void => {
    const integers = toIntegers(samples);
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
  return { fd, start: 0, end, sampleRate, digest: hash.digest("hex") };
}
