// What a page waits for before its first word, in Chromium, as a Markdown table. docs/figures.md has the method.
import { readFileSync } from "node:fs";
import { loadavg } from "node:os";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import type { Page } from "playwright-core";
import { launch } from "../../test/browser/chromium.ts";
import { markdownTable } from "../markdown-table.ts";
import { serveSlowly } from "./slow-link.ts";

/** See page/visit.js. Times are by `Date.now`. */
interface Visit {
  readonly start: number;
  readonly loaded: number;
  readonly firstWord: number;
  readonly gapsMs: readonly number[];
}
declare function visit(options: object, text: string, toTheEnd: boolean): Promise<Visit>;
declare function twoSpeakers(options: object, text: string): Promise<[number, number]>;

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const LINK = { bitsPerSecond: 10e6, roundTripMs: 50 };
const LATER_VISITS = 5;
const PARAGRAPH =
  "The ferry to the outer islands leaves at a quarter past nine, weather permitting. Bring a coat. " +
  "Most visitors spend the morning at the lighthouse, and then walk along the cliffs to the old fishing village. " +
  "Would you like me to book two tickets? They cost $18 each.";

const { values: flags } = parseArgs({
  options: {
    /** A file to load in place of the default voice. */
    voice: { type: "string" },
    /** A text to speak in place of the paragraph. */
    text: { type: "string", default: PARAGRAPH },
    /** Measures only the first word of a first visit, loaded progressively. */
    quick: { type: "boolean" },
    /** Another built checkout, whose whole load of its own default voice is measured too. */
    beside: { type: "string" },
  },
});

const ms = (value: number): string => `${value.toFixed(0)} ms`;
const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(bytes < 1e7 ? 2 : 1)} MB`;
const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1]!;

/** Waits until the cache has both the voice and its language. */
async function untilKept(page: Page): Promise<void> {
  const isKept = async (): Promise<boolean> => (await (await caches.open("syntagm-1")).keys()).length === 2;
  while (!(await page.evaluate(isKept))) await page.waitForTimeout(250);
}

async function measure(folder: string, options: object): Promise<Record<string, string>> {
  const files = new Map<string, Uint8Array>([
    ["/index.html", Buffer.from('<!doctype html><link rel="icon" href="data:,"><script src="/visit.js"></script>')],
    ["/visit.js", readFileSync(new URL("page/visit.js", import.meta.url))],
  ]);
  if (flags.voice) files.set("/given.voice", readFileSync(flags.voice));
  const site = await serveSlowly(folder, files, LINK);
  const browser = await launch({ autoplay: true, args: ["--enable-blink-features=ForceEagerMeasureMemory"] });
  try {
    const page = await browser.newPage();
    const come = async (toTheEnd: boolean): Promise<Visit> => {
      await page.goto(`${site.origin}/index.html`);
      return page.evaluate((task) => visit(...task), [options, flags.text, toTheEnd] as const);
    };
    const first = await come(!flags.quick);
    const inTime = (time: number): boolean => time >= first.start && time <= first.firstWord;
    const bytesOf = (ending: string): string =>
      megabytes(
        site.sent.reduce((sum, { time, bytes, path }) => sum + (inTime(time) && path.endsWith(ending) ? bytes : 0), 0),
      );
    const firstVisit = {
      "Bytes before the first word": bytesOf(""),
      "Of which voice, language, code": [".voice", ".bin", ".js"].map(bytesOf).join(", "),
      "Requests before the first word": String(site.requests.filter(inTime).length),
      "First visit: load": ms(first.loaded - first.start),
      "First visit: first word": ms(first.firstWord - first.start),
    };
    if (flags.quick) return firstVisit;
    await untilKept(page);
    const later: Visit[] = [];
    while (later.length < LATER_VISITS) later.push(await come(false));
    await page.reload();
    const [one, two] = await page.evaluate((task) => twoSpeakers(...task), [options, flags.text] as const);
    return {
      ...firstVisit,
      "Gaps in the paragraph": first.gapsMs.map(ms).join(", ") || "none",
      "Later visit: load": ms(median(later.map(({ start, loaded }) => loaded - start))),
      "Later visit: first word": ms(median(later.map(({ start, firstWord }) => firstWord - start))),
      "Memory with one speaker": megabytes(one),
      "More for a second speaker": megabytes(two - one),
    };
  } finally {
    await browser.close();
    site.close();
  }
}

const voice = flags.voice ? "given.voice" : "default";
const columns = new Map([["Progressive", await measure(ROOT, { voice, progressive: true })]]);
if (!flags.quick) columns.set("Whole", await measure(ROOT, { voice }));
if (flags.beside) columns.set("Beside", await measure(flags.beside, {}));
const figures = [...columns.values()];
const rows = Object.keys(figures[0]!).map((figure) => [figure, ...figures.map((column) => column[figure]!)]);
console.log(markdownTable([["", ...columns.keys()], ...rows]));
console.log(`\nLoad average ${loadavg()[0]!.toFixed(1)}`);
