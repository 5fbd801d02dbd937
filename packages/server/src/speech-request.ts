import type { IncomingMessage } from "node:http";
import { type AudioFormat, FORMAT_NAMES } from "@syntagm/encoders/formats";
import { OPTION_RANGES } from "@syntagm/engine/internal";
import { ApiError, quoted } from "./replies.ts";
import type { VoiceTable } from "./voice-table.ts";

/** A character takes at most this many bytes in JSON, as two escapes. */
const BYTES_A_CHARACTER = 12;
/** Room for the other fields, of which `instructions` can be long. */
const OTHER_BYTES = 32_768;

/** What a client asks for, checked. */
export interface SpeechRequest {
  readonly text: string;
  /** The source of one of the table's voices. */
  readonly voice: string;
  readonly format: AudioFormat | "aac";
  readonly speed: number;
  readonly events: boolean;
}

/** Reads and checks the body of `POST /v1/audio/speech`. Any `model` will do, and `instructions` are passed over. */
export async function readSpeechRequest(
  request: IncomingMessage,
  voices: VoiceTable,
  maxInput: number,
): Promise<SpeechRequest> {
  const body = parse(await readBody(request, BYTES_A_CHARACTER * maxInput + OTHER_BYTES));
  return {
    text: textOf(body.input, maxInput),
    voice: voiceOf(body.voice ?? "default", voices),
    format: choiceOf(body.response_format ?? "mp3", [...FORMAT_NAMES, "aac"], "response_format"),
    speed: speedOf(body.speed ?? 1),
    events: choiceOf(body.stream_format ?? "audio", ["audio", "sse"], "stream_format") === "sse",
  };
}

function readBody(request: IncomingMessage, limit: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const refuse = (): void => reject(new ApiError(413, "request_too_large", `The body is over ${limit} bytes.`));
    if (Number(request.headers["content-length"]) > limit) return refuse();
    const parts: Buffer[] = [];
    let length = 0;
    request.on("data", (part: Buffer) => {
      if (length > limit) return;
      length += part.length;
      parts.push(part);
      if (length > limit) refuse();
    });
    request.on("end", () => resolve(Buffer.concat(parts)));
    request.on("error", () => reject(new ApiError(400, "invalid_json", "The body was cut short.")));
  });
}

function parse(bytes: Buffer): Readonly<Record<string, unknown>> {
  let text: string;
  let body: unknown;
  try {
    text = new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    throw new ApiError(400, "invalid_json", "The body is not in UTF-8, as JSON must be.");
  }
  try {
    body = JSON.parse(text);
  } catch (error) {
    throw new ApiError(400, "invalid_json", `The body is not JSON in UTF-8: ${(error as Error).message}`);
  }
  if (typeof body !== "object" || body === null || Array.isArray(body))
    throw new ApiError(400, "invalid_json", `The body must be a JSON object, not ${quoted(body)}.`);
  return body as Record<string, unknown>;
}

function invalid(param: string, wanted: string, value: unknown): ApiError {
  return new ApiError(400, "invalid_value", `${param} must be ${wanted}, not ${quoted(value)}.`, param);
}

function textOf(input: unknown, maxInput: number): string {
  if (input === undefined) throw new ApiError(400, "missing_required_parameter", "input is missing.", "input");
  if (typeof input !== "string" || input.trim() === "") throw invalid("input", "the text to speak", input);
  if (input.length > maxInput && [...input].length > maxInput)
    throw new ApiError(413, "string_above_max_length", `input is over ${maxInput} characters: split it.`, "input");
  return input;
}

function voiceOf(voice: unknown, voices: VoiceTable): string {
  // OpenAI takes a custom voice as `{ id }`.
  const name = typeof voice === "object" ? (voice as { id?: unknown }).id : voice;
  const found = typeof name === "string" ? voices.get(name.toLowerCase()) : undefined;
  if (!found) throw invalid("voice", `one of ${[...voices.keys()].join(", ")}`, name);
  return found.source;
}

function choiceOf<const Choice extends string>(value: unknown, choices: readonly Choice[], param: string): Choice {
  if (!choices.includes(value as Choice)) throw invalid(param, `one of ${choices.join(", ")}`, value);
  return value as Choice;
}

function speedOf(speed: unknown): number {
  const [low, high] = OPTION_RANGES.rate;
  if (typeof speed !== "number" || !(speed >= low && speed <= high))
    throw invalid("speed", `a number from ${low} to ${high}`, speed);
  return speed;
}
