// Times every way in and out of the built package, on a small and a large text, beside Flite and eSpeak NG.
// Usage: npm run benchmark:ways -- [--text FILE] [--runs N] [--only PATTERN]. It needs Linux, for `taskset`.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { cpus, loadavg, tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import type * as Syntagm from "@syntagm/engine";
import { quantile } from "@syntagm/utterance";
import { launch, onPath } from "../../test/browser/chromium.ts";
import { file, serve as serveFolder } from "../../test/browser/server.ts";
import { serve } from "../../test/e2e/served.ts";
import { markdownTable } from "../markdown-table.ts";
import { DOCUMENTS } from "./documents.ts";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const TEXTS = `${ROOT}bench/benchmark/texts/`;
const { values: flags } = parseArgs({
  options: {
    text: { type: "string", default: `${TEXTS}tuning.txt` },
    runs: { type: "string", default: "1" },
    only: { type: "string", default: "" },
  },
});

/** Makes a job ready, and gives the part of it that is timed. That returns the seconds of speech which it dealt with. */
type Way = (text: string) => Promise<() => number | Promise<number>>;

/** The most text that one request to the server may hold. */
const REQUEST_CHARACTERS = 4096;
const EVERY_CORE = `0-${cpus().length - 1}`;
const folder = mkdtempSync(join(tmpdir(), "syntagm-ways-"));
const english = readFileSync(flags.text, "utf8");
const sentencesOf = (text: string): string[] => text.trim().split(/(?<=[.?!]["»]?)\s+/);
const { Synthesizer }: typeof Syntagm = await import(`${ROOT}dist/index.js`);
const tts = await Synthesizer.load();
const durations = new Map<string, number>();
const closers: (() => unknown)[] = [];

async function durationOf(text: string): Promise<number> {
  if (!durations.has(text)) durations.set(text, (await tts.synthesize(text)).duration);
  return durations.get(text)!;
}

function run(command: readonly string[], cores = "0"): void {
  const env = { PATH: process.env.PATH, XDG_CACHE_HOME: folder };
  const { status, stderr } = spawnSync("taskset", ["-c", cores, ...command], { cwd: folder, env });
  if (status !== 0) throw new Error(`${command.join(" ")} failed: ${stderr}`);
}

const syntagm = (...args: string[]): string[] => [process.execPath, `${ROOT}dist/cli.js`, ...args];

function wavSeconds(name: string): number {
  const path = join(folder, name);
  return (statSync(path).size - 44) / readFileSync(path).readUInt32LE(28);
}

/** A whole process that reads a file. Unless it writes out.wav, its speech is taken to be as long as the library's. */
function command(
  args: readonly string[],
  name = "in.txt",
  write = (text: string): string | Uint8Array => text,
  cores = "0",
): Way {
  return async (text) => {
    writeFileSync(join(folder, name), write(text));
    const known = args.includes("out.wav") ? undefined : await durationOf(text);
    return () => {
      run(args, cores);
      return known ?? wavSeconds("out.wav");
    };
  };
}

const say = (...more: string[]): string[] => syntagm("say", "-f", "in.txt", ...more);
/** The command starts no thread to speak less than 30,000 characters. */
const fivefold =
  (way: Way): Way =>
  (text) =>
    way(text === english ? `${text.trim()}\n\n`.repeat(5) : text);
const inLanguage = (voice: string, texts: string): Way => {
  const sentences = sentencesOf(readFileSync(TEXTS + texts, "utf8"));
  const asMany = (text: string): string =>
    sentencesOf(text)
      .map((_, i) => sentences[i % sentences.length])
      .join("\n");
  return command(say("--voice", voice, "-o", "out.wav"), "in.txt", asMany);
};

const tokens: Way = async (text) => async () => {
  async function* pieces(): AsyncGenerator<string> {
    yield* text.match(/.{1,4}/gs)!;
  }
  let seconds = 0;
  for await (const { duration } of tts.stream(pieces())) seconds += duration;
  return seconds;
};

let baseURL: string | undefined;
const served =
  (format: string): Way =>
  async (text) => {
    if (!baseURL) {
      const server = await serve(["--jobs", "1"]);
      closers.push(server.stop);
      ({ baseURL } = server);
    }
    const seconds = await durationOf(text);
    return async () => {
      for (const input of text.match(new RegExp(`.{1,${REQUEST_CHARACTERS - 1}}(?:\\s|$)`, "gs"))!) {
        const body = JSON.stringify({ model: "tts-1", voice: "heart", input, response_format: format });
        const headers = { "Content-Type": "application/json" };
        const response = await fetch(`${baseURL}/audio/speech`, { method: "POST", headers, body });
        if (!response.ok) throw new Error(await response.text());
        await response.arrayBuffer();
      }
      return seconds;
    };
  };

const inPage: Way = async (text) => {
  const [browser, site] = await Promise.all([launch(), serveFolder(ROOT)]);
  closers.push(() => browser.close(), site.close);
  site.routes.set("/index.html", file("<!doctype html>", "text/html"));
  const page = await browser.newPage();
  await page.goto(site.origin);
  await page.evaluate(
    'import("/dist/browser/web.js").then(async ({ Speaker }) => { speaker = await Speaker.load(); })',
  );
  return () => page.evaluate<number>(`speaker.synthesize(${JSON.stringify(text)}).then(({ duration }) => duration)`);
};

/** A voice needs a minute of speech, so the small corpus has thirty sentences. */
const built: Way = async (text) => {
  const lines =
    sentencesOf(text).length >= 30
      ? sentencesOf(text)
      : sentencesOf(readFileSync(`${TEXTS}paragraphs.txt`, "utf8")).slice(0, 30);
  const corpus = mkdtempSync(join(folder, "corpus-"));
  mkdirSync(join(corpus, "wavs"));
  let seconds = 0;
  for (const [index, line] of lines.entries()) {
    const speech = await tts.synthesize(line);
    writeFileSync(join(corpus, `wavs/${index}.wav`), speech.toWav());
    writeFileSync(join(corpus, `wavs/${index}.txt`), line);
    seconds += speech.duration;
  }
  return () => {
    run(syntagm("build-voice", corpus, "--language", "en", "--no-cache", "-o", `${corpus}.voice`));
    return seconds;
  };
};

const WAYS: Record<string, Way | false> = {
  "Flite `slt`": !!onPath(["flite"]) && command(["flite", "-voice", "slt", "-f", "in.txt", "-o", "out.wav"]),
  "Flite `kal16`": !!onPath(["flite"]) && command(["flite", "-voice", "kal16", "-f", "in.txt", "-o", "out.wav"]),
  "eSpeak NG": !!onPath(["espeak-ng"]) && command(["espeak-ng", "-f", "in.txt", "-w", "out.wav"]),
  "`say`, text to WAV": command(say("-o", "out.wav")),
  "… at 16 kHz": command(say("--sample-rate", "16000", "-o", "out.wav")),
  "… with `john`": command(say("--voice", "john", "-o", "out.wav")),
  "… with `sara`": inLanguage("sara", "uk-scoring.txt"),
  "… with `duna`": inLanguage("duna", "hu-speed.txt"),
  "… with `siwis`": inLanguage("siwis", "fr-scoring.txt"),
  ...Object.fromEntries(
    ["mp3", "opus", "flac", "ulaw", "m4b"].map((format) => [
      `\`say\`, text to ${format}`,
      command(say("--format", format, "-o", "out")),
    ]),
  ),
  ...Object.fromEntries(
    Object.entries(DOCUMENTS).map(([format, write]) => [
      `\`say\`, ${format} to WAV`,
      command(syntagm("say", "-f", `in.${format}`, "-o", "out.wav"), `in.${format}`, write),
    ]),
  ),
  "`say`, the text five times over, to WAV": fivefold(command(say("-o", "out.wav"))),
  "… on every core": fivefold(command(say("-o", "out.wav"), "in.txt", undefined, EVERY_CORE)),
  "`say`, text to mp3, on every core": command(say("-o", "out.mp3"), "in.txt", undefined, EVERY_CORE),
  "`say`, a plan to WAV": command(syntagm("say", "--plan", "in.json", "-o", "out.wav"), "in.json", (text) =>
    JSON.stringify(tts.plan(text)),
  ),
  "Loaded library, one word or the text": async (text) => async () =>
    (await tts.synthesize(text === english ? text : "Settings")).duration,
  "Loaded library, a stream of tokens": tokens,
  "Running server, WAV": served("wav"),
  "Running server, MP3": served("mp3"),
  "Loaded page, in Chromium": inPage,
  "`build-voice`": built,
};

async function measure(way: Way, text: string): Promise<{ ms: number; speed: number }> {
  const job = await way(text);
  const times: number[] = [];
  let seconds = 0;
  for (let round = 0; round < Number(flags.runs); round++) {
    const start = performance.now();
    seconds = await job();
    times.push(performance.now() - start);
  }
  const ms = quantile(times, 0.5);
  return { ms, speed: (1000 * seconds) / ms };
}

try {
  // These fill the command's code cache, and warm the library.
  run(syntagm("say", "Hello.", "-o", "out.wav"));
  await durationOf(english);
  const rows = [["Way", "One sentence, ms", "The text, s", "Times real time"]];
  for (const [name, way] of Object.entries(WAYS)) {
    if (!way || !new RegExp(flags.only).test(name)) continue;
    const [small, large] = [await measure(way, sentencesOf(english)[0]!), await measure(way, english)];
    console.error(name);
    rows.push([name, small.ms.toFixed(small.ms < 10 ? 1 : 0), (large.ms / 1000).toFixed(2), large.speed.toFixed(0)]);
  }
  console.log(markdownTable(rows));
  console.log(
    `\n${sentencesOf(english).length} sentences; Node ${process.version}; ${cpus()[0]!.model}; load average ${loadavg()[0]!.toFixed(1)}`,
  );
} finally {
  for (const close of closers) await close();
  rmSync(folder, { recursive: true });
}
