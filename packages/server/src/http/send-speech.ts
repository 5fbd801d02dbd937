import { once } from "node:events";
import type { OutgoingHttpHeaders, ServerResponse } from "node:http";
import { NoFfmpeg, toAac } from "@syntagm/audiobook/ffmpeg";
import { FORMATS } from "@syntagm/encoders/formats";
import { SyntagmError } from "@syntagm/utterance";
import { PATIENCE } from "../service.ts";
import { SAMPLE_RATE } from "../threads/orders.ts";
import { Busy, type SpeechThreads } from "../threads/speech-threads.ts";
import { SpeechEvents } from "./events.ts";
import { ApiError } from "./replies.ts";
import type { SpeechRequest } from "./speech-request.ts";

const NO_AAC = "aac needs FFmpeg, which this server lacks: install it there, or ask for mp3 or opus.";

/**
 * Sends speech as it is made. The status goes with the first bytes, so a text that cannot be spoken still gets its 400.
 * It writes to Node's response, since Hono's adapter holds a stream's first bytes back for a timer, and ends one that
 * fails early as though it were whole.
 */
export async function sendSpeech(
  { format, events: asEvents, ...utterance }: SpeechRequest,
  response: ServerResponse,
  headers: OutgoingHttpHeaders,
  threads: SpeechThreads,
): Promise<void> {
  const left = new AbortController();
  const { signal } = left;
  const leave = (): void => left.abort();
  // A response that waits behind another on its connection does not hear it close.
  const { socket } = response.req;
  if (socket.destroyed) return;
  socket.setMaxListeners(0).once("close", leave);
  const events = asEvents ? new SpeechEvents(utterance) : undefined;
  let wholeLength: number | undefined;
  async function* encoded(): AsyncGenerator<Uint8Array, void> {
    for await (const piece of threads.speak({ ...utterance, format: format === "aac" ? "pcm" : format }, signal)) {
      if (piece.last && format !== "aac" && !events) wholeLength = piece.bytes.length;
      events?.note(piece);
      if (piece.bytes.length > 0) yield piece.bytes;
    }
  }
  const audio = format === "aac" ? toAac(encoded(), utterance.sampleRate ?? SAMPLE_RATE) : encoded();
  const mediaType = format === "aac" ? "audio/aac" : FORMATS[format].mediaType;
  response.setTimeout(PATIENCE);
  try {
    for await (const part of events?.of(audio) ?? audio) {
      if (!response.headersSent) {
        response.writeHead(200, {
          ...headers,
          "content-type": events ? "text/event-stream" : mediaType,
          "cache-control": "no-store",
          // Otherwise nginx holds a stream back.
          "x-accel-buffering": "no",
          ...(wholeLength !== undefined && { "content-length": wholeLength }),
        });
      }
      if (!response.write(part)) await once(response, "drain", { signal });
    }
    response.end();
  } catch (error) {
    if (signal.aborted) return;
    if (error instanceof Busy) throw new ApiError(429, "rate_limit_exceeded", error.message);
    if (error instanceof NoFfmpeg) throw new ApiError(400, "unsupported_value", NO_AAC, "response_format");
    if (error instanceof SyntagmError) throw new ApiError(400, "invalid_value", error.message, "input");
    // Some kinds of error come from a thread as plain objects, which Hono would not pass to its handler.
    throw error instanceof Error ? error : new Error("a thread failed", { cause: error });
  } finally {
    socket.off("close", leave);
    leave();
  }
}
