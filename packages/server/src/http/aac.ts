// AAC is one of OpenAI's formats, and the only one that needs the system's FFmpeg.
import { toAac as encodeAac, NoFfmpeg } from "@syntagm/audiobook/ffmpeg";
import type { Hertz } from "@syntagm/utterance";
import { ApiError } from "./replies.ts";

/** Raw PCM as AAC in ADTS frames. */
export async function* toAac(pcm: AsyncIterable<Uint8Array>, sampleRate: Hertz): AsyncGenerator<Uint8Array, void> {
  try {
    yield* encodeAac(pcm, sampleRate);
  } catch (error) {
    if (!(error instanceof NoFfmpeg)) throw error;
    const message = "aac needs FFmpeg, which this server lacks: install it there, or ask for mp3 or opus.";
    throw new ApiError(400, "unsupported_value", message, "response_format");
  }
}
