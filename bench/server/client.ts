// What the benchmarks of `syntagm serve` share: a client that notes when bytes arrive, and the server's use of the machine.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { request } from "node:http";
import type { Served } from "../../test/e2e/served.ts";

/** Seconds, on one clock. */
export const now = (): number => performance.now() / 1000;

/** Asks for speech, and gives the reply's status. `hear` is told of each part as it arrives, and leaves by returning false. */
export function ask({ baseURL }: Served, body: object, hear: (part: Buffer) => unknown): Promise<number> {
  return new Promise((resolve, reject) => {
    request(`${baseURL}/audio/speech`, { method: "POST" }, (response) => {
      response.on("data", (part: Buffer) => hear(part) === false && response.destroy());
      response.on("error", reject).on("close", () => resolve(response.statusCode!));
    })
      .on("error", reject)
      .end(JSON.stringify(body));
  });
}

/** The seconds from a request to its first audio. */
export async function firstAudio(server: Served, body: object): Promise<number> {
  const asked = now();
  let first: number | undefined;
  const status = await ask(server, body, () => (first ??= now()));
  if (status !== 200) throw new Error(`the server answered ${status}`);
  return first! - asked;
}

/** The middle value. */
export const median = (values: readonly number[]): number => [...values].sort((a, b) => a - b)[values.length >> 1]!;

const ps = (field: string, { child }: Served): string =>
  execFileSync("ps", ["-o", `${field}=`, "-p", String(child.pid)], { encoding: "utf8" });

/** The most memory that the server has held. Where there is no /proc to tell that, it is what it holds now. */
export function peakMegabytes(server: Served): number {
  const path = `/proc/${server.child.pid}/status`;
  return Number(existsSync(path) ? /VmHWM:\s*(\d+)/.exec(readFileSync(path, "utf8"))![1] : ps("rss", server)) / 1024;
}

/** The server's CPU time so far, to the second. */
export const cpuSeconds = (server: Served): number =>
  ps("time", server)
    .split(":")
    .reduce((seconds, part) => 60 * seconds + Number(part), 0);
