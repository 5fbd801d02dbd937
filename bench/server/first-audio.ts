// From the moment that `syntagm serve` says it is ready: how soon does a lone client hear audio, and each of a crowd?
// Does each get it faster than it plays, and does memory stay flat?
import { readFileSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { parseArgs } from "node:util";
import { DEFAULT_SETTINGS } from "../../packages/server/src/settings.ts";
import { type Served, serve } from "../../test/e2e/served.ts";
import { ask, cpuSeconds, firstAudio, median, now, peakMegabytes } from "./client.ts";

const { values } = parseArgs({
  options: {
    clients: { type: "string", default: "50" },
    rounds: { type: "string", default: "4" },
    sentences: { type: "string", default: "10" },
    format: { type: "string", default: "mp3" },
    voice: { type: "string", default: "alloy" },
    jobs: { type: "string", default: "2" },
  },
});
const [clients, rounds, sentences] = [values.clients, values.rounds, values.sentences].map(Number) as [
  number,
  number,
  number,
];

/** Peak memory may grow by this factor between the middle round and the last. The first rounds fill caches. */
const FLAT = 1.1;
/** Seconds to the first audio: for a lone client, and at the median of the first crowd. */
const TARGETS = { alone: 0.03, crowd: 0.25 };
/** So many lone clients ask, one after another. */
const LONE_CLIENTS = 20;
const LINES = readFileSync(new URL("../benchmark/texts/tuning.txt", import.meta.url), "utf8")
  .trim()
  .split("\n");
const BYTES_A_SECOND: Readonly<Record<string, number>> = { mp3: 8000, pcm: 48_000, wav: 48_000, ulaw: 8000 };
const OGG_PAGE = Buffer.from("OggS\0");

/** The seconds of audio in the start of a response. Of Ogg, only pages that are known to be whole count. */
function secondsIn(bytes: Buffer): number {
  if (values.format !== "opus") return bytes.length / BYTES_A_SECOND[values.format]!;
  for (let at = bytes.lastIndexOf(OGG_PAGE); at > 0; at = bytes.lastIndexOf(OGG_PAGE, at - 1)) {
    const body = at + 27 + (bytes[at + 26] ?? 0);
    const end = bytes.subarray(at + 27, body).reduce((sum, length) => sum + length, body);
    if (end <= bytes.length) return Number(bytes.readBigUInt64LE(at + 6)) / 48_000;
  }
  return 0;
}

interface Heard {
  /** Seconds from the request to the first audio. */
  readonly wait: number;
  /** The least audio in hand when more came, for a player that starts at the first byte. Below 0 it had a gap. */
  readonly lead: number;
  readonly audio: number;
  readonly elapsed: number;
}

function bodyOf(firstLine: number, count: number): object {
  const input = Array.from({ length: count }, (_, i) => LINES[(firstLine + i) % LINES.length]).join(" ");
  return { model: "tts-1", voice: values.voice, input, response_format: values.format };
}

async function listen(server: Served, body: object): Promise<Heard> {
  const asked = now();
  const arrivals: { readonly time: number; readonly part: Buffer }[] = [];
  const status = await ask(server, body, (part) => arrivals.push({ time: now(), part }));
  if (status !== 200) throw new Error(`the server answered ${status}`);
  const whole = Buffer.concat(arrivals.map(({ part }) => part));
  const start = arrivals[0]!.time;
  let [length, lead] = [0, Number.POSITIVE_INFINITY];
  for (const { time, part } of arrivals) {
    if (length > 0) lead = Math.min(lead, secondsIn(whole.subarray(0, length)) - (time - start));
    length += part.length;
  }
  return { wait: start - asked, lead, audio: secondsIn(whole), elapsed: now() - asked };
}

function report(claim: string, holds: boolean): void {
  console.log(`${claim}: ${holds ? "yes" : "NO"}`);
  if (!holds) process.exitCode = 1;
}

async function alone(server: Served): Promise<void> {
  const waits: number[] = [];
  for (let client = 0; client < LONE_CLIENTS; client++) waits.push(await firstAudio(server, bodyOf(2 * client, 2)));
  const [first, middle, worst] = [waits[0]!, median(waits), Math.max(...waits)].map((wait) => (1000 * wait).toFixed(0));
  console.log(`Alone: first audio after ${first} ms for the first client, ${middle} at the median, ${worst} at worst`);
  report(`The first and the median within ${TARGETS.alone} s`, Math.max(waits[0]!, median(waits)) <= TARGETS.alone);
}

async function crowd(server: Served): Promise<void> {
  console.log(`\n${clients} clients at once\n`);
  console.log(
    "| Round | Audio, s | All, × real time | Slowest, × real time | First audio, s: median, worst | Least lead, s | Peak MB |",
  );
  console.log("|---|---|---|---|---|---|---|");
  const peaks: number[] = [];
  const medians: number[] = [];
  const cpuAtStart = cpuSeconds(server);
  let [ahead, allAudio] = [true, 0];
  for (let round = 0; round < rounds; round++) {
    const heard = await Promise.all(
      Array.from({ length: clients }, (_, client) => listen(server, bodyOf(7 * client + 31 * round, sentences))),
    );
    const waits = heard.map(({ wait }) => wait);
    peaks.push(peakMegabytes(server));
    medians.push(median(waits));
    const audio = heard.reduce((sum, each) => sum + each.audio, 0);
    allAudio += audio;
    const speed = audio / Math.max(...heard.map(({ elapsed }) => elapsed));
    const slowest = Math.min(...heard.map((each) => each.audio / each.elapsed));
    const lead = Math.min(...heard.map((each) => each.lead));
    ahead &&= lead >= 0 && slowest > 1;
    const first = `${median(waits).toFixed(2)}, ${Math.max(...waits).toFixed(2)}`;
    const cells = [round + 1, audio.toFixed(0), speed.toFixed(0), slowest.toFixed(1), first, lead.toFixed(2)];
    console.log(`| ${cells.join(" | ")} | ${peaks.at(-1)!.toFixed(0)} |`);
  }
  const growth = peaks.at(-1)! / peaks[(rounds - 1) >> 1]!;
  const cpu = cpuSeconds(server) - cpuAtStart;
  console.log(`\nSeconds of audio for a second of the server's CPU time: ${(allAudio / cpu).toFixed(0)}`);
  report(`The first round's median within ${TARGETS.crowd} s`, medians[0]! <= TARGETS.crowd);
  report("No gaps", ahead);
  report(`Memory flat (the last round has ${growth.toFixed(2)} of the middle one)`, growth <= FLAT);
}

if (values.format !== "opus" && !(values.format in BYTES_A_SECOND))
  throw new Error(`--format must be opus or one of ${Object.keys(BYTES_A_SECOND).join(", ")}`);
console.log(`${values.format}, ${values.jobs} threads, ${availableParallelism()} cores of ${cpus()[0]?.model}\n`);
// This process's own first request is slow too, so it is spent on a server that measures nothing.
const warmClient = (server: Served): Promise<number> => firstAudio(server, bodyOf(0, 1));
// Each has a new server, which no other has warmed.
for (const measure of [warmClient, alone, crowd]) {
  const server = await serve([
    "--jobs",
    values.jobs,
    "--max-requests",
    String(Math.max(clients, DEFAULT_SETTINGS.maxRequests)),
  ]);
  await measure(server).finally(server.stop);
}
