// AAC is one of OpenAI's formats, but it has no small encoder under a licence that we can bundle. The system's FFmpeg
// makes it, if there is one.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { pipeline } from "node:stream/promises";
import type { Hertz } from "@syntagm/utterance";
import { ApiError } from "./replies.ts";

const argumentsFor = (sampleRate: Hertz): string[] =>
  [
    ["-loglevel", "quiet"],
    // Otherwise it waits for seconds of input, to find out what it has been told.
    ["-probesize", "32", "-analyzeduration", "0"],
    ["-f", "s16le", "-ar", String(sampleRate), "-ac", "1", "-i", "pipe:0"],
    ["-c:a", "aac", "-b:a", "64k", "-f", "adts", "pipe:1"],
  ].flat();

/** Raw PCM as AAC in ADTS frames. */
export async function* toAac(
  pcm: AsyncIterable<Uint8Array>,
  sampleRate: Hertz,
  signal: AbortSignal,
): AsyncGenerator<Uint8Array, void> {
  const ffmpeg = spawn("ffmpeg", argumentsFor(sampleRate), { stdio: ["pipe", "pipe", "ignore"] });
  await once(ffmpeg, "spawn").catch((error: NodeJS.ErrnoException) => {
    if (error.code !== "ENOENT") throw error;
    const message = "aac needs FFmpeg, which this server lacks: install it there, or ask for mp3 or opus.";
    throw new ApiError(400, "unsupported_value", message, "response_format");
  });
  const exit = new Promise((resolve) => ffmpeg.once("exit", resolve));
  const fed = pipeline(pcm, ffmpeg.stdin, { signal });
  // Its failure closes FFmpeg's input, and so is heard below.
  fed.catch(() => {});
  try {
    yield* ffmpeg.stdout;
    await fed;
    const status = await exit;
    if (status !== 0) throw new Error(`ffmpeg stopped with status ${status}`);
  } finally {
    ffmpeg.kill("SIGKILL");
  }
}
