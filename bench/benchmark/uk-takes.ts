// Writes some of the speaker's own sentences, and their text, in the form that the judge scores. See docs/figures.md.
import { mkdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { loadLanguage } from "@syntagm/engine/internal";
import { pronounceLine } from "@syntagm/linguistic";
import wavefile from "wavefile";
import { decodeAudio } from "../../packages/builder/src/audio/decode-audio.ts";
import { listCorpus } from "../../packages/builder/src/corpus/list-corpus.ts";

/** As long as the sentences that the voice is scored on. */
const WORDS = { least: 4, most: 9 };
const TAKES = 50;

const [corpus, folder] = process.argv.slice(2);
if (!corpus || !folder) throw new Error("give the corpus's folder, and a folder for the results");
const language = await loadLanguage("uk");
const fitting = (await listCorpus(corpus)).entries
  .map(({ text, path }) => ({ path, words: pronounceLine(text, language, "words") }))
  .filter(({ words }) => words.split(" ").length >= WORDS.least && words.split(" ").length <= WORDS.most);
const chosen = Array.from({ length: TAKES }, (_, index) => fitting[Math.floor((index * fitting.length) / TAKES)]!);
await mkdir(folder, { recursive: true });
for (const [index, { path }] of chosen.entries()) {
  const { samples, sampleRate } = await decodeAudio(await readFile(path));
  const wav = new wavefile.WaveFile();
  wav.fromScratch(1, sampleRate, "32f", samples);
  await writeFile(join(folder, `${String(index + 1).padStart(4, "0")}.wav`), wav.toBuffer());
}
await writeFile(join(folder, "text.txt"), chosen.map(({ words }) => `${words}\n`).join(""));
