// Measures syntagm/web beside meSpeak and Flite in Chromium, and prints a Markdown table. docs/figures.md has the method.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { gzipSync } from "node:zlib";
import type { Browser, Page } from "playwright-core";
import { launch } from "../../test/browser/chromium.ts";
import { file, serve } from "../../test/browser/server.ts";
import { fetchPeers } from "./peers.ts";

/** See page/measure.js. */
declare const bench: {
  load(name: string, voice: string): Promise<number>;
  firstAudio(sentence: string): Promise<number>;
  read(sentences: string[], timesFaster: number): Promise<number>;
  memoryAfter(texts: string[], timesFaster: number, together: number): Promise<number>;
};

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const SYSTEMS = ["syntagm", "mespeak", "flite"];
const READING_SECONDS = 600;
const FIRST_AUDIO_TRIES = 21;
const MEMORY_AFTER = [100, 500, 1000];
/** How much faster than life the clock runs. */
const SPEED = { reading: 30, utterances: 200 };
const LONG_SENTENCE =
  "Although the morning had started with a thin, cold rain that kept most of the village indoors, the fishermen went " +
  "down to the harbour as they always did, checked their nets and engines one by one, argued for a while about the " +
  "price of fuel, and then put out to sea before the church clock had finished striking six.";

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { voice: { type: "string" }, "real-time": { type: "boolean" }, quick: { type: "boolean" } },
});
const names = positionals.length > 0 ? positionals : SYSTEMS;
if (names.some((name) => !SYSTEMS.includes(name))) throw new Error(`the systems are ${SYSTEMS.join(", ")}`);
const sentences = readFileSync(join(ROOT, "bench/benchmark/texts/tuning.txt"), "utf8").trim().split("\n");

const ms = (value: number): string => `${value.toFixed(0)} ms`;

interface TraceEvent {
  readonly name: string;
  readonly pid: number;
  readonly tid: number;
  /** Microseconds on the wall clock, and of the thread's CPU time. */
  readonly dur?: number;
  readonly tdur?: number;
  readonly args?: { readonly name?: string };
}

async function reading(browser: Browser, page: Page): Promise<Record<string, string>> {
  const speed = flags["real-time"] ? 1 : SPEED.reading;
  await browser.startTracing(page, { categories: ["disabled-by-default-devtools.timeline"] });
  let seconds = 0;
  for (let text = sentences; seconds < READING_SECONDS; text = sentences.slice(0, 20))
    seconds += await page.evaluate(([text, speed]) => bench.read(text, speed), [text, speed] as const);
  const events = JSON.parse((await browser.stopTracing()).toString()).traceEvents as TraceEvent[];
  const thread = ({ pid, tid }: TraceEvent): string => `${pid} ${tid}`;
  const main = new Set(events.filter(({ args }) => args?.name === "CrRendererMain").map(thread));
  const tasks = events.filter((event) => event.name === "RunTask" && main.has(thread(event)));
  if (tasks.length === 0) throw new Error("the trace has no tasks of the main thread");
  const longest = (key: "dur" | "tdur"): string =>
    ms(tasks.reduce((most, task) => Math.max(most, task[key] ?? 0), 0) / 1000);
  return {
    "Length of the reading": `${(seconds / 60).toFixed(1)} min`,
    "Longest main-thread task (its CPU time)": `${longest("dur")} (${longest("tdur")})`,
    "Main-thread tasks over 50 ms": String(tasks.filter(({ dur = 0 }) => dur > 50_000).length),
  };
}

async function memory(name: string, page: Page): Promise<Record<string, string>> {
  const texts = Array.from({ length: MEMORY_AFTER.at(-1)! }, (_, i) => {
    const words = sentences[i % sentences.length]!.split(" ");
    return words
      .slice(Math.floor(i / sentences.length) % (words.length - 1))
      .slice(0, 3)
      .join(" ");
  });
  const sizes: string[] = [];
  for (const [i, count] of MEMORY_AFTER.entries()) {
    // Only Syntagm has a queue.
    const task = [texts.slice(MEMORY_AFTER[i - 1] ?? 0, count), SPEED.utterances, name === "syntagm" ? 10 : 1] as const;
    sizes.push(((await page.evaluate((task) => bench.memoryAfter(...task), task)) / 1e6).toFixed(1));
  }
  return { [`Memory after ${MEMORY_AFTER.join(", ")} utterances`]: `${sizes.join(", ")} MB` };
}

async function measure(name: string): Promise<Record<string, string>> {
  // Syntagm needs no isolation, but the browser measures memory only with it.
  const site = await serve(ROOT, {
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Embedder-Policy": "require-corp",
  });
  const html = '<!doctype html><body><script type="module" src="/bench/web/page/measure.js"></script>';
  site.routes.set("/index.html", file(html, "text/html"));
  const voice = flags.voice ? readFileSync(flags.voice) : undefined;
  if (voice) site.routes.set("/given.voice", file(voice));
  const browser = await launch({ autoplay: true, args: ["--enable-blink-features=ForceEagerMeasureMemory"] });
  try {
    const page = await browser.newPage();
    await page.goto(site.origin);
    site.downloads.length = 0;
    const load = await page.evaluate((task) => bench.load(...task), [name, voice ? "given.voice" : "default"] as const);
    const fetched = site.downloads.filter((path) => path !== "/favicon.ico");
    const gzipped = (paths: string[]): string => {
      const files = paths.map((path) => (path === "/given.voice" ? voice! : readFileSync(join(ROOT, path))));
      return `${Math.round(files.reduce((sum, bytes) => sum + gzipSync(bytes).length, 0) / 1000)} kB`;
    };
    const firstAudio = (sentence: string) => page.evaluate((sentence) => bench.firstAudio(sentence), sentence);
    const times: number[] = [];
    for (const sentence of sentences.slice(0, FIRST_AUDIO_TRIES)) times.push(await firstAudio(sentence));
    const sorted = times.toSorted((a, b) => a - b);
    return {
      "Code, gzipped": gzipped(fetched.filter((path) => /\.(?:js|wasm)$/.test(path))),
      "All files, gzipped": gzipped(fetched),
      "Load from this machine": ms(load),
      "First audio: the first call": ms(times[0]!),
      "First audio: median (worst)": `${ms(sorted[sorted.length >> 1]!)} (${ms(sorted.at(-1)!)})`,
      [`First audio: a sentence of ${LONG_SENTENCE.split(" ").length} words`]: ms(await firstAudio(LONG_SENTENCE)),
      ...(!flags.quick && { ...(await reading(browser, page)), ...(await memory(name, page)) }),
    };
  } finally {
    await browser.close();
    site.close();
  }
}

if (names.some((name) => name !== "syntagm")) await fetchPeers(ROOT);
const columns: Record<string, string>[] = [];
for (const name of names) {
  console.error(`Measuring ${name}…`);
  columns.push(await measure(name));
}
const rows = Object.keys(columns[0]!).map((figure) => [figure, ...columns.map((column) => column[figure])]);
for (const cells of [["", ...names], ["---", ...names.map(() => "---:")], ...rows])
  console.log(`| ${cells.join(" | ")} |`);
