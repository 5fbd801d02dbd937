// Remakes src/break-trees.ts from $SYNTAGM_DATA/text/prominence-en. Run the formatter afterwards.
import { readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { boost, tabulate } from "@syntagm/cart/training";
import { breakFeatures } from "../src/break-features.ts";
import { english } from "../src/english.ts";
import { readProminence } from "./prominence.ts";

const path = resolve(process.env.SYNTAGM_DATA ?? "../shared/data", "text/prominence-en/dev.txt");
const language = english.create(readFileSync(english.dataUrl));
// Without punctuation, the places where it stood become the examples of good breaks.
const junctures = readProminence(path, language, "training", false).flatMap(({ reading: { words }, labels }) =>
  labels
    .slice(0, -1)
    .flatMap((label, at) => (label ? [{ words, index: at + 1, percent: 100 * +label.breakAfter }] : [])),
);
const [forest] = boost(
  [tabulate(junctures, breakFeatures())],
  { values: Float64Array.from(junctures, ({ percent }) => percent), outputs: 1 },
  { rounds: 12, maxLeaves: 16, minLeaf: 30, priorWeight: 50, rate: 0.35, outlier: 100 },
);
writeFileSync(
  new URL("../src/break-trees.ts", import.meta.url),
  `// Made by training/train-breaks.ts from the Helsinki Prosody Corpus (CC BY 4.0; see THIRD-PARTY-NOTICES.md).
import type { Forest } from "@syntagm/cart";

/** The chance, in per cent, that a reader breaks at a juncture. */
export const BREAK_TREES: Forest = ${JSON.stringify(forest)};
`,
);
