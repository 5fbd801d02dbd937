import { once } from "node:events";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { availableParallelism } from "node:os";
import { type Milliseconds, SyntagmError } from "@syntagm/utterance";
import { normalOrigin } from "./access.ts";
import { Routes } from "./routes.ts";
import type { ServerSettings } from "./settings.ts";
import { SpeechThreads } from "./speech-threads.ts";
import { voiceList, voiceTable } from "./voice-table.ts";

/** Each thread has its own copy of the languages and models, and four serve more clients than the default limit. */
const MOST_DEFAULT_JOBS = 4;
/** How long a client may take to send its request. */
const REQUEST_TIME: Milliseconds = 30_000;
/** Longer than clients and proxies keep an idle connection, so that none sends a request just as we close it. */
const KEEP_ALIVE: Milliseconds = 75_000;
/** How long open requests may go on once the server is told to stop. */
const GRACE: Milliseconds = 5000;

const LISTEN_FAULTS: Readonly<Record<string, string>> = {
  EADDRINUSE: "the port is in use: give another with --port",
  EACCES: "permission is denied: give a port above 1023",
  EADDRNOTAVAIL: "this machine does not have that address",
  ENOTFOUND: "there is no such host",
};

/** A server that is listening. */
export interface RunningServer {
  /** Such as `http://127.0.0.1:8880`. */
  readonly origin: string;
  /** Whether only this machine can reach it. */
  readonly isLocal: boolean;
  /** Takes no more requests, and ends once the open ones have, or in a few seconds. */
  close(): Promise<void>;
}

/** Loads the voices, and then listens. */
export async function startServer(settings: ServerSettings): Promise<RunningServer> {
  const { apiKey, jobs = Math.min(availableParallelism(), MOST_DEFAULT_JOBS) } = settings;
  // An unset variable of the shell gives these, and Node would take an empty host to mean every address.
  if (settings.host.trim() === "") throw new SyntagmError("the host is empty");
  if (apiKey !== undefined && !/^[!-~](?:[ -~]*[!-~])?$/.test(apiKey))
    throw new SyntagmError("the API key is empty, or has characters that an HTTP header cannot carry");
  const origins = settings.origins?.map(normalOrigin);
  const voices = voiceTable(settings);
  const threads = new SpeechThreads(jobs);
  try {
    // The server's own voices load now, so that a bad file stops it. Other built-in ones load when they are first asked for.
    const languages = new Map<string, string>();
    for (const source of new Set([voices.get("default")!.source, ...Object.values(settings.voices ?? {})]))
      languages.set(source, await threads.load(source));
    const routes = new Routes({
      settings: { ...settings, origins },
      threads,
      voices,
      voiceList: voiceList(voices, languages),
    });
    const server = createServer({ requestTimeout: REQUEST_TIME, keepAliveTimeout: KEEP_ALIVE }, (request, response) =>
      routes.answer(request, response),
    );
    const { address, family, port } = await listen(server, settings);
    server.on("error", settings.onFault);
    return {
      origin: `http://${family === "IPv6" ? `[${address}]` : address}:${port}`,
      isLocal: /^(?:127\.|::1$|::ffff:127\.)/.test(address),
      async close() {
        const timer = setTimeout(() => server.closeAllConnections(), GRACE);
        await once(server.close(), "close");
        clearTimeout(timer);
        await threads.close();
      },
    };
  } catch (error) {
    await threads.close();
    throw error;
  }
}

async function listen(server: Server, { host, port }: ServerSettings): Promise<AddressInfo> {
  try {
    await once(server.listen(port, host), "listening");
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new SyntagmError(`cannot listen on ${host}:${port}: ${LISTEN_FAULTS[code] ?? message}`, { cause: error });
  }
  return server.address() as AddressInfo;
}
