import { once } from "node:events";
import type { ServerResponse } from "node:http";
import { FORMATS } from "@syntagm/encoders/formats";
import { type Milliseconds, SyntagmError } from "@syntagm/utterance";
import { toAac } from "./aac.ts";
import { ApiError } from "./replies.ts";
import type { SpeechRequest } from "./speech-request.ts";
import type { SpeechThreads } from "./speech-threads.ts";

/** A client that takes no bytes for this long has given up its place. One that plays as it reads can pause for minutes. */
const PATIENCE: Milliseconds = 300_000;

/** OpenAI counts tokens here, and Syntagm has none. */
const DONE = { type: "speech.audio.done", usage: { input_tokens: 0, output_tokens: 0, total_tokens: 0 } };

const event = (data: object): string => `data: ${JSON.stringify(data)}\n\n`;

async function* asEvents(audio: AsyncIterable<Uint8Array>): AsyncGenerator<string, void> {
  for await (const bytes of audio)
    yield event({ type: "speech.audio.delta", audio: Buffer.from(bytes).toString("base64") });
  yield event(DONE);
}

/** Sends speech as it is made. The status goes with the first bytes, so a text that cannot be spoken still gets its 400. */
export async function sendSpeech(
  { text, voice, format, speed, events }: SpeechRequest,
  response: ServerResponse,
  threads: SpeechThreads,
  signal: AbortSignal,
): Promise<void> {
  let wholeLength: number | undefined;
  async function* encoded(): AsyncGenerator<Uint8Array, void> {
    const utterance = { text, voice, speed, format: format === "aac" ? "pcm" : format };
    for await (const { bytes, last } of threads.speak(utterance, signal)) {
      if (last && format !== "aac" && !events) wholeLength = bytes.length;
      if (bytes.length > 0) yield bytes;
    }
  }
  const audio = format === "aac" ? toAac(encoded(), signal) : encoded();
  const mediaType = format === "aac" ? "audio/aac" : FORMATS[format].mediaType;
  response.setTimeout(PATIENCE);
  try {
    for await (const part of events ? asEvents(audio) : audio) {
      if (!response.headersSent) {
        response.writeHead(200, {
          "Content-Type": events ? "text/event-stream" : mediaType,
          "Cache-Control": "no-store",
          // Otherwise nginx holds a stream back.
          "X-Accel-Buffering": "no",
          ...(wholeLength !== undefined && { "Content-Length": wholeLength }),
        });
      }
      if (!response.write(part)) await once(response, "drain", { signal });
    }
  } catch (error) {
    throw error instanceof SyntagmError ? new ApiError(400, "invalid_value", error.message, "input") : error;
  }
  response.end();
}
