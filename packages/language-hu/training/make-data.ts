// Remakes data/hu.bin from pos-hu in $SYNTAGM_DATA/text, the lists here, and the folders of emojibase-data and Magyar Ispell.
// With --keep-tagger it skips the training.
import { readFileSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { emojiRows, packTables } from "@syntagm/kit/training";
import { hashText, readSections } from "@syntagm/linguistic";
import { Perceptron, writeSections } from "@syntagm/linguistic/training";
import { DATA_VERSION } from "../src/data.ts";
import { hungarian } from "../src/hungarian.ts";
import { createTagger, LABELS, wordFeatures } from "../src/tagger.ts";
import { readIspell } from "./ispell.ts";
import { ORIGIN_WEIGHTS, wordTables } from "./tables.ts";
import { readTreebank } from "./treebank.ts";

const EPOCHS = 6;
const MARGIN = 8;
/** It sets the size of the tagger, at about 150 kB. */
const MAX_WEIGHTS = 40_000;
const HELD_OUT_EVERY = 20;

const { values, positionals } = parseArgs({ options: { "keep-tagger": { type: "boolean" } }, allowPositionals: true });
const [emojiFolder, ispellFolder] = positionals;
if (!emojiFolder || !ispellFolder) throw new Error("give the folders of emojibase-data and of hu_HU.dic");
const sentences = readTreebank();

function trainTagger(): Uint8Array {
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
  return perceptron.pack(MAX_WEIGHTS);
}

const weights = values["keep-tagger"] ? readSections(readFileSync(hungarian.dataUrl), DATA_VERSION)[0]! : trainTagger();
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

const origins = readFileSync(ORIGIN_WEIGHTS);
const tables = wordTables(sentences.flat(), readIspell(ispellFolder), origins);
const pack = (all: typeof tables) => writeSections([weights, packTables(all), origins], DATA_VERSION);
const data = pack({ ...tables, emoji: emojiRows(hungarian.create(pack(tables)), emojiFolder) });
writeFileSync(hungarian.dataUrl, data);
console.log(`${Object.entries(tables).map(([name, rows]) => `${rows.length} ${name}`)}; ${data.length} bytes`);
