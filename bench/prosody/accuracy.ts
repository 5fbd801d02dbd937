// Prints tables of docs/figures.md: npx tsx bench/prosody/accuracy.ts
import { readFileSync } from "node:fs";
import { english } from "@syntagm/language-en";
import { analyzeCorpus } from "../../packages/builder/src/analysis/analyze-corpus.ts";
import { sharedData } from "../../test/shared-data.ts";
import { reportPhrasing } from "./phrasing.ts";
import { reportAccuracy } from "./report.ts";

function dataPath(name: string): string {
  const path = sharedData(name);
  if (!path) throw new Error(`no ${name} in the data folder: set SYNTAGM_DATA`);
  return path;
}

const language = english.create(readFileSync(english.dataUrl));
const takesOf = async (speaker: string) =>
  (await analyzeCorpus(dataPath(`speech/arctic-${speaker}`), { language })).takes;
console.log(`${reportAccuracy({ slt: await takesOf("slt"), bdl: await takesOf("bdl") }, language)}\n`);
console.log(reportPhrasing(dataPath("text/prominence-en/dev.txt"), language));
