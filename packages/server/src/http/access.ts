// Who may call the server.
import { shown } from "@syntagm/engine/internal";
import { SyntagmError } from "@syntagm/utterance";
import type { MiddlewareHandler } from "hono";
import { timingSafeEqual } from "hono/utils/buffer";
import { ApiError } from "./replies.ts";

/** No public name server answers for these. The last are what Docker and Podman call the machine that they run on. */
const OWN_HOST = /^(?:127(?:\.\d+){3}|\[::1\]|(?:.+\.)?localhost\.?|host\.(?:docker|containers)\.internal)$/;

/** An origin as a browser writes it, with no slash at its end and no default port. */
export function normalOrigin(given: string): string {
  if (given === "*") return given;
  const url = URL.canParse(given) ? new URL(given) : undefined;
  if (!url?.host || url.pathname.length > 1 || url.host.includes("*"))
    throw new SyntagmError(`${shown(given)} is not an origin: give one such as http://localhost:5173, or * for all`);
  return `${url.protocol}//${url.host}`;
}

/** A host as a URL writes it, with no port. */
export function normalHost(given: string): string {
  const address = [`http://${given}`, `http://[${given}]`].find((each) => URL.canParse(each));
  if (!address || /[/*]/.test(given))
    throw new SyntagmError(`${shown(given)} is not a host: give a name such as speech.example.org`);
  return new URL(address).hostname;
}

/** Refuses a request under a foreign name, which is how a page that points its own name at this machine would come. */
export function onlyHosts(allowed: readonly string[]): MiddlewareHandler {
  return (context, next) => {
    const { hostname } = new URL(context.req.url);
    if (!OWN_HOST.test(hostname) && !allowed.includes(hostname))
      throw new ApiError(403, "host_not_allowed", `The host ${shown(hostname)} is not allowed: see --allow-host.`);
    return next();
  };
}

/**
 * Refuses a request from a page of any other origin. To leave out the CORS headers would only hide the answer from the
 * page, and it could still keep the server busy. The server has no page of its own, so no origin is its own.
 */
export function onlyOrigins(allowed: readonly string[]): MiddlewareHandler {
  return (context, next) => {
    const origin = context.req.header("Origin");
    if (origin !== undefined && !allowed.includes(origin) && !allowed.includes("*"))
      throw new ApiError(403, "origin_not_allowed", `Pages from ${shown(origin)} are not allowed: see --cors.`);
    return next();
  };
}

/** Refuses a request without the key. Hono's `bearerAuth` would refuse the right one too, if it has a sign such as `!`. */
export function onlyWithKey(key: string): MiddlewareHandler {
  return async (context, next) => {
    const given = /^Bearer +(.+)$/i.exec(context.req.header("Authorization") ?? "")?.[1];
    if (given === undefined)
      throw new ApiError(401, "invalid_api_key", "This server needs its API key, as `Authorization: Bearer KEY`.");
    if (!(await timingSafeEqual(given, key))) throw new ApiError(401, "invalid_api_key", "The API key is wrong.");
    return next();
  };
}
