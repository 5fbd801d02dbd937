// Who may call the server.
import { createHash, timingSafeEqual } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import { SyntagmError } from "@syntagm/utterance";
import { ApiError, quoted } from "./replies.ts";

const PREFLIGHT_SECONDS = 600;

/** An origin as a browser writes it, with no slash at its end and no default port. */
export function normalOrigin(given: string): string {
  if (given === "*") return given;
  const url = URL.canParse(given) ? new URL(given) : undefined;
  if (!url?.host || url.pathname.length > 1 || url.host.includes("*"))
    throw new SyntagmError(`${quoted(given)} is not an origin: give one such as http://localhost:5173, or * for all`);
  return `${url.protocol}//${url.host}`;
}

/**
 * Refuses a request from a page of any other origin. To leave out the CORS headers would only hide the answer from the
 * page, and it could still keep the server busy. The server has no page of its own, so no origin is its own.
 */
export function checkOrigin({ headers }: IncomingMessage, response: ServerResponse, allowed: readonly string[]): void {
  response.setHeader("Vary", "Origin");
  const { origin } = headers;
  if (origin === undefined) return;
  if (!allowed.includes(origin) && !allowed.includes("*"))
    throw new ApiError(403, "origin_not_allowed", `Pages from ${quoted(origin)} are not allowed: see --cors.`);
  response.setHeader("Access-Control-Allow-Origin", allowed.includes("*") ? "*" : origin);
  response.setHeader("Access-Control-Expose-Headers", "Retry-After");
}

/** Answers the question that a browser asks before it sends a page's request. */
export function answerPreflight({ headers }: IncomingMessage, response: ServerResponse): void {
  response.writeHead(204, {
    "Access-Control-Allow-Methods": "GET, POST",
    // OpenAI's client adds headers of its own, which differ between its versions.
    "Access-Control-Allow-Headers": headers["access-control-request-headers"] ?? "",
    "Access-Control-Max-Age": PREFLIGHT_SECONDS,
  });
  response.end();
}

/** Refuses a request without the key, if there is one. */
export function checkKey({ headers }: IncomingMessage, key: string | undefined): void {
  if (key === undefined) return;
  const given = /^Bearer +(.+)$/i.exec(headers.authorization ?? "")?.[1];
  if (given === undefined)
    throw new ApiError(401, "invalid_api_key", "This server needs its API key, as `Authorization: Bearer KEY`.");
  // Digests have one length, so the time that this takes tells nothing of the key.
  const digest = (text: string): Buffer => createHash("sha256").update(text).digest();
  if (!timingSafeEqual(digest(given), digest(key))) throw new ApiError(401, "invalid_api_key", "The API key is wrong.");
}
