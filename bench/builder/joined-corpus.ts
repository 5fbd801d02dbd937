// A corpus of sentences made into one long recording and its text, with faults whose places are known.
import { closeSync, mkdirSync, openSync, readFileSync, writeFileSync, writeSync } from "node:fs";
import { extname, join } from "node:path";
import { decodeAudio } from "../../packages/builder/src/audio/decode-audio.ts";
import { toIntegers } from "../../packages/builder/src/audio/spool.ts";
import type { CorpusEntry } from "../../packages/builder/src/corpus/entry.ts";
import { seededRandom } from "../../packages/builder/src/random.ts";
import { wavHeader } from "../../packages/engine/src/internal.ts";

/** A sentence of the recording, in seconds. */
export interface Placed {
  readonly id: string;
  readonly text: string;
  readonly start: number;
  readonly end: number;
  readonly isWritten: boolean;
}

/** Writes `one.wav` and `one.txt`. Each lacks a different twentieth of the sentences, chosen at random. */
export async function joinCorpus(entries: readonly CorpusEntry[], folder: string): Promise<Placed[]> {
  mkdirSync(folder, { recursive: true });
  const random = seededRandom(15);
  const lots = entries.map(() => random());
  const ranked = lots.toSorted((a, b) => a - b);
  const fd = openSync(join(folder, "one.wav"), "w");
  const [placed, lines]: [Placed[], string[]] = [[], []];
  let [length, rate] = [0, 16000];
  writeSync(fd, wavHeader(rate, 0));
  for (const [index, { id, text, path }] of entries.entries()) {
    const twentieth = Math.floor((20 * ranked.indexOf(lots[index]!)) / entries.length);
    if (twentieth !== 0) lines.push(text);
    if (twentieth === 1) continue;
    const { samples, sampleRate } = await decodeAudio(readFileSync(path), extname(path).slice(1));
    rate = sampleRate;
    writeSync(fd, toIntegers(samples));
    placed.push({ id, text, start: length / rate, end: (length + samples.length) / rate, isWritten: twentieth !== 0 });
    length += samples.length;
  }
  const header = wavHeader(rate, length);
  writeSync(fd, header, 0, header.length, 0);
  closeSync(fd);
  writeFileSync(join(folder, "one.txt"), `${lines.join("\n")}\n`);
  return placed;
}

/** A take that was cut from the recording. */
export interface Found {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/** The share of the written sentences' time that lies in takes with the right words, and the takes that have wrong ones. */
export function scoreCuts(placed: readonly Placed[], takes: readonly Found[]): { kept: number; wrong: Found[] } {
  const letters = (text: string): string => text.replace(/\P{L}/gu, "");
  const overlap = (a: Found, b: Found): number => Math.min(a.end, b.end) - Math.max(a.start, b.start);
  const kept = new Map<Placed, number>();
  const wrong = takes.filter((take) => {
    // Up to half a second of a neighbour is its silence.
    const held = placed.filter((one) => overlap(one, take) > Math.min(0.5, (take.end - take.start) / 2));
    const said = letters(held.map(({ text }) => text).join(""));
    if (!held.every(({ isWritten }) => isWritten) || !said.includes(letters(take.text))) return true;
    for (const one of held) kept.set(one, (kept.get(one) ?? 0) + letters(take.text).length / said.length);
    return false;
  });
  const timeOf = (share: (one: Placed) => number): number =>
    placed.reduce((sum, one) => sum + share(one) * (one.end - one.start), 0);
  return { kept: timeOf((one) => Math.min(1, kept.get(one) ?? 0)) / timeOf((one) => Number(one.isWritten)), wrong };
}
