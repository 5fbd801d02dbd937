import { OPTION_RANGES } from "@syntagm/engine/internal";
import { DEFAULT_SETTINGS, type ServerSettings } from "@syntagm/server/settings";
import { type Command, Option } from "commander";
import { languageTagFlag, lexiconFlag, listFlag, namedVoices, skipFlag, wholeNumberFlag } from "../flags.ts";
import { tell } from "../messages.ts";
import { writeLines } from "../output.ts";

interface ServeFlags extends Omit<ServerSettings, "origins" | "hosts" | "voices" | "onFault"> {
  readonly allowHost?: readonly string[];
  readonly cors?: readonly string[];
  readonly voices?: readonly string[];
}

/** Adds `syntagm serve`. */
export function addServe(program: Command): void {
  const { host, port, maxInput, maxRequests } = DEFAULT_SETTINGS;
  const command = program
    .command("serve")
    .description("answer OpenAI's speech API over HTTP, and Home Assistant over Wyoming")
    .action(serve);
  const flags = [
    new Option("--host <address>", "where to listen; 0.0.0.0 lets other machines in").default(host),
    wholeNumberFlag("--port <number>", "the port, or 0 for any free one", [0, 65_535]).default(port),
    wholeNumberFlag("--wyoming <port>", "also speak Home Assistant's Wyoming protocol, usually on 10200", [0, 65_535]),
    listFlag("--allow-host <name>", "a further name that requests may call the server by, such as a proxy's"),
    new Option("--api-key <key>", "the key that requests must give").env("SYNTAGM_API_KEY"),
    listFlag("--cors <origin>", "let pages from this origin call the server, or * for all"),
    listFlag("--voices <name=file>", "a further voice, or another for one of OpenAI's names"),
    languageTagFlag("the language that OpenAI's voice names speak"),
    lexiconFlag(),
    skipFlag(),
    wholeNumberFlag("--jobs <count>", "how many threads speak", OPTION_RANGES.jobs),
    wholeNumberFlag("--max-input <characters>", "the longest text", [1, 1_000_000]).default(maxInput),
    wholeNumberFlag("--max-requests <count>", "the most requests at once", [1, 10_000]).default(maxRequests),
  ];
  for (const flag of flags) command.addOption(flag);
}

async function serve({ allowHost, cors, voices, ...flags }: ServeFlags): Promise<void> {
  const { startServer } = await import("@syntagm/server");
  const server = await startServer({
    ...flags,
    hosts: allowHost,
    origins: cors,
    voices: namedVoices(voices),
    onFault: (error) => tell(`error: a request failed: ${error instanceof Error ? error.message : error}`),
  });
  const stopped = new Promise((resolve) => process.once("SIGINT", resolve).once("SIGTERM", resolve));
  if (!server.isLocal && flags.apiKey === undefined)
    tell("warning: anyone who can reach this machine can use the server: --api-key limits that");
  else if (!server.isLocal && server.wyoming)
    tell("warning: anyone who can reach this machine can use the Wyoming port: that protocol has no key");
  try {
    const addresses = [`${server.origin}/v1`, ...(server.wyoming ? [server.wyoming] : [])];
    await writeLines(addresses.map((address) => `listening on ${address}`));
    await stopped;
  } finally {
    await server.close();
  }
}
