// Judges voices from 5, 10 and 20 minutes of an English corpus against the voice from all of it, on the Harvard
// sentences, or with --text tuning on those that changes may be tried on. The takes are chosen as the built-in
// script's sentences are. Those whose number ends in 0 are left out.
import { basename } from "node:path";
import { parseArgs } from "node:util";
import { loadLanguage } from "@syntagm/engine/internal";
import { measureLength } from "../../packages/builder/src/audio/audio-file.ts";
import { listCorpus } from "../../packages/builder/src/corpus/list-corpus.ts";
import { selectScript } from "../../packages/builder/src/script/select-script.ts";
import { build, judge } from "./judged-voices.ts";

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: {
    limit: { type: "string", default: "100" },
    minutes: { type: "string", default: "20,10,5" },
    text: { type: "string", default: "harvard" },
  },
});
const [folder] = positionals;
if (!folder)
  throw new Error("usage: tsx bench/builder/short-voices.ts CORPUS [--limit N] [--minutes 20,10,5] [--text tuning]");
const lengths = values.minutes.split(",").map(Number);

const entries = (await listCorpus(folder)).entries.filter(({ id }) => !id.endsWith("0"));
const lettersOf = (text: string): string => text.toLowerCase().replace(/\P{L}/gu, "");
const byText = new Map(entries.map((entry) => [lettersOf(entry.text), entry]));
const text = entries.map((entry) => entry.text).join("\n\n");

/** For each take, the minutes that have been recorded once it is. */
const reached = new Map<string, number>();
let recorded = 0;
const language = await loadLanguage("en");
for (const line of selectScript(text, { language, minutes: 2 * Math.max(...lengths), soundsFirst: true })) {
  const entry = byText.get(lettersOf(line));
  if (!entry) continue;
  recorded += (await measureLength({ path: entry.path, limit: Infinity })) / 60;
  reached.set(entry.id, recorded);
}

const labels: string[] = [];
for (const minutes of [undefined, ...lengths]) {
  const label = `${basename(folder)}-${minutes ?? "all"}`;
  const include = (id: string): boolean => (minutes ? (reached.get(id) ?? Infinity) <= minutes : !id.endsWith("0"));
  const { voice, used, verdict } = await build(label, folder, { include, network: true });
  console.log(
    `${label}: ${used.length} takes, ${verdict.minutes.toFixed(1)} min, ${(voice.length / 1e6).toFixed(1)} MB`,
  );
  labels.push(label);
}
judge(labels, Number(values.limit), "both", values.text);
