// How the time and memory of `syntagm say`, as built in dist/, grow with the text, and what more jobs gain.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { loadavg, tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { markdownTable } from "../markdown-table.ts";

const { values } = parseArgs({
  options: {
    /** The size of the smaller text of each kind. */
    sentences: { type: "string", default: "200" },
    only: { type: "string" },
    /** Compares this many jobs with one, on the larger prose, in place of the table of sizes. */
    jobs: { type: "string" },
  },
});

const CLI = fileURLToPath(new URL("../../dist/cli.js", import.meta.url));
const REPORT_USAGE =
  'data:text/javascript,import{writeSync}from"node:fs";process.on("exit",()=>writeSync(3,JSON.stringify(process.resourceUsage())))';
const LINES = readFileSync(new URL("../benchmark/texts/tuning.txt", import.meta.url), "utf8")
  .trim()
  .split("\n");

const sentences = (count: number): string[] => Array.from({ length: count }, (_, i) => LINES[i % LINES.length]!);

/** Each makes a text that takes about as long to say as so many sentences. */
const KINDS: Readonly<Record<string, (count: number) => string>> = {
  prose: (count) => sentences(count).join("\n"),
  "no punctuation": (count) =>
    sentences(count)
      .join(" ")
      .toLowerCase()
      .replace(/[^a-z ]/g, ""),
  "one word": (count) =>
    sentences(count)
      .join("")
      .toLowerCase()
      .replace(/[^a-z]/g, ""),
  digits: (count) => "31415926".repeat(count),
  SSML: (count) =>
    `<speak>${sentences(count)
      .map((line, i) => `<s><mark name="${i}"/>${line}</s>`)
      .join("\n")}</speak>`,
};

const folder = mkdtempSync(join(tmpdir(), "syntagm-scaling-"));

function say(text: string, ...flags: string[]): { cpu: number; wall: number; megabytes: number } {
  writeFileSync(join(folder, "in.txt"), text);
  const ssml = text.startsWith("<speak") ? ["--ssml"] : [];
  const args = ["--import", REPORT_USAGE, CLI, "say", "-f", "in.txt", "-o", "out.wav", ...ssml, ...flags];
  const start = performance.now();
  const run = spawnSync(process.execPath, args, { cwd: folder, stdio: ["ignore", "ignore", "pipe", "pipe"] });
  if (run.status !== 0) throw new Error(`syntagm failed: ${run.stderr}`);
  const { userCPUTime, systemCPUTime, maxRSS }: NodeJS.ResourceUsage = JSON.parse(String(run.output[3]));
  return {
    cpu: (userCPUTime + systemCPUTime) / 1e6,
    wall: (performance.now() - start) / 1000,
    megabytes: maxRSS / 1024,
  };
}

function compareSizes(count: number): string[][] {
  const kinds = Object.entries(KINDS).filter(([name]) => !values.only || name === values.only);
  const rows = kinds.map(([name, make]) => {
    const [small, large] = [say(make(count), "--timings", "out.json"), say(make(10 * count), "--timings", "out.json")];
    const times = [small.cpu, large.cpu, large.cpu / small.cpu].map((value) => value.toFixed(1));
    return [name, ...times, small.megabytes.toFixed(0), large.megabytes.toFixed(0)];
  });
  return [["Text", "CPU s", "CPU s at 10×", "Ratio", "Peak MB", "Peak MB at 10×"], ...rows];
}

function compareJobs(count: number, jobs: string): string[][] {
  const runs = ["1", jobs].map((number) => ({ number, ...say(KINDS.prose!(10 * count), "--jobs", number) }));
  const rows = runs.map(({ number, wall, cpu, megabytes }) => [
    number,
    ...[wall, runs[0]!.wall / wall, cpu].map((value) => value.toFixed(2)),
    megabytes.toFixed(0),
  ]);
  return [["Jobs", "Seconds", "Speed", "CPU s", "Peak MB"], ...rows];
}

try {
  const count = Number(values.sentences);
  console.log(markdownTable(values.jobs ? compareJobs(count, values.jobs) : compareSizes(count)));
  console.log(`\n${count} and ${10 * count} sentences; load average ${loadavg()[0]!.toFixed(1)}`);
} finally {
  rmSync(folder, { recursive: true });
}
