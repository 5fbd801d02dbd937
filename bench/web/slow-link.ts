// A file server behind a link of limited speed. Chromium's own throttling does not reach a worker's requests.
import { readFileSync } from "node:fs";
import { createServer, type ServerResponse } from "node:http";
import type { AddressInfo, Socket } from "node:net";
import { extname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

/** How fast a link is. All connections share it. */
export interface Link {
  readonly bitsPerSecond: number;
  readonly roundTripMs: number;
}

/** A running server. */
export interface SlowSite {
  readonly origin: string;
  /** When each request came, by `Date.now`. */
  readonly requests: number[];
  /** When each part of a body went out, how long it was, and of which file. */
  readonly sent: { readonly time: number; readonly bytes: number; readonly path: string }[];
  close(): void;
}

const TYPES: Readonly<Record<string, string>> = { ".html": "text/html", ".js": "text/javascript" };
const PART_BYTES = 4096;
const TICK_MS = 4;

/** Serves a folder and some further files over HTTP/1.1, uncompressed, with ranges. A browser may keep the code. */
export async function serveSlowly(
  folder: string,
  files: ReadonlyMap<string, Uint8Array>,
  link: Link,
): Promise<SlowSite> {
  const requests: number[] = [];
  const sent: SlowSite["sent"] = [];
  const sending: { response: ServerResponse; rest: Uint8Array }[] = [];
  let freeAt = 0;
  const pump = setInterval(() => {
    if (sending.length === 0) freeAt = performance.now();
    while (sending.length > 0 && freeAt <= performance.now()) {
      const { response, rest } = sending.shift()!;
      if (response.destroyed) continue;
      const part = rest.subarray(0, PART_BYTES);
      freeAt += (8000 * part.length) / link.bitsPerSecond;
      sent.push({ time: Date.now(), bytes: part.length, path: response.req.url! });
      if (part.length === rest.length) response.end(part);
      else {
        response.write(part);
        sending.push({ response, rest: rest.subarray(PART_BYTES) });
      }
    }
  }, TICK_MS);

  const contents = new Map(files);
  const used = new WeakSet<Socket>();
  const server = createServer(async (request, response) => {
    requests.push(Date.now());
    // A new connection takes a round trip of its own.
    const trips = used.has(request.socket) ? 1 : 2;
    used.add(request.socket);
    await sleep(trips * link.roundTripMs);
    const path = new URL(request.url!, "http://localhost").pathname;
    try {
      if (!contents.has(path)) contents.set(path, readFileSync(join(folder, path)));
    } catch {
      return void response.writeHead(404).end();
    }
    const whole = contents.get(path)!;
    const [, first, last] = /^bytes=(\d+)-(\d+)$/.exec(request.headers.range ?? "") ?? [];
    const rest = last ? whole.subarray(Number(first), Number(last) + 1) : whole;
    response.writeHead(last ? 206 : 200, {
      "Content-Type": TYPES[extname(path)] ?? "application/octet-stream",
      "Content-Length": rest.length,
      // The browser measures a page's memory only with these.
      "Cross-Origin-Opener-Policy": "same-origin",
      "Cross-Origin-Embedder-Policy": "require-corp",
      ...(last && { "Content-Range": `bytes ${first}-${Number(first) + rest.length - 1}/${whole.length}` }),
      ...(path.endsWith(".js") && { "Cache-Control": "max-age=3600" }),
    });
    sending.push({ response, rest });
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const close = (): void => {
    clearInterval(pump);
    server.close().closeAllConnections();
  };
  return { origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, requests, sent, close };
}
