// AAC has no small encoder under a licence that we can bundle. The system's FFmpeg makes it, if there is one.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { type Hertz, SyntagmError } from "@syntagm/utterance";

/** The samples of silence that FFmpeg's encoder puts before the signal. */
export const AAC_DELAY = 1024;
/** So many pieces are made ahead, so that FFmpeg and their maker work at the same time. */
const PIECES_AHEAD = 16;

/** Thrown where there is no FFmpeg to run. */
export class NoFfmpeg extends SyntagmError {
  constructor() {
    super("M4B needs FFmpeg, which is not on the PATH: install it, or write .mp3 or .opus, which hold chapters too");
  }
}

/** Gives FFmpeg some bytes on stdin, and passes on its stdout. */
export async function* throughFfmpeg(
  input: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  options: readonly string[],
): AsyncGenerator<Uint8Array, void> {
  const ffmpeg = spawn("ffmpeg", ["-loglevel", "error", ...options]);
  await once(ffmpeg, "spawn").catch((error: NodeJS.ErrnoException) => {
    throw error.code === "ENOENT" ? new NoFfmpeg() : error;
  });
  const [exit, complaints] = [once(ffmpeg, "exit"), text(ffmpeg.stderr)];
  // A failure of the input closes FFmpeg's stdin, and so ends it too.
  const fed = pipeline(Readable.from(input, { highWaterMark: PIECES_AHEAD }), ffmpeg.stdin).catch((error) => error);
  try {
    yield* ffmpeg.stdout;
    const [[status], failure] = [await exit, await fed];
    const isOwnFailure = failure && !["EPIPE", "EOF", "ERR_STREAM_PREMATURE_CLOSE"].includes(failure.code);
    if (isOwnFailure) throw failure;
    if (status !== 0) throw new SyntagmError(`FFmpeg failed: ${(await complaints).trim().split("\n")[0] || status}`);
    if (failure) throw failure;
  } finally {
    ffmpeg.kill("SIGKILL");
  }
}

/** 16-bit mono PCM as AAC in ADTS frames. */
export function toAac(
  pcm: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  sampleRate: Hertz,
  bitrate = 64_000,
): AsyncGenerator<Uint8Array, void> {
  const options = [
    // Otherwise it waits for seconds of input, to find out what it has been told.
    ["-probesize", "32", "-analyzeduration", "0"],
    ["-f", "s16le", "-ar", String(sampleRate), "-ac", "1", "-i", "pipe:0"],
    // The default search takes three and a half times as long, and far longer than the speech takes to make.
    ["-c:a", "aac", "-aac_coder", "fast", "-b:a", String(bitrate), "-f", "adts", "pipe:1"],
  ];
  return throughFfmpeg(pcm, options.flat());
}

/** Fails now if AAC could not be made. */
export async function checkFfmpeg(): Promise<void> {
  for await (const _ of toAac([new Uint8Array(2 * AAC_DELAY)], 24_000));
}
