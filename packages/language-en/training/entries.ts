import { readFileSync } from "node:fs";
import { type Entries, readCmudict, regularize } from "./cmudict.ts";
import { correct } from "./corrections.ts";

/** Lines of a word and its phones, chosen from `misaki` by `choose-modern-words.ts`. */
export const MODERN_WORDS = new URL("modern-words.txt", import.meta.url);

/** The whole dictionary: the corrected CMUdict, and the modern words that it lacks. */
export function readEntries(): Entries {
  const lines = readFileSync(MODERN_WORDS, "utf8").trim().split("\n");
  const modern = lines.map((line) => line.split(" ")).map(([word = "", ...phones]) => [word, [phones]] as const);
  return new Map([...modern, ...correct(regularize(readCmudict()))]);
}
