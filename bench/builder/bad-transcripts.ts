// Spoils one transcript in twenty of an English corpus, and counts the takes that are caught and the good ones that are lost.
// With --judge, it also compares the word errors of the voices from the clean and the spoilt corpus.
import { mkdirSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { parseArgs } from "node:util";
import { loadLanguage } from "@syntagm/engine/internal";
import { analyzeCorpus } from "../../packages/builder/src/analysis/analyze-corpus.ts";
import { listCorpus } from "../../packages/builder/src/corpus/list-corpus.ts";
import { build, judge, RESULTS } from "./judged-voices.ts";

const EVERY = 20;
const FAULTS: Readonly<Record<string, (own: string[], other: string[]) => string[]>> = {
  swapped: (_, other) => other,
  /** The transcript lacks the last quarter of the words. */
  short: (own) => own.slice(0, -Math.ceil(own.length / 4)),
  /** It has two words that were never said. */
  long: (own, other) => [...own, ...other.slice(-2)],
};

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { fault: { type: "string", default: "swapped" }, judge: { type: "boolean" } },
});
const [folder] = positionals;
const kinds = values.fault.split(",");
if (!folder || kinds.some((kind) => !FAULTS[kind]))
  throw new Error("usage: tsx bench/builder/bad-transcripts.ts CORPUS [--fault swapped,short,long] [--judge]");

const { entries } = await listCorpus(folder);
const chosen = entries.filter((_, index) => index % EVERY === EVERY >> 1);
const spoilt = new Map(
  chosen.map(({ id, text }, index) => {
    const kind = kinds[index % kinds.length]!;
    const other = chosen[(index + (chosen.length >> 1)) % chosen.length]!.text;
    return [id, { kind, text: FAULTS[kind]!(text.split(" "), other.split(" ")).join(" ") }];
  }),
);
mkdirSync(RESULTS, { recursive: true });
const transcripts = join(RESULTS, "spoilt.csv");
writeFileSync(transcripts, entries.map(({ id, text }) => `${id}|${spoilt.get(id)?.text ?? text}\n`).join(""));

const { dropped } = values.judge
  ? await build(`${basename(folder)}-spoilt`, folder, { transcripts })
  : await analyzeCorpus(folder, { language: await loadLanguage("en"), transcripts });
for (const kind of kinds) {
  const caught = dropped.filter(({ id }) => spoilt.get(id)?.kind === kind).length;
  console.log(`${kind}: caught ${caught} of ${[...spoilt.values()].filter((one) => one.kind === kind).length}`);
}
const lost = dropped.filter(({ id }) => !spoilt.has(id)).map(({ id }) => id);
console.log(`others dropped: ${lost.length} of ${entries.length - spoilt.size} (${lost.join(", ")})`);
if (values.judge) {
  await build(`${basename(folder)}-all`, folder);
  judge([`${basename(folder)}-all`, `${basename(folder)}-spoilt`], 100);
}
