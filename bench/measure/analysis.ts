// Analyses an English corpus, and compares the result with its lab/ folder, if it has one, and with Praat.
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { serialize } from "node:v8";
import { english } from "@syntagm/language-en";
import { analyzeCorpus } from "../../packages/builder/src/analysis/analyze-corpus.ts";
import { listCorpus } from "../../packages/builder/src/corpus/list-corpus.ts";
import { compareWithLabels } from "./label-agreement.ts";

const { positionals, values } = parseArgs({ allowPositionals: true, options: { save: { type: "string" } } });
const [folder] = positionals;
if (!folder) throw new Error("usage: tsx bench/measure/analysis.ts CORPUS [--save FILE]");
const percent = (part: number, whole: number): string => `${((100 * part) / whole).toFixed(1)}%`;

const before = process.cpuUsage();
const corpus = await analyzeCorpus(folder, { language: english.create(readFileSync(english.dataUrl)) });
const { user, system } = process.cpuUsage(before);
const { takes, dropped, sampleRate } = corpus;
const hours = takes.reduce((sum, take) => sum + take.samples.length, 0) / sampleRate / 3600;
const phones = takes.flatMap((take) => take.phones);
console.log(`CPU seconds for an hour: ${((user + system) / 1e6 / hours).toFixed(0)}`);
console.log(`peak memory: ${(process.resourceUsage().maxRSS / 1024).toFixed(0)} MB`);
console.log(`takes: ${takes.length}; dropped: ${dropped.map(({ id }) => id).join(", ") || "none"}`);
console.log(`suspect phones: ${percent(phones.filter(({ suspect }) => suspect).length, phones.length)}`);
if (values.save) writeFileSync(values.save, serialize(corpus));

if (existsSync(join(folder, "lab"))) {
  const compared = takes.map((take) => compareWithLabels(take, sampleRate, join(folder, "lab", `${take.id}.lab`)));
  const errors = Float64Array.from(compared.flatMap((take) => take.errors.map(({ ms }) => ms))).sort();
  const boundaries = compared.reduce((sum, take) => sum + take.boundaries, 0);
  const offset = errors[errors.length >> 1]!;
  console.log(`boundaries paired: ${percent(errors.length, boundaries)}; median offset: ${offset.toFixed(1)} ms`);
  for (const limit of [10, 20, 25]) {
    const near = errors.filter((ms) => Math.abs(ms - offset) <= limit).length;
    console.log(`within ${limit} ms: ${percent(near, errors.length)} of those, ${percent(near, boundaries)} of all`);
  }
}

const paths = new Map((await listCorpus(folder)).entries.map(({ id, path }) => [id, path]));
const scratch = mkdtempSync(join(tmpdir(), "syntagm-pitch-"));
try {
  const tracks = join(scratch, "tracks.json");
  const heldOut = takes.filter(({ id }) => id.endsWith("0"));
  writeFileSync(tracks, JSON.stringify(heldOut.map(({ id, f0 }) => ({ path: paths.get(id), f0: [...f0] }))));
  execFileSync(fileURLToPath(new URL("../judge/run", import.meta.url)), ["pitch", tracks], { stdio: "inherit" });
} finally {
  rmSync(scratch, { recursive: true });
}
