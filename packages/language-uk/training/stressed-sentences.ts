import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { hashText, type Token } from "@syntagm/linguistic";
import { ACUTE, markedSpelling, markedSyllables, plainSpelling } from "../src/letters.ts";

/** The folder of public data. */
const dataFolder = (): string => process.env.SYNTAGM_DATA ?? "../shared/data";

/** A sentence without its stress marks. Each word has the syllables that were marked in it. */
export interface StressedSentence {
  readonly text: string;
  readonly tokens: readonly (Token & { readonly stresses: readonly number[] })[];
}

/** One sentence in this many is for scoring only. */
const HELD_OUT_EVERY = 5;

/** The sentences of `text/stress-uk`, split by a hash of their text so that repeats fall on one side. */
export function stressedSentences(part: "training" | "held-out"): StressedSentence[] {
  const folder = join(dataFolder(), "text/stress-uk");
  const files = readdirSync(folder).filter((name) => name.endsWith(".csv"));
  const lines = files.sort().flatMap((name) => readFileSync(join(folder, name), "utf8").trim().split(/\r?\n/).slice(1));
  return lines.flatMap((line) => {
    const marked = line.replace(/^"(.*)"$/, "$1").replaceAll('""', '"');
    const bare = (text: string) => text.replaceAll(ACUTE, "");
    const text = bare(marked);
    if (((hashText(text) >>> 0) % HELD_OUT_EVERY === 0) !== (part === "held-out")) return [];
    const tokens = Array.from(marked.matchAll(/(\p{L}(?:[\p{L}\p{M}]|['’](?=\p{L}))*)(\P{L}*)/gu), (match) => {
      const written = bare(match[1]!);
      const start = bare(marked.slice(0, match.index)).length;
      const stresses = markedSyllables(markedSpelling(match[1]!) ?? "");
      return {
        text: plainSpelling(written) ?? "",
        written,
        start,
        end: start + written.length,
        punctuation: match[2]!.replaceAll(" ", ""),
        stresses,
      };
    });
    return { text, tokens };
  });
}
