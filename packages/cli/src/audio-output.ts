// Speech as the bytes of an audio file.
import { extname } from "node:path";
import type { Audio, EncodeOptions } from "@syntagm/encoders";
import { encodeChunks } from "@syntagm/encoders/chunks";
import { FORMAT_NAMES, FORMATS } from "@syntagm/encoders/formats";
import { openWav, wavData } from "@syntagm/encoders/wav";
import { SyntagmError } from "@syntagm/engine";
import type { Seconds } from "@syntagm/utterance";
import { writeOutput } from "./output.ts";

/** Speech this short is made in a moment, so it is held back whole, and even a pipe gets its exact length. */
const HELD_BACK: Seconds = 10;

/** Extensions that promise a format which Syntagm does not write. Any other unknown one gets WAV. */
const OTHER_FORMATS = ["m4a", "mp4", "aac", "aif", "aiff", "au", "caf", "wma", "webm"];

/** The encoders' formats, and M4B, which is FFmpeg's. */
export const OUTPUT_FORMATS = [...FORMAT_NAMES, "m4b"] as const;

/** A format that the command writes. */
export type OutputFormat = (typeof OUTPUT_FORMATS)[number];

/** The format of a file, with its options. */
export interface Encoding extends EncodeOptions {
  readonly format: OutputFormat;
  /** How many cores a long MP3 may take. The default is `jobs` if that is given, and otherwise all. */
  readonly cores?: number | undefined;
  readonly jobs?: number | undefined;
}

/** The format that `--format` names, or else the name of the output. */
export function formatOf(path: string, asked: OutputFormat | undefined): OutputFormat {
  const extension = extname(path).slice(1).toLowerCase();
  if (OTHER_FORMATS.includes(extension)) {
    const known = OUTPUT_FORMATS.map((name) => `.${name}`).join(", ");
    throw new SyntagmError(`cannot write ${path}: end the name with one of ${known}`);
  }
  const named =
    extension === "m4b"
      ? extension
      : FORMAT_NAMES.find((name) => FORMATS[name].extensions.some((each) => each === extension));
  if (named && asked && named !== asked)
    throw new SyntagmError(`${path} would not hold what its name says: end it with .${asked}, or leave out --format`);
  return asked ?? named ?? "wav";
}

/**
 * Writes speech to a file as it is made, in memory that does not grow with its length. `live` holds none back. For M4B
 * this gives bare AAC, which is still to be bound. Gives its length.
 */
export async function writeAudio(
  path: string,
  chunks: AsyncIterable<Audio>,
  encoding: Encoding,
  live = false,
): Promise<Seconds> {
  let seconds = 0;
  await writeOutput(path, async (sink) => {
    if (sink.isTerminal)
      throw new SyntagmError("audio cannot be shown on a terminal: give -o a file, or pipe it to a player");
    let held: Uint8Array[] | undefined = [];
    let header: Uint8Array = new Uint8Array();
    async function* timed(): AsyncGenerator<Audio> {
      for await (const chunk of chunks) {
        seconds += chunk.samples.length / chunk.sampleRate;
        yield chunk;
      }
    }
    const onHeader = (exact: Uint8Array): void => {
      header = exact;
    };
    for await (const part of await encoded(timed(), encoding, onHeader, live)) {
      if (held) held.push(part);
      else await sink.write(part);
      if (held && (live || seconds > HELD_BACK)) {
        await sink.write(Buffer.concat(held));
        held = undefined;
      }
    }
    if (!held) return sink.rewriteStart(header);
    const whole = Buffer.concat(held);
    whole.set(header);
    await sink.write(whole);
  });
  return seconds;
}

/** WAV is the usual case, and needs none of the other encoders' code. */
async function encoded(
  chunks: AsyncGenerator<Audio>,
  { format, sampleRate, bitrate, jobs, cores = jobs }: Encoding,
  onHeader: (header: Uint8Array) => void,
  live: boolean,
): Promise<AsyncIterable<Uint8Array>> {
  if (format === "wav") return encodeChunks(chunks, openWav, onHeader);
  if (format === "m4b") return aacOf(chunks, bitrate);
  // Making the stream checks the options.
  const stream = (await import("@syntagm/encoders")).encodeStream(chunks, format, { sampleRate, bitrate, onHeader });
  if (format !== "mp3" || live || (sampleRate ?? 0) % 1000 !== 0) return stream;
  return (await import("./mp3-threads.ts")).mp3OnCores(chunks, bitrate, onHeader, cores);
}

async function* aacOf(chunks: AsyncGenerator<Audio>, bitrate: number | undefined): AsyncGenerator<Uint8Array> {
  const { toAac } = await import("@syntagm/audiobook/ffmpeg");
  const first = await chunks.next();
  if (first.done) return;
  async function* pcm(): AsyncGenerator<Uint8Array> {
    yield wavData(first.value.samples);
    for await (const { samples } of chunks) yield wavData(samples);
  }
  yield* toAac(pcm(), first.value.sampleRate, bitrate);
}
