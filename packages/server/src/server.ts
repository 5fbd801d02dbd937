import { once } from "node:events";
import { createServer } from "node:http";
import { type AddressInfo, createServer as createTcpServer, type Server, type Socket } from "node:net";
import { availableParallelism } from "node:os";
import { primaryLanguage } from "@syntagm/engine/internal";
import { type Milliseconds, SyntagmError } from "@syntagm/utterance";
import { normalHost, normalOrigin } from "./http/access.ts";
import { routes } from "./http/routes.ts";
import { warmUp } from "./http/warm-up.ts";
import type { Service } from "./service.ts";
import type { ServerSettings } from "./settings.ts";
import { SpeechThreads } from "./threads/speech-threads.ts";
import { type NamedVoice, voiceNames } from "./voice-table.ts";
import { Session } from "./wyoming/session.ts";

/** Each thread has its own copy of the languages and models, and two serve more clients than the default limit. */
const MOST_DEFAULT_JOBS = 2;
/** How long a client may take to send its request. */
const REQUEST_TIME: Milliseconds = 30_000;
/** Longer than clients and proxies keep an idle connection, so that none sends a request just as we close it. */
const KEEP_ALIVE: Milliseconds = 75_000;
/** How long open requests may go on once the server is told to stop. */
const GRACE: Milliseconds = 5000;

const LISTEN_FAULTS: Readonly<Record<string, string>> = {
  EADDRINUSE: "the port is in use: give another",
  EACCES: "permission is denied: give a port above 1023",
  EADDRNOTAVAIL: "this machine does not have that address",
  ENOTFOUND: "there is no such host",
};

/** A server that is listening. */
export interface RunningServer {
  /** Such as `http://127.0.0.1:8880`. */
  readonly origin: string;
  /** Such as `tcp://127.0.0.1:10200`, if it speaks Wyoming. */
  readonly wyoming: string | undefined;
  /** Whether only this machine can reach it. */
  readonly isLocal: boolean;
  /** Takes no more requests, and ends once the open ones have, or in a few seconds. */
  close(): Promise<void>;
}

/** Loads the voices, and then listens. */
export async function startServer(given: ServerSettings): Promise<RunningServer> {
  const {
    host,
    apiKey,
    language: tag = "en",
    lexicon = [],
    jobs = Math.min(availableParallelism(), MOST_DEFAULT_JOBS),
  } = given;
  // An unset variable of the shell gives these, and Node would take an empty host to mean every address.
  if (host.trim() === "") throw new SyntagmError("the host is empty");
  if (apiKey !== undefined && !/^[!-~](?:[ -~]*[!-~])?$/.test(apiKey))
    throw new SyntagmError("the API key is empty, or has characters that an HTTP header cannot carry");
  const settings = { ...given, origins: given.origins?.map(normalOrigin) };
  const hosts = settings.hosts?.map(normalHost);
  const names = voiceNames(settings);
  // The server's own voices and lexicons load now, so that a bad file stops it. Other languages wait until they are asked for.
  const loadsNow = ({ language }: NamedVoice): boolean =>
    !language || language === primaryLanguage(tag) || lexicon.length > 0;
  const sources = [...new Set([names.get("default")!, ...names.values()].filter(loadsNow).map(({ source }) => source))];
  const threads = new SpeechThreads(jobs, settings.maxRequests, { voices: sources, lexicon, tag });

  const servers: Server[] = [];
  const sockets = new Set<Socket>();
  async function open(server: Server, port: number): Promise<string> {
    const address = await listen(server, host, port);
    servers.push(server.on("error", settings.onFault));
    server.on("connection", (socket) => sockets.add(socket.once("close", () => sockets.delete(socket))));
    return address;
  }
  async function close(): Promise<void> {
    const timer = setTimeout(() => {
      for (const socket of sockets) socket.destroy();
    }, GRACE);
    await Promise.all(servers.map((server) => once(server.close(), "close")));
    clearTimeout(timer);
    await threads.close();
  }

  try {
    const languages = await threads.load();
    const voices = new Map(
      [...names].map(([id, voice]) => [id, { language: languages[sources.indexOf(voice.source)]!, ...voice }]),
    );
    const service: Service = { settings, threads, voices };
    const http = createServer({ requestTimeout: REQUEST_TIME, keepAliveTimeout: KEEP_ALIVE });
    const address = await open(http, settings.port);
    const isLocal = /^(?:127\.|\[::1\]|\[::ffff:127\.)/.test(address);
    http.on(
      "request",
      routes(service, isLocal || hosts ? [...[host, address].map(normalHost), ...(hosts ?? [])] : undefined),
    );
    // A client may stop sending, and still wait for its audio.
    const tcp = createTcpServer({ allowHalfOpen: true, noDelay: true }, (socket) => new Session(socket, service).run());
    const wyoming = settings.wyoming === undefined ? undefined : `tcp://${await open(tcp, settings.wyoming)}`;
    await warmUp(`http://${address}`, service, sources);
    return { origin: `http://${address}`, wyoming, isLocal, close };
  } catch (error) {
    await close();
    throw error;
  }
}

/** Gives the address and port, as a URL writes them. */
async function listen(server: Server, host: string, port: number): Promise<string> {
  try {
    await once(server.listen(port, host), "listening");
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new SyntagmError(`cannot listen on ${host}:${port}: ${LISTEN_FAULTS[code] ?? message}`, { cause: error });
  }
  const bound = server.address() as AddressInfo;
  return `${bound.family === "IPv6" ? `[${bound.address}]` : bound.address}:${bound.port}`;
}
