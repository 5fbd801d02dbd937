// Scores the normaliser on $SYNTAGM_DATA/text/normalization-en, and prints the rows that it reads wrongly.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { pronounceLine } from "@syntagm/linguistic";
import { english } from "../../packages/language-en/src/english.ts";
import { readRows } from "./sets.ts";

/** Capitals, marks and the spaces between letters are not heard. */
const heard = (words: string) => words.toLowerCase().replace(/[^a-z\d]/g, "");

const language = english.create(readFileSync(english.dataUrl));
const rows = readRows("normalization-en/cases.tsv");
const accepted = new Map(
  readRows(fileURLToPath(new URL("accepted-readings.tsv", import.meta.url))) as [string, string][],
);
let [same, other] = [0, 0];
rows.forEach(([kind, written = "", spoken = ""], index) => {
  const ours = pronounceLine(written, language, "words");
  if (heard(ours) === heard(spoken)) same++;
  else if (accepted.get(String(index + 1)) === ours) other++;
  else console.log([index + 1, kind, written, spoken, ours].join(" | "));
});
const percent = ((100 * (same + other)) / rows.length).toFixed(1);
console.log(`${rows.length} rows: ${same} as the set has them, ${other} accepted other readings, ${percent}% right`);
