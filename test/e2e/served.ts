import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";

const CLI = fileURLToPath(new URL("../../dist/cli.js", import.meta.url));

/** A running `syntagm serve`. */
export interface Served {
  /** The address that it printed, which ends in `/v1`. */
  readonly baseURL: string;
  /** The address of `--wyoming`. */
  readonly wyoming: string | undefined;
  readonly child: ChildProcess;
  /** Sends SIGTERM, and gives the exit status and all that it wrote on stderr. */
  stop(): Promise<{ status: number | null; stderr: string }>;
}

/** Starts the built command's server on a free port. */
export async function serve(flags: readonly string[] = [], env = process.env): Promise<Served> {
  const child = spawn(process.execPath, [CLI, "serve", "--port", "0", ...flags], { env });
  const ended = Promise.all([once(child, "exit"), child.stderr.toArray()]).then(([[status], stderr]) => ({
    status,
    stderr: stderr.join(""),
  }));
  const addresses: string[] = [];
  for await (const line of createInterface(child.stdout)) {
    addresses.push(line.split(" ").at(-1)!);
    if (flags.includes("--wyoming") && addresses.length < 2) continue;
    const stop = () => {
      child.kill();
      return ended;
    };
    return { baseURL: addresses[0]!, wyoming: addresses[1], child, stop };
  }
  throw new Error((await ended).stderr);
}
