// How exactly PSOLA meets a request, as Praat reads it, and how even the loudness is.
// usage: tsx bench/measure/signal.ts [VOICE...]
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { type PlanOptions, type Speech, Synthesizer } from "@syntagm/engine";
import { type Decibels, quantile } from "@syntagm/utterance";
import { between, type Heard, hear, medianOf } from "../prosody/audio/hear.ts";

const PSOLA_SENTENCES = 12;
const LOUDNESS_SENTENCES = 60;
const REQUESTS: readonly PlanOptions[] = [{ pitch: 4 }, { pitch: -4 }, { rate: 1 / 0.7 }, { rate: 1 / 1.5 }];

const lines = readFileSync(new URL("../benchmark/texts/tuning.txt", import.meta.url), "utf8").split("\n");
const signed = (ratio: number): string => `${ratio < 1 ? "" : "+"}${(100 * (ratio - 1)).toFixed(1)}%`;

/** The median, over words, of how much higher Praat finds each than in the plain reading, as a factor. */
function pitchRatio(plain: readonly Heard[], changed: readonly Heard[]): number {
  const pitches = (heard: readonly Heard[]): number[] =>
    heard.flatMap(({ words, frames }) =>
      words.map(({ startTime, endTime }) => medianOf(between(frames, startTime, endTime))),
    );
  const before = pitches(plain);
  const steps = pitches(changed).map((pitch, i) => pitch - before[i]!);
  return 2 ** (quantile(steps.filter(Number.isFinite), 0.5) / 12);
}

/** From the first voiced frame of each sentence to its last. */
const voicedSpan = (heard: readonly Heard[]): number =>
  heard.reduce((sum, { frames }) => sum + frames.at(-1)!.time - frames[0]!.time, 0);

/** The RMS level of the words, against full scale. */
function levelOf({ samples, sampleRate, words }: Speech): Decibels {
  const parts = words.map(({ startTime, endTime }) => samples.subarray(startTime * sampleRate, endTime * sampleRate));
  const energy = parts.reduce((sum, part) => part.reduce((total, sample) => total + sample ** 2, sum), 0);
  return 10 * Math.log10(energy / parts.reduce((sum, part) => sum + part.length, 0));
}

console.log(
  "| Voice | F0, length at +4 st | at −4 st | at 0.7× | at 1.5× | Level, dBFS: 5%, median, 95% |\n|---|---|---|---|---|---|",
);
for (const voice of process.argv.length > 2 ? process.argv.slice(2) : ["default"]) {
  const tts = await Synthesizer.load({ voice });
  const speak = (options: PlanOptions): Promise<Heard[]> =>
    hear(
      tts,
      lines.slice(0, PSOLA_SENTENCES).map((line) => tts.plan(line, options)),
    );
  const plain = await speak({});
  const cells = [basename(voice, ".voice")];
  for (const request of REQUESTS) {
    const { pitch = 0, rate = 1 } = request;
    const changed = await speak(request);
    cells.push(
      `${signed(pitchRatio(plain, changed) / 2 ** (pitch / 12))}, ${signed((rate * voicedSpan(changed)) / voicedSpan(plain))}`,
    );
  }
  const levels: Decibels[] = [];
  for (const line of lines.slice(0, LOUDNESS_SENTENCES)) levels.push(levelOf(await tts.synthesize(line)));
  cells.push([0.05, 0.5, 0.95].map((share) => quantile(levels, share).toFixed(1)).join(", "));
  console.log(`| ${cells.join(" | ")} |`);
}
