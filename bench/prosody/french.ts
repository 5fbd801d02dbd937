// Prints a table of docs/figures.md for the speaker of asterisk-core-sounds-fr-g722: npx tsx bench/prosody/french.ts
import { readFileSync } from "node:fs";
import { french } from "@syntagm/language-fr";
import { analyzeCorpus } from "../../packages/builder/src/analysis/analyze-corpus.ts";
import { reportAccuracy } from "./report.ts";

const [folder = "/usr/share/asterisk/sounds/fr", cache] = process.argv.slice(2);
const language = french.create(readFileSync(french.dataUrl));
const { takes } = await analyzeCorpus(folder, { language, cache, sampleRate: 16_000 });
// The prompts have names, so they are numbered in order for every tenth to be held out.
const numbered = takes.map(({ sentences }, index) => ({ id: String(index + 1), sentences }));
console.log(reportAccuracy({ [`${takes.length} prompts`]: numbered }, language));
