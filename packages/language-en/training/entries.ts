import { readFileSync } from "node:fs";
import { pluralOf } from "../src/morphology.ts";
import { withoutStress } from "../src/stress.ts";
import { type Entries, readCmudict, regularize } from "./cmudict.ts";
import { correct } from "./corrections.ts";

/** Lines of a word and its phones, chosen from `misaki` by `choose-modern-words.ts` and by `check-dictionary.ts`. */
export const MODERN_WORDS = new URL("modern-words.txt", import.meta.url);
export const CHECKED_WORDS = new URL("checked-words.txt", import.meta.url);
/**
 * Model-written, for words that no source here has rightly. A language model read our guess for each word that English uses
 * at least once in 7 million and that no dictionary here has. Most are names.
 */
const NAMES = new URL("names.txt", import.meta.url);

function readList(url: URL): [word: string, phones: string[]][] {
  const lines = readFileSync(url, "utf8").trim().split(/; |\n/);
  return lines.map((line) => line.split(" ")).map(([word = "", ...phones]) => [word, phones]);
}

/** The whole dictionary: the corrected CMUdict, the modern words that it lacks, and those that it has wrongly. */
export function readEntries(): Entries {
  const modern = readList(MODERN_WORDS).map(([word, phones]) => [word, [phones]] as const);
  const entries = new Map([...modern, ...correct(regularize(readCmudict()))]);
  for (const [word, phones] of [...readList(CHECKED_WORDS), ...readList(NAMES)]) {
    const before = entries.get(word) ?? [];
    // What was there stays as a variant, for the aligner.
    entries.set(word, [phones, ...before.filter((variant) => variant.join() !== phones.join())]);
    for (const form of [`${word}s`, `${word}'s`]) {
      const [listed] = entries.get(form) ?? [];
      if (listed && before[0] && withoutStress(listed) === withoutStress(pluralOf(before[0])))
        entries.set(form, [pluralOf(phones), listed]);
    }
  }
  return entries;
}
