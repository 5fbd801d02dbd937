import type { IncomingMessage, ServerResponse } from "node:http";
import { answerPreflight, checkKey, checkOrigin } from "./access.ts";
import { ApiError, quoted, sendError, sendJson } from "./replies.ts";
import { sendSpeech } from "./send-speech.ts";
import type { ServerSettings } from "./settings.ts";
import { readSpeechRequest } from "./speech-request.ts";
import type { SpeechThreads } from "./speech-threads.ts";
import type { VoiceTable } from "./voice-table.ts";

/** Programs offer their users what this list has, and some look for OpenAI's names in it. All speak alike. */
const MODELS = ["syntagm", "tts-1", "tts-1-hd", "gpt-4o-mini-tts"].map((id) => ({
  id,
  object: "model",
  created: 0,
  owned_by: "syntagm",
}));

/** What the routes answer from. */
export interface Service {
  readonly settings: ServerSettings;
  readonly threads: SpeechThreads;
  readonly voices: VoiceTable;
  readonly voiceList: unknown;
}

/** Answers requests. */
export class Routes {
  readonly #service: Service;
  /** What each `GET` gives, by its path after `/v1`. */
  readonly #documents: ReadonlyMap<string, () => unknown>;
  #open = 0;

  constructor(service: Service) {
    this.#service = service;
    this.#documents = new Map<string, () => unknown>([
      ["/health", () => ({ status: "ok", requests: this.#open, pieces: service.threads.piecesMade })],
      ["/audio/voices", () => service.voiceList],
      ["/voices", () => service.voiceList],
      ["/models", () => ({ object: "list", data: MODELS })],
      ...MODELS.map((model) => [`/models/${model.id}`, () => model] as const),
    ]);
  }

  /** It never rejects. */
  async answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const left = new AbortController();
    // A response that waits behind another on its connection does not hear it close.
    const leave = (): void => left.abort();
    const { socket } = request;
    socket.setMaxListeners(0).once("close", leave);
    try {
      await this.#route(request, response, left.signal);
    } catch (error) {
      if (left.signal.aborted) return;
      if (!(error instanceof ApiError)) this.#service.settings.onFault(error);
      // A broken connection is the only way left to say that the audio is not whole.
      if (response.headersSent) response.destroy();
      else sendError(response, error instanceof ApiError ? error : new ApiError(500, "server_error", "Speech failed."));
    } finally {
      socket.off("close", leave);
      leave();
    }
  }

  async #route(request: IncomingMessage, response: ServerResponse, signal: AbortSignal): Promise<void> {
    const { origins = [], apiKey } = this.#service.settings;
    const { method, url = "" } = request;
    response.setHeader("X-Content-Type-Options", "nosniff");
    checkOrigin(request, response, origins);
    if (method === "OPTIONS") return answerPreflight(request, response);

    // A base address is as often given without its `/v1`, or with a slash at its end.
    const path = `/${url.split("?")[0]!.split("/").filter(Boolean).join("/")}`.replace(/^\/v1(?=\/)/, "");
    if (path !== "/health") checkKey(request, apiKey);
    const document = this.#documents.get(path);
    if (!document && path !== "/audio/speech")
      throw new ApiError(404, "unknown_url", `There is nothing at ${quoted(url)}: speech is at POST /v1/audio/speech.`);
    const methods = document ? ["GET", "HEAD"] : ["POST"];
    if (!methods.includes(method!)) {
      response.setHeader("Allow", methods.join(", "));
      throw new ApiError(405, "method_not_allowed", `Use ${methods[0]} for ${quoted(url)}, not ${method}.`);
    }
    return document ? sendJson(response, 200, document()) : this.#speak(request, response, signal);
  }

  async #speak(request: IncomingMessage, response: ServerResponse, signal: AbortSignal): Promise<void> {
    const { settings, voices, threads } = this.#service;
    // A place is taken only once the body is here, so that a slow upload keeps nobody out.
    const speech = await readSpeechRequest(request, voices, settings.maxInput);
    if (this.#open >= settings.maxRequests)
      throw new ApiError(429, "rate_limit_exceeded", `The server is busy with ${this.#open} requests: try again soon.`);
    this.#open++;
    try {
      await sendSpeech(speech, response, threads, signal);
    } finally {
      this.#open--;
    }
  }
}
