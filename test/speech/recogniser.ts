import { execFile } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { scratchFolder } from "../scratch-folder.ts";

/** Where Debian's `pocketsphinx-en-us` puts its model. */
const MODEL = process.env.POCKETSPHINX_MODEL || "/usr/share/pocketsphinx/model/en-us";

/** The only rate that the model takes. */
export const RECOGNISER_RATE = 16000;

/** The recogniser expects some silence around an utterance: a quarter of a second. */
const MARGIN = RECOGNISER_RATE / 4;

/** Whether to skip the tests that need PocketSphinx. Under CI they run regardless, and fail without it. */
export const noRecogniser = !process.env.CI && !existsSync(MODEL);

/** The words that PocketSphinx hears in each clip. Its general model of English knows nothing of the texts. */
export async function recognise(clips: readonly Float32Array[]): Promise<string[]> {
  const folder = scratchFolder();
  for (const [index, samples] of clips.entries()) {
    const pcm = new Int16Array(samples.length + 2 * MARGIN);
    for (const [i, sample] of samples.entries()) pcm[MARGIN + i] = Math.round(32767 * sample);
    writeFileSync(join(folder, `${index}.raw`), pcm);
  }
  writeFileSync(join(folder, "clips"), clips.map((_, index) => `${index}\n`).join(""));
  const flags = {
    hmm: join(MODEL, "en-us"),
    lm: join(MODEL, "en-us.lm.bin"),
    dict: join(MODEL, "cmudict-en-us.dict"),
    ctl: "clips",
    adcin: "yes",
    cepdir: ".",
    cepext: ".raw",
    hyp: "heard",
    // A narrower search than the default, for speed.
    fwdflat: "no",
    maxhmmpf: "3000",
  };
  const args = Object.entries(flags).flatMap(([name, value]) => [`-${name}`, value]);
  await promisify(execFile)("pocketsphinx_batch", args, { cwd: folder });
  const lines = readFileSync(join(folder, "heard"), "utf8").trimEnd().split("\n");
  return lines.map((line) => line.replace(/\(.*\)$/, "").trim());
}

/** Substitutions, deletions and insertions, as a share of the words that were said. */
export function wordErrorRate(said: readonly string[], heard: readonly string[]): number {
  const wordsOf = (text = ""): string[] => text.toLowerCase().match(/[a-z']+/g) ?? [];
  const errors = said.reduce((sum, text, i) => sum + editDistance(wordsOf(text), wordsOf(heard[i])), 0);
  return errors / wordsOf(said.join(" ")).length;
}

function editDistance(from: readonly string[], to: readonly string[]): number {
  let above = Array.from({ length: to.length + 1 }, (_, j) => j);
  for (const [i, word] of from.entries()) {
    const row = [i + 1];
    for (const [j, other] of to.entries())
      row.push(Math.min(above[j]! + (word === other ? 0 : 1), above[j + 1]! + 1, row[j]! + 1));
    above = row;
  }
  return above.at(-1)!;
}
