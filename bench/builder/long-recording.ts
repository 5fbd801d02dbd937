// Joins an English corpus into one recording and one text, each of which lacks a twentieth of the sentences, and counts
// how much the builder keeps. With --judge, it also compares that voice's word errors with the separate files'.
import { join } from "node:path";
import { parseArgs } from "node:util";
import { loadLanguage } from "@syntagm/engine/internal";
import { analyzeCorpus } from "../../packages/builder/src/analysis/analyze-corpus.ts";
import { listCorpus } from "../../packages/builder/src/corpus/list-corpus.ts";
import { joinCorpus, scoreCuts } from "./joined-corpus.ts";
import { build, judge, RESULTS } from "./judged-voices.ts";

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { limit: { type: "string" }, judge: { type: "boolean", default: false } },
});
const [source] = positionals;
if (!source) throw new Error("usage: tsx bench/builder/long-recording.ts CORPUS [--limit SENTENCES] [--judge]");

const entries = (await listCorpus(source)).entries.slice(0, Number(values.limit ?? Infinity));
const folder = join(RESULTS, "joined");
const placed = await joinCorpus(entries, folder);
const cache = join(RESULTS, "joined.cache");
const { alignments, sampleRate } = await analyzeCorpus(folder, { language: await loadLanguage("en"), jobs: 1, cache });
const takes = alignments
  .filter(({ fault }) => !fault)
  .map(({ take: { text, phones }, offset }) => ({
    text,
    start: offset + phones[0]!.start / sampleRate,
    end: offset + phones.at(-1)!.end / sampleRate,
  }));
const { kept, wrong } = scoreCuts(placed, takes);
console.log(
  `${(placed.at(-1)!.end / 60).toFixed(0)} minutes: ${(100 * kept).toFixed(1)}% of the matching speech is kept`,
);
console.log(`${takes.length} takes, of which ${wrong.length} have the wrong words`);
const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
console.log(
  `${((userCPUTime + systemCPUTime) / 1e6).toFixed(0)} s of CPU, ${(maxRSS / 1e3).toFixed(0)} MB at the peak`,
);

if (values.judge) {
  const ids = new Set(entries.map(({ id }) => id));
  await build("separate", source, { include: (id) => ids.has(id) });
  await build("joined", folder);
  judge(["separate", "joined"], 360, "words", "harvard");
}
