// Many clients at once on `syntagm serve`: does each get its audio faster than it plays, and does memory stay flat?
import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { request } from "node:http";
import { availableParallelism, cpus } from "node:os";
import { parseArgs, promisify } from "node:util";
import { serve } from "../e2e/served.ts";

const { values } = parseArgs({
  options: {
    clients: { type: "string", default: "50" },
    rounds: { type: "string", default: "8" },
    sentences: { type: "string", default: "20" },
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
const LINES = readFileSync(new URL("texts/tuning.txt", import.meta.url), "utf8")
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

function listen(url: string, input: string): Promise<Heard> {
  const now = (): number => performance.now() / 1000;
  const asked = now();
  const arrivals: { readonly time: number; readonly part: Buffer }[] = [];
  return new Promise((resolve, reject) => {
    const outgoing = request(url, { method: "POST" }, (response) => {
      if (response.statusCode !== 200) reject(new Error(`the server answered ${response.statusCode}`));
      response.on("data", (part: Buffer) => arrivals.push({ time: now(), part })).on("error", reject);
      response.on("end", () => {
        const whole = Buffer.concat(arrivals.map(({ part }) => part));
        const start = arrivals[0]!.time;
        let [length, lead] = [0, Number.POSITIVE_INFINITY];
        for (const { time, part } of arrivals) {
          if (length > 0) lead = Math.min(lead, secondsIn(whole.subarray(0, length)) - (time - start));
          length += part.length;
        }
        resolve({ wait: start - asked, lead, audio: secondsIn(whole), elapsed: now() - asked });
      });
    });
    const { voice, format } = values;
    outgoing.on("error", reject).end(JSON.stringify({ model: "tts-1", voice, input, response_format: format }));
  });
}

async function ps(field: string, pid: number): Promise<string> {
  return (await promisify(execFile)("ps", ["-o", `${field}=`, "-p", String(pid)])).stdout;
}

const megabytesOf = async (pid: number): Promise<number> => Number(await ps("rss", pid)) / 1024;

const cpuSecondsOf = async (pid: number): Promise<number> =>
  (await ps("time", pid)).split(":").reduce((seconds, part) => 60 * seconds + Number(part), 0);

if (values.format !== "opus" && !(values.format in BYTES_A_SECOND))
  throw new Error(`--format must be opus or one of ${Object.keys(BYTES_A_SECOND).join(", ")}`);
const server = await serve(["--jobs", values.jobs, "--max-requests", String(clients)]);
try {
  console.log(`${clients} clients, ${values.format}, ${availableParallelism()} cores of ${cpus()[0]?.model}\n`);
  console.log(
    "| Round | Audio, s | All, × real time | Slowest, × real time | First audio, s: median, worst | Least lead, s | Peak MB |",
  );
  console.log("|---|---|---|---|---|---|---|");
  const peaks: number[] = [];
  const cpuAtStart = await cpuSecondsOf(server.child.pid!);
  let [ahead, allAudio] = [true, 0];
  for (let round = 0; round < rounds; round++) {
    const readings: Promise<number>[] = [];
    const read = (): number => readings.push(megabytesOf(server.child.pid!));
    const timer = setInterval(read, 500);
    const textOf = (client: number): string =>
      Array.from({ length: sentences }, (_, i) => LINES[(7 * client + 31 * round + i) % LINES.length]).join(" ");
    const heard = await Promise.all(
      Array.from({ length: clients }, (_, client) => listen(`${server.baseURL}/audio/speech`, textOf(client))),
    ).finally(() => clearInterval(timer));
    read();
    peaks.push(Math.max(...(await Promise.all(readings))));
    const audio = heard.reduce((sum, each) => sum + each.audio, 0);
    allAudio += audio;
    const speed = audio / Math.max(...heard.map(({ elapsed }) => elapsed));
    const slowest = Math.min(...heard.map((each) => each.audio / each.elapsed));
    const waits = heard.map(({ wait }) => wait).sort((a, b) => a - b);
    const lead = Math.min(...heard.map((each) => each.lead));
    ahead &&= lead >= 0 && slowest > 1;
    const first = `${waits[clients >> 1]!.toFixed(2)}, ${waits.at(-1)!.toFixed(2)}`;
    const cells = [round + 1, audio.toFixed(0), speed.toFixed(0), slowest.toFixed(1), first, lead.toFixed(2)];
    console.log(`| ${cells.join(" | ")} | ${peaks.at(-1)!.toFixed(0)} |`);
  }
  const growth = peaks.at(-1)! / peaks[(rounds - 1) >> 1]!;
  const cpu = (await cpuSecondsOf(server.child.pid!)) - cpuAtStart;
  console.log(`\nSeconds of audio for a second of the server's CPU time: ${(allAudio / cpu).toFixed(0)}`);
  console.log(`Every client ahead of real time: ${ahead ? "yes" : "NO"}`);
  console.log(
    `Memory flat: ${growth <= FLAT ? "yes" : "NO"} (the last round has ${growth.toFixed(2)} of the middle one)`,
  );
  if (!ahead || growth > FLAT) process.exitCode = 1;
} finally {
  await server.stop();
}
