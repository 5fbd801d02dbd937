// OpenAI's speech API.

import type { RequestListener } from "node:http";
import { getRequestListener, type HttpBindings } from "@hono/node-server";
import { RESPONSE_ALREADY_SENT } from "@hono/node-server/utils/response";
import { shown } from "@syntagm/engine/internal";
import { type Context, Hono } from "hono";
import { bodyLimit } from "hono/body-limit";
import { cors } from "hono/cors";
import { maxRequestBytes, type Service } from "../service.ts";
import { voiceList } from "../voice-table.ts";
import { onlyHosts, onlyOrigins, onlyWithKey } from "./access.ts";
import { ApiError, errorReply } from "./replies.ts";
import { sendSpeech } from "./send-speech.ts";
import { speechRequestOf } from "./speech-request.ts";

/** Programs offer their users what this list has, and some look for OpenAI's names in it. All speak alike. */
const MODELS = ["syntagm", "tts-1", "tts-1-hd", "gpt-4o-mini-tts"].map((id) => ({
  id,
  object: "model",
  created: 0,
  owned_by: "syntagm",
}));

const PREFLIGHT_SECONDS = 600;

/** A base address is as often given without its `/v1`, or with a slash at its end. */
function pathOf({ url }: Request): string {
  return `/${new URL(url).pathname.split("/").filter(Boolean).join("/")}`.replace(/^\/v1(?=\/)/, "");
}

function wrongMethod(context: Context, allowed: string): never {
  context.header("Allow", allowed);
  throw new ApiError(405, "method_not_allowed", `Use ${allowed} for this address, not ${context.req.method}.`);
}

/** Answers requests. With no list of `hosts`, it answers under any name. */
export function routes({ settings, threads, voices }: Service, hosts: readonly string[] | undefined): RequestListener {
  const { origins = [], apiKey, skip, onFault } = settings;
  const app = new Hono<{ Bindings: HttpBindings }>({ getPath: pathOf });
  const document = (path: string, content: () => object): void => {
    app.get(path, (context) => context.json(content())).all((context) => wrongMethod(context, "GET, HEAD"));
  };

  if (hosts) app.use(onlyHosts(hosts));
  app.use(onlyOrigins(origins));
  if (origins.length > 0) {
    const origin = origins.includes("*") ? "*" : [...origins];
    app.use(cors({ origin, allowMethods: ["GET", "POST"], exposeHeaders: ["Retry-After"], maxAge: PREFLIGHT_SECONDS }));
  }
  document("/health", () => ({ status: "ok", requests: threads.open, pieces: threads.piecesMade }));
  if (apiKey !== undefined) app.use(onlyWithKey(apiKey));

  for (const path of ["/audio/voices", "/voices"]) document(path, () => voiceList(voices));
  document("/models", () => ({ object: "list", data: MODELS }));
  document("/audio/models", () => ({ object: "list", data: MODELS, models: MODELS }));
  for (const model of MODELS) document(`/models/${model.id}`, () => model);

  const maxSize = maxRequestBytes(settings);
  const onError = (): never => {
    throw new ApiError(413, "request_too_large", `The body is over ${maxSize} bytes.`);
  };
  app
    .post("/audio/speech", bodyLimit({ maxSize, onError }), async (context) => {
      // A place is taken only once the body is here, so that a slow upload keeps nobody out.
      const request = speechRequestOf(await context.req.arrayBuffer(), voices, settings.maxInput);
      await sendSpeech({ ...request, skip }, context.env.outgoing, Object.fromEntries(context.res.headers), threads);
      return context.body(null);
    })
    .all((context) => wrongMethod(context, "POST"));

  app.notFound((context) => {
    const message = `There is nothing at ${shown(context.env.incoming.url)}: speech is at POST /v1/audio/speech.`;
    return errorReply(context, new ApiError(404, "unknown_url", message));
  });
  app.onError((error, context) => {
    const { incoming, outgoing } = context.env;
    if (!(error instanceof ApiError) && incoming.socket?.destroyed === false) onFault(error);
    // A client that is still sending would see its connection reset, and not this answer, if the rest were not read.
    incoming.removeAllListeners("data").resume();
    // A broken connection is the only way left to say that the audio is not whole.
    if (outgoing.headersSent) outgoing.destroy();
    return errorReply(context, error instanceof ApiError ? error : new ApiError(500, "server_error", "Speech failed."));
  });

  return getRequestListener(
    async (request, bindings) => {
      const { outgoing } = bindings as HttpBindings;
      outgoing.setHeader("X-Content-Type-Options", "nosniff");
      const reply = await app.fetch(request, bindings);
      return outgoing.headersSent ? RESPONSE_ALREADY_SENT : reply;
    },
    // A health check in HTTP/1.0 may name no host.
    { hostname: "localhost", autoCleanupIncoming: false },
  );
}
