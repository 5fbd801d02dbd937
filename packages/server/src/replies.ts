import type { ServerResponse } from "node:http";

/** A request that is refused. `param` names the field of its body that is at fault. */
export class ApiError extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    message: string,
    readonly param: string | null = null,
  ) {
    super(message);
  }
}

/** A value from a request, short enough to quote. */
export function quoted(value: unknown): string {
  if (typeof value === "object" && value !== null) return Array.isArray(value) ? "a list" : "an object";
  const text = JSON.stringify(value) ?? "nothing";
  return text.length > 60 ? `${text.slice(0, 60)}…` : text;
}

/** Answers with JSON. */
export function sendJson(response: ServerResponse, status: number, value: unknown): void {
  const body = Buffer.from(JSON.stringify(value));
  response.writeHead(status, { "Content-Type": "application/json", "Content-Length": body.length });
  const { req: request } = response;
  if (request.complete) return void response.end(body);
  // A client that is still sending would see its connection reset, and not this answer, if the answer ended now.
  response.write(body);
  request.once("end", () => response.end()).resume();
}

/** Answers with an error in OpenAI's shape. */
export function sendError(response: ServerResponse, { status, code, message, param }: ApiError): void {
  const type = status >= 500 ? "server_error" : status === 429 ? "rate_limit_error" : "invalid_request_error";
  if (status === 401) response.setHeader("WWW-Authenticate", "Bearer");
  if (status === 429) response.setHeader("Retry-After", 1);
  sendJson(response, status, { error: { message, type, param, code } });
}
