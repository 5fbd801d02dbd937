// The costliest texts within the limits of `syntagm serve`: how long does each make another client wait, and how much
// memory does the server take? With one thread the other client cannot avoid the costly one.
// Two, which is the default, take more memory.
import { setTimeout as sleep } from "node:timers/promises";
import { parseArgs } from "node:util";
import { FORMAT_NAMES } from "../../packages/encoders/src/formats.ts";
import { listVoices } from "../../packages/engine/src/index.ts";
import { DEFAULT_SETTINGS } from "../../packages/server/src/settings.ts";
import { type Served, serve } from "../../test/e2e/served.ts";
import { ask, firstAudio, now, peakMegabytes } from "./client.ts";

const { values } = parseArgs({
  options: {
    jobs: { type: "string", default: "1,2" },
    /** How many clients send the costly text at once. */
    copies: { type: "string", default: "1" },
    /** How long they listen after their first audio. The longest texts last for hours, and repeat themselves. */
    seconds: { type: "string", default: "0.4" },
    /** Only the cases whose names match this. */
    only: { type: "string", default: "" },
  },
});

const TARGETS = { seconds: 1, megabytes: 400 };
/** The other client asks again this long after each reply. */
const PAUSE_MS = 20;
/** How often to ask whether the server is idle again. */
const MOST_TRIES = 500;

/** Each is repeated up to the limit. */
const TEXTS: Readonly<Record<string, string>> = {
  "one word of w": "w",
  "one word of syllables": "strala",
  capitals: "W",
  "lone letters": "w ",
  "no punctuation": "the ferry left the harbour ",
  commas: "a, ",
  hyphens: "w-",
  digits: "7",
  "large numbers": "777777777777777 ",
  money: "$777,777,777.77 ",
  address: "www.w7.ww/",
  emoji: "👩🏽‍❤️‍💋‍👨🏿🇬🇸🔣",
  "one emoji": "🤭",
  symbols: "%&§©±≥№‰",
  brackets: "([{",
  maths: "\\(\\frac{w^7}{\\sqrt{7}}\\)",
  accents: "e\u0301\u0302\u0303",
  ligatures: "ﷺ㎯",
  Cyrillic: "щ",
  unreadable: "你 a",
  "line ends": "w\n",
};

const filled = (unit: string, length: number = DEFAULT_SETTINGS.maxInput): string =>
  [...unit.repeat(length)].slice(0, length).join("");
const SLOWEST = { speed: 0.25, pitch: 12, input: filled(TEXTS["large numbers"]!) };

const CASES: readonly (readonly [name: string, body: object])[] = [
  ...Object.entries(TEXTS).map(([name, unit]) => [name, { ...SLOWEST, input: filled(unit) }] as const),
  ...[...FORMAT_NAMES, "aac"].map((response_format) => {
    const sample_rate = response_format === "mp3" ? 48_000 : 96_000;
    return [`${response_format} at ${sample_rate} Hz`, { ...SLOWEST, response_format, sample_rate }] as const;
  }),
  ["short text, sent whole", { ...SLOWEST, input: filled("‰7", 200), response_format: "flac", sample_rate: 96_000 }],
  ["timestamps", { ...SLOWEST, stream_format: "sse", timestamps: true }],
  ["fastest", { ...SLOWEST, speed: 4 }],
  ...listVoices().flatMap(({ name: voice }) =>
    ["w", "щ", "7"].map((unit) => [`${voice}: ${unit}`, { ...SLOWEST, input: filled(unit), voice }] as const),
  ),
];

/** The statuses of the costly requests, and the longest that another client waited meanwhile. */
async function disturb(server: Served, body: object): Promise<{ statuses: number[]; wait: number }> {
  let [wait, done] = [0, false];
  const costly = Promise.all(
    Array.from({ length: Number(values.copies) }, () => {
      let leaves: number | undefined;
      return ask(server, body, () => {
        leaves ??= now() + Number(values.seconds);
        return now() < leaves;
      });
    }),
  ).finally(() => (done = true));
  while (!done) {
    await sleep(PAUSE_MS);
    wait = Math.max(wait, await firstAudio(server, { input: "Hello." }));
  }
  // The server hears of a client's leaving only after the turn, and the next text must not overlap this one.
  const isBusy = async (): Promise<boolean> => (await (await fetch(`${server.baseURL}/health`)).json()).requests > 0;
  for (let tries = 0; tries < MOST_TRIES && (await isBusy()); tries++) await sleep(PAUSE_MS);
  return { statuses: await costly, wait };
}

async function measure(server: Served): Promise<void> {
  console.log("| Text | Status | Another client's longest wait, s | Peak MB so far |\n|---|---|---|---|");
  let [longest, failed] = [0, false];
  for (const [name, body] of CASES.filter(([each]) => each.match(values.only))) {
    const { statuses, wait } = await disturb(server, body);
    longest = Math.max(longest, wait);
    failed ||= statuses.some((status) => status >= 500);
    console.log(`| ${name} | ${[...new Set(statuses)]} | ${wait.toFixed(2)} | ${peakMegabytes(server).toFixed(0)} |`);
  }
  const peak = peakMegabytes(server);
  console.log(`\nLongest wait: ${longest.toFixed(2)} s, of ${TARGETS.seconds} allowed`);
  console.log(`Peak memory: ${peak.toFixed(0)} MB, of ${TARGETS.megabytes} allowed`);
  if (failed || longest > TARGETS.seconds || peak > TARGETS.megabytes) process.exitCode = 1;
}

for (const jobs of values.jobs.split(",")) {
  console.log(`\nWith --jobs ${jobs}\n`);
  const server = await serve(["--jobs", jobs]);
  await measure(server).finally(server.stop);
}
