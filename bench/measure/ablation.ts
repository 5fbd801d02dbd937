// Writes variants of a built, pruned voice that each lack one thing, for the benchmark to compare. See docs/figures.md.
// usage: tsx bench/measure/ablation.ts VOICE CORPUS [CACHE]
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { loadLanguage } from "@syntagm/engine/internal";
import { readVoice, type Voice, writeVoice } from "@syntagm/voice";
import { analyzeCorpus } from "../../packages/builder/src/analysis/analyze-corpus.ts";
import { packVoice } from "../../packages/builder/src/pack-voice.ts";
import { recordedUnits } from "../../packages/builder/src/units/recorded-units.ts";
import { RESULTS } from "../builder/judged-voices.ts";

const [path, folder, cache] = process.argv.slice(2);
if (!path || !folder) throw new Error("usage: tsx bench/measure/ablation.ts VOICE CORPUS [CACHE]");
const built = readFileSync(path);
const voice = readVoice(built);

function save(label: string, variant: Voice): number {
  const bytes = writeVoice(variant);
  mkdirSync(RESULTS, { recursive: true });
  writeFileSync(join(RESULTS, `${label}.voice`), bytes);
  console.log(`${join(RESULTS, `${label}.voice`)}: ${(bytes.length / 1e6).toFixed(1)} MB`);
  return bytes.length;
}

save("no-network", { ...voice, network: [] });

const language = await loadLanguage(voice.description.language);
const units = recordedUnits(
  await analyzeCorpus(folder, { language, cache, sampleRate: voice.recordings.sampleRate }),
  language.phones,
  voice.inventory.medianHz,
);
const { accent, duration, intonation, network, weights, reflections, description } = voice;
const planner = { language, voice: { accent, duration, intonation } };
const withFirst = (sentences: number): Promise<Voice> =>
  packVoice(
    { planner, network, weights, reflections, units: { ...units, sentences: units.sentences.slice(0, sentences) } },
    description,
    {},
  );

const wholeSize = save("unpruned", await withFirst(units.sentences.length));
// The other way to reach the size: stop recording early. A script's first sentences are its best.
const lengths = units.sentences.map(({ usable }) => usable.length);
let allowed = (lengths.reduce((sum, length) => sum + length) * built.length) / wholeSize;
save(
  "shorter-script",
  await withFirst(
    lengths.findIndex((length) => {
      allowed -= length;
      return allowed < 0;
    }),
  ),
);
