import { readFile } from "node:fs/promises";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";

const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".mjs": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

/** Answers one path in its own way. */
export type Route = (response: ServerResponse, request: IncomingMessage) => void;

/** A running file server. */
export interface Site {
  readonly origin: string;
  /** These come before the files, and may change while it runs. */
  readonly routes: Map<string, Route>;
  /** The paths asked for. */
  readonly requests: string[];
  /** Those asked for whole. */
  readonly downloads: string[];
  close(): void;
}

/** Sends bytes, or the range of them that was asked for. */
export function file(bytes: Uint8Array | string, type = "application/octet-stream"): Route {
  return (response, request) => {
    const [, first, last] = /^bytes=(\d+)-(\d+)$/.exec(request.headers.range ?? "") ?? [];
    response.setHeader("Content-Type", type);
    if (!last) return void response.end(bytes);
    response.writeHead(206, { "Content-Range": `bytes ${first}-${last}/${bytes.length}` });
    response.end(bytes.slice(Number(first), Number(last) + 1));
  };
}

/** Serves a folder on a free port of this machine, with these headers on every answer. */
export async function serve(folder: string, headers: Record<string, string> = {}): Promise<Site> {
  const routes = new Map<string, Route>();
  const requests: string[] = [];
  const downloads: string[] = [];
  const fromDisk = (path: string): Promise<Route> =>
    readFile(join(folder, path)).then(
      (bytes) => file(bytes, TYPES[extname(path)]),
      (): Route => (response) => response.writeHead(404).end(),
    );
  const server = createServer(async (request, response) => {
    const path = new URL(request.url!, "http://localhost").pathname.replace(/\/$/, "/index.html");
    requests.push(path);
    if (!request.headers.range) downloads.push(path);
    for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
    (routes.get(path) ?? (await fromDisk(path)))(response, request);
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return { origin, routes, requests, downloads, close: () => server.close().closeAllConnections() };
}
