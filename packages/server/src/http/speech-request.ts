import { encodeStream } from "@syntagm/encoders";
import { type AudioFormat, FORMAT_NAMES } from "@syntagm/encoders/formats";
import { OPTION_RANGES, shown } from "@syntagm/engine/internal";
import type { Decibels, Hertz } from "@syntagm/utterance";
import type { Utterance } from "../threads/orders.ts";
import type { VoiceTable } from "../voice-table.ts";
import { ApiError } from "./replies.ts";

/** Four times the amplitude is the 12 dB that `volume` allows. */
const MULTIPLIER_RANGE = [0, 4] as const;

type Body = Readonly<Record<string, unknown>>;

/** What a client asks for, checked. */
export interface SpeechRequest extends Omit<Utterance, "format"> {
  readonly text: string;
  readonly format: AudioFormat | "aac";
  readonly events: boolean;
}

/** Checks the body of `POST /v1/audio/speech`. Any `model` will do, and `instructions` are passed over. */
export function speechRequestOf(bytes: ArrayBuffer, voices: VoiceTable, maxInput: number): SpeechRequest {
  const body = parse(bytes);
  const format = choiceOf(body.response_format ?? "mp3", [...FORMAT_NAMES, "aac"], "response_format");
  const events = choiceOf(body.stream_format ?? "audio", ["audio", "sse"], "stream_format") === "sse";
  const timings = body.timestamps ?? false;
  if (typeof timings !== "boolean") throw invalid("timestamps", "true or false", timings);
  if (timings && !events)
    throw new ApiError(400, "invalid_value", 'timestamps come in events: add "stream_format": "sse".', "timestamps");
  return {
    text: textOf(body.input, maxInput),
    voice: voiceOf(body.voice ?? "default", voices),
    format,
    rate: numberOf(body, "speed", OPTION_RANGES.rate),
    pitch: numberOf(body, "pitch", OPTION_RANGES.pitch),
    volume: volumeOf(body),
    sampleRate: sampleRateOf(body, format),
    events,
    timings,
  };
}

function parse(bytes: ArrayBuffer): Body {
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
    throw new ApiError(400, "invalid_json", `The body must be a JSON object, not ${shown(body)}.`);
  return body as Record<string, unknown>;
}

function invalid(param: string, wanted: string, value: unknown): ApiError {
  return new ApiError(400, "invalid_value", `${param} must be ${wanted}, not ${shown(value)}.`, param);
}

function textOf(input: unknown, maxInput: number): string {
  if (input === undefined) throw new ApiError(400, "missing_required_parameter", "input is missing.", "input");
  if (typeof input !== "string" || input.trim() === "") throw invalid("input", "the text to speak", input);
  if (input.length > maxInput && [...input].length > maxInput)
    throw new ApiError(400, "string_above_max_length", `input is over ${maxInput} characters: split it.`, "input");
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

function numberOf(body: Body, param: string, [low, high]: readonly [number, number]): number | undefined {
  const value = body[param] ?? undefined;
  if (value !== undefined && (typeof value !== "number" || !(value >= low && value <= high)))
    throw invalid(param, `a number from ${low} to ${high}`, value);
  return value;
}

/** Kokoro-FastAPI's `volume_multiplier` is a factor of amplitude. */
function volumeOf(body: Body): Decibels {
  const [low, high] = OPTION_RANGES.volume;
  const gain = 20 * Math.log10(numberOf(body, "volume_multiplier", MULTIPLIER_RANGE) ?? 1);
  return Math.max(low, Math.min(high, (numberOf(body, "volume", OPTION_RANGES.volume) ?? 0) + gain));
}

function sampleRateOf(body: Body, format: SpeechRequest["format"]): Hertz | undefined {
  const sampleRate = numberOf(body, "sample_rate", OPTION_RANGES.sampleRate);
  try {
    // It checks its options at once, and does nothing more until it is read.
    encodeStream([], format === "aac" ? "pcm" : format, { sampleRate });
  } catch (error) {
    throw new ApiError(400, "invalid_value", `sample_rate: ${(error as Error).message}.`, "sample_rate");
  }
  return sampleRate;
}
