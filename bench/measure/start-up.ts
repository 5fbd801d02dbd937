// The start-up of the command and the library, and their memory, as built in dist/. docs/figures.md has the method.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { loadavg, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { markdownTable } from "../markdown-table.ts";

const { values: flags } = parseArgs({
  options: {
    /** The Node to measure. */
    node: { type: "string", default: process.execPath },
    voice: { type: "string" },
    /** `time` or `memory`. */
    only: { type: "string" },
    runs: { type: "string", default: "21" },
    /** The longest text, in sentences. A novel has about 6,000. */
    sentences: { type: "string", default: "6000" },
  },
});

const SENTENCE = "The ferry leaves at nine, so bring a coat.";
const dist = (name: string): URL => new URL(`../../dist/${name}`, import.meta.url);
const voice = flags.voice ? resolve(flags.voice) : "default";
const folder = mkdtempSync(join(tmpdir(), "syntagm-start-up-"));

/** Certificates named in the environment would add tens of milliseconds to every start of Node, and flatter the ratio. */
const env = { PATH: process.env.PATH, XDG_CACHE_HOME: folder };

function run(args: readonly string[], more = {}): { ms: number; stdout: string } {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(flags.node, args, { cwd: folder, env: { ...env, ...more } });
  if (status !== 0) throw new Error(`node ${args.join(" ")} failed: ${stderr}`);
  return { ms: performance.now() - start, stdout: String(stdout) };
}

function program(name: string, body: string): string {
  const start = `import { Synthesizer } from "${dist("index.js")}";\nconst voice = ${JSON.stringify(voice)};\n`;
  writeFileSync(join(folder, name), start + body);
  return name;
}

function times(): string[][] {
  const say = [fileURLToPath(dist("cli.js")), "say", SENTENCE, "--voice", voice, "-o", "out.wav"];
  const library = program(
    "first.mjs",
    `const speech = await (await Synthesizer.load({ voice })).synthesize("${SENTENCE}");
    (await import("node:fs")).writeFileSync("out.wav", speech.toWav());`,
  );
  const cases = Object.entries({
    "`node -e 0`": () => run(["-e", "0"]),
    "`syntagm say`": () => run(say),
    "`syntagm say`, with no code cache": () => run(say, { NODE_DISABLE_COMPILE_CACHE: "1" }),
    "The library": () => run([library]),
  });
  const rounds = Array.from({ length: Number(flags.runs) + 1 }, () => cases.map(([, start]) => start().ms)).slice(1);
  const medians = cases.map((_, i) => rounds.map((round) => round[i]!).sort((a, b) => a - b)[rounds.length >> 1]!);
  const rows = cases.map(([name], i) => [name, medians[i]!.toFixed(0), (medians[i]! / medians[0]!).toFixed(1)]);
  return [["Start to a first sentence written", "ms", "Ratio"], ...rows];
}

function memory(): string[][] {
  const lines = readFileSync(new URL("../benchmark/texts/tuning.txt", import.meta.url), "utf8")
    .trim()
    .split("\n");
  // The words move round, so that no sentence comes twice and the caches keep filling.
  const words = lines
    .join(" ")
    .toLowerCase()
    .match(/[a-z']+/g)!;
  const prose = Array.from({ length: Number(flags.sentences) }, (_, i) =>
    lines[i % lines.length]!.replace(/ [a-z]{4,}/, ` ${words[(7 * i) % words.length]}`),
  ).join("\n");
  const texts = {
    "A tenth": prose.slice(0, prose.length / 10),
    All: prose,
    "No punctuation": prose.toLowerCase().replace(/[^a-z']+/g, " "),
  };
  const reader = program(
    "read.mjs",
    `const text = (await import("node:fs")).readFileSync("in.txt", "utf8");
    for await (const _ of (await Synthesizer.load({ voice })).stream(text));`,
  );
  const say = [fileURLToPath(dist("cli.js")), "say", "-f", "in.txt", "--voice", voice, "-o", "out.wav"];
  const ways = {
    "`syntagm say --jobs 1`": [...say, "--jobs", "1"],
    "`syntagm say`, on every core": say,
    "`stream()`": [reader],
    "… with `node --max-semi-space-size=2`": ["--max-semi-space-size=2", reader],
  };
  writeFileSync(join(folder, "peak.cjs"), 'process.on("exit", () => console.log(process.resourceUsage().maxRSS));');
  const rows = Object.entries(ways).map(([name, args]) => [
    name,
    ...Object.values(texts).map((text) => {
      writeFileSync(join(folder, "in.txt"), text);
      return ((Number(run(["-r", "./peak.cjs", ...args]).stdout) * 1024) / 1e6).toFixed(0);
    }),
  ]);
  return [[`Peak MB, ${flags.sentences} sentences`, ...Object.keys(texts)], ...rows];
}

try {
  if (flags.only !== "memory") console.log(`${markdownTable(times())}\n`);
  if (flags.only !== "time") console.log(`${markdownTable(memory())}\n`);
  console.log(`Node ${run(["-v"]).stdout.trim()}; load average ${loadavg()[0]!.toFixed(1)}`);
} finally {
  rmSync(folder, { recursive: true });
}
