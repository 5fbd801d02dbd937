// Spoils an English corpus with hiss or hum, and has the judge score the clean takes, the
// spoilt ones and the restored ones. With --voices it builds a voice from each, and scores those instead.
// The spoilt come first, so the paired differences are what restoration wins and what the fault lost.
import { execFileSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { condition } from "../../packages/builder/src/analysis/condition.ts";
import { loadRecording } from "../../packages/builder/src/analysis/take.ts";
import type { Recording } from "../../packages/builder/src/audio/recording.ts";
import { listCorpus } from "../../packages/builder/src/corpus/list-corpus.ts";
import { seededRandom } from "../../packages/builder/src/random.ts";
import { surveyRecording } from "../../packages/builder/src/survey/measure.ts";
import { screenTakes } from "../../packages/builder/src/survey/screen.ts";
import { wavData, wavHeader } from "../../packages/engine/src/internal.ts";
import { build, judge, RESULTS } from "./judged-voices.ts";

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: {
    fault: { type: "string", default: "hiss" },
    limit: { type: "string", default: "30" },
    voices: { type: "boolean", default: false },
  },
});
const random = seededRandom(20);
const gaussian = (): number => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());

/** Each gives a sample of a take, whose RMS level is `rms`, with the fault. */
const FAULTS: Record<string, (take: Recording, i: number, rms: number) => number> = {
  // White noise, 20 dB under the take.
  hiss: ({ samples }, i, rms) => samples[i]! + 0.1 * rms * gaussian(),
  // Three harmonics of 50 Hz, 25 dB under it.
  hum: ({ samples, sampleRate }, i, rms) =>
    [1, 2, 3].reduce((sum, k) => sum + 0.046 * rms * Math.sin((2 * Math.PI * 49.98 * k * i) / sampleRate), samples[i]!),
  // Twelve harmonics of 60 Hz, as from a ground loop, 20 dB under it.
  buzz: ({ samples, sampleRate }, i, rms) => {
    let sum = samples[i]!;
    for (let k = 1; k <= 12; k++) sum += 0.041 * rms * Math.sin((2 * Math.PI * 60.02 * k * i) / sampleRate + k * k);
    return sum;
  },
};
const [[source], spoil] = [positionals, FAULTS[values.fault]];
if (!source || !spoil)
  throw new Error("usage: tsx bench/builder/restoration.ts CORPUS [--fault hiss|hum|buzz] [--limit TAKES] [--voices]");

const entries = (await listCorpus(source)).entries.slice(0, Number(values.limit));
const nameOf = (index: number): string => String(index + 1).padStart(4, "0");

function write(label: string, takes: readonly Recording[]): string {
  const folder = join(RESULTS, label);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (const [index, { samples, sampleRate }] of takes.entries())
    writeFileSync(
      join(folder, `${nameOf(index)}.wav`),
      Buffer.concat([wavHeader(sampleRate, samples.length), wavData(samples)]),
    );
  writeFileSync(join(folder, "metadata.csv"), entries.map(({ text }, index) => `${nameOf(index)}|${text}\n`).join(""));
  return folder;
}

const levelled = (take: Recording, restoration?: Parameters<typeof condition>[2]): Recording => ({
  ...take,
  samples: condition(take, take.sampleRate, restoration).samples,
});
const clean = (await Promise.all(entries.map(loadRecording))).map((take) => levelled(take));
const spoilt = clean.map((take) => {
  const rms = Math.sqrt(take.samples.reduce((sum, sample) => sum + sample * sample, 0) / take.samples.length);
  return levelled({ ...take, samples: take.samples.map((_, i) => spoil(take, i, rms)) });
});
const folders = [write("clean", clean), write(values.fault, spoilt)];

if (values.voices) {
  await build("clean", folders[0]!);
  await build(values.fault, folders[1]!, { restore: false });
  await build(`${values.fault}-restored`, folders[1]!);
  judge([values.fault, `${values.fault}-restored`, "clean"], 40, "opinion");
} else {
  const surveyed = spoilt.map((take, index) => ({ ...entries[index]!, digest: "", survey: surveyRecording(take) }));
  const { takes } = screenTakes(surveyed, { sampleRate: 16000, speaker: undefined, restore: true });
  const restored = spoilt.map((take, index) =>
    levelled(take, takes.find(({ id }) => id === entries[index]!.id)?.restoration),
  );
  const text = join(RESULTS, "restoration.txt");
  writeFileSync(text, entries.map((entry) => `${entry.text}\n`).join(""));
  const scored = [
    text,
    folders[1]!,
    write(`${values.fault}-restored`, restored),
    folders[0]!,
    "--only",
    "opinion",
    "--paired",
  ];
  execFileSync(fileURLToPath(new URL("../judge/run", import.meta.url)), ["score", ...scored], { stdio: "inherit" });
}
