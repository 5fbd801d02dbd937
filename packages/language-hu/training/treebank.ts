import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { plainSpelling } from "../src/letters.ts";
import { LABELS } from "../src/tagger.ts";

/** A word of the tagged text. */
export interface TaggedWord {
  readonly text: string;
  readonly written: string;
  punctuation: string;
  readonly label: number;
  /** The morphological analysis, such as `[/N][Nom]`. */
  readonly analysis: string;
}

function labelOf(tag: string, analysis: string): string {
  if (analysis.startsWith("[/Prev]")) return "ADV:prefix";
  if (analysis.includes("|Art")) return "DET:article";
  if (tag !== "VERB" && tag !== "AUX") return LABELS.includes(tag) ? tag : "NOUN";
  return analysis.includes("[Sbjv") ? "VERB:imperative" : /\[(?:Prs|Pst|Cond)/.test(analysis) ? "VERB:finite" : "VERB";
}

/** The sentences of $SYNTAGM_DATA/text/pos-hu. */
export function readTreebank(): TaggedWord[][] {
  const path = resolve(process.env.SYNTAGM_DATA ?? "../shared/data", "text/pos-hu/train.tsv");
  return readFileSync(path, "utf8")
    .trim()
    .split("\n\n")
    .map((block) => {
      const words: TaggedWord[] = [];
      for (const [written = "", tag = "", analysis = ""] of block.split("\n").map((line) => line.split("\t"))) {
        const text = plainSpelling(written.replaceAll("-", ""));
        if (text)
          words.push({ text, written, punctuation: "", label: LABELS.indexOf(labelOf(tag, analysis)), analysis });
        else if (tag === "PUNCT" && words.length > 0) words.at(-1)!.punctuation += written;
      }
      return words;
    });
}
