// Remakes data/hu.bin from pos-hu in $SYNTAGM_DATA/text and the lists here. Its argument is the folder of emojibase-data.
import { readFileSync, writeFileSync } from "node:fs";
import { emojiRows, packTables } from "@syntagm/kit/training";
import { hashText } from "@syntagm/linguistic";
import { Perceptron, writeSections } from "@syntagm/linguistic/training";
import { DATA_VERSION } from "../src/data.ts";
import { hungarian } from "../src/hungarian.ts";
import { createTagger, LABELS, wordFeatures } from "../src/tagger.ts";
import { readTreebank } from "./treebank.ts";

const EPOCHS = 6;
const MARGIN = 8;
/** It sets the size of the tagger, at about 150 kB. */
const MAX_WEIGHTS = 40_000;
const HELD_OUT_EVERY = 20;

const [emojiFolder] = process.argv.slice(2);
if (!emojiFolder) throw new Error("give the folder of emojibase-data");
const sentences = readTreebank();
const training = sentences.filter((_, index) => index % HELD_OUT_EVERY > 0);
const perceptron = new Perceptron(LABELS.length, MARGIN);
for (let epoch = 0; epoch < EPOCHS; epoch++) {
  const shuffled = training
    .map((words, index) => ({ words, place: hashText(`${epoch} ${index}.`) }))
    .sort((a, b) => a.place - b.place);
  for (const { words } of shuffled) {
    for (const [index, { label }] of words.entries())
      perceptron.learn(wordFeatures(words, index, words[index - 1]?.label ?? -1), label);
  }
}
const weights = perceptron.pack(MAX_WEIGHTS);

const tag = createTagger(weights);
const results = sentences
  .filter((_, index) => index % HELD_OUT_EVERY === 0)
  .flatMap((words) =>
    tag(words.map((word) => ({ ...word, start: 0, end: 0 }))).map(
      ({ pos, detail }, index) => [pos, detail].filter(Boolean).join(":") === LABELS[words[index]!.label],
    ),
  );
console.log(
  `tagger: ${((100 * results.filter(Boolean).length) / results.length).toFixed(1)}% of ${results.length} held-out words`,
);

const bare = sentences
  .flat()
  .filter(({ text, written, analysis }) => text === written && /^\[\/(?:N|Adj|Num)\]\[Nom\]$/.test(analysis));
const stem = [...new Set(bare.map(({ text }) => text))].sort().map((word) => [word, ""] as const);
const lists = ["english-words.txt", "foreign-words.txt"].map((name) =>
  readFileSync(new URL(name, import.meta.url), "utf8"),
);
const foreign = [...new Map(Array.from(lists.join("\n").matchAll(/(\S+)=(\S+)/g), ([, word, said]) => [word!, said!]))];
const listed = new Set(foreign.map(([word]) => word));
const tables = { stem: stem.filter(([word]) => !listed.has(word)), foreign };
const emoji = emojiRows(hungarian.create(writeSections([weights, packTables(tables)], DATA_VERSION)), emojiFolder);
const data = writeSections([weights, packTables({ ...tables, emoji })], DATA_VERSION);
writeFileSync(hungarian.dataUrl, data);
console.log(`${stem.length} stems, ${foreign.length} foreign words, ${data.length} bytes`);
