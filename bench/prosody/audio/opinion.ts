import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { wavData, wavHeader } from "@syntagm/engine/internal";
import { COMMUNICATIVE_TYPES } from "@syntagm/utterance";
import type { Trial } from "./cues.ts";
import { inScratchFolder, runJudge } from "./judge.ts";
import { planAs } from "./types.ts";

/** The judge's tables for the same phrases as each type, and their differences from finality. */
export function scoreTypes(trial: Trial): Promise<string> {
  const { phrases } = trial.texts;
  return inScratchFolder(async (folder) => {
    for (const type of COMMUNICATIVE_TYPES) {
      mkdirSync(join(folder, type));
      for (const [index, phrase] of phrases.entries()) {
        const { samples, sampleRate, words } = await trial.tts.render(planAs(trial, phrase, type));
        // What follows an open phrase is cut off, so that every type is scored on the same words.
        const sequel = words[phrase.split(" ").length];
        const kept = sequel ? samples.subarray(0, Math.floor(sequel.startTime * sampleRate)) : samples;
        const wav = Buffer.concat([wavHeader(sampleRate, kept.length), wavData(kept)]);
        writeFileSync(join(folder, type, `${String(index + 1).padStart(4, "0")}.wav`), wav);
      }
    }
    writeFileSync(join(folder, "phrases.txt"), phrases.join("\n"));
    return runJudge(["score", "phrases.txt", ...COMMUNICATIVE_TYPES, "--only", "opinion", "--paired"], folder);
  });
}
