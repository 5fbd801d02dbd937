// Remakes data/en.bin from CMUdict, the words and tables here, and pos-en and homographs-en in $SYNTAGM_DATA/text.
// With --keep-models it remakes only the dictionary and the tables.
import { readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { ORIGINS } from "@syntagm/kit";
import { packTables, spellingRows } from "@syntagm/kit/training";
import { readSections } from "@syntagm/linguistic";
import { writeSections } from "@syntagm/linguistic/training";
import { DATA_VERSION } from "../src/data.ts";
import { english } from "../src/english.ts";
import { englishPhones } from "../src/phones.ts";
import { readCmudict, regularize } from "./cmudict.ts";
import { correct } from "./corrections.ts";
import { readEntries } from "./entries.ts";
import { packDictionary } from "./pack-dictionary.ts";
import { senseRows } from "./senses.ts";
import { englishTables } from "./tables/index.ts";
import { readWikipedia, trainHomographs } from "./train-homographs.ts";
import { trainLetterToSound } from "./train-letter-to-sound.ts";
import { readTreebank, scoreTagger, trainTagger } from "./train-tagger.ts";

const { values } = parseArgs({ options: { "keep-models": { type: "boolean" } } });
const symbols = [...englishPhones().keys()];
const entries = readEntries();
const senses = senseRows(entries);
const [dictionary, tables] = [packDictionary(entries, symbols), englishTables(senses)];

function train(): Uint8Array[] {
  const text = resolve(process.env.SYNTAGM_DATA ?? "../shared/data", "text");
  const treebank = readTreebank(resolve(text, "pos-en/train.tsv"));
  const tagger = trainTagger(treebank);
  console.log("tagger's accuracy on dev.tsv:", scoreTagger(tagger, readTreebank(resolve(text, "pos-en/dev.tsv"))));
  // The modern words were chosen as those that this model gets wrong, so it must not learn from them.
  const letterToSound = trainLetterToSound(correct(regularize(readCmudict())), symbols);
  const sections = [dictionary, letterToSound, new TextEncoder().encode(tagger[0]), tagger[1], tables];
  // Senses are learnt from the words and tags that the rest of the file gives.
  const reader = english.create(writeSections(sections, DATA_VERSION));
  return [
    ...sections,
    trainHomographs(reader, senses, readWikipedia(resolve(text, "homographs-en")).training, treebank),
  ];
}

const learnt = values["keep-models"]
  ? readSections(readFileSync(english.dataUrl), DATA_VERSION).slice(0, 6).with(0, dictionary).with(4, tables)
  : train();
const spelling = spellingRows(ORIGINS.filter((origin) => origin !== "en" && origin !== "hu"));
const sections = [...learnt, readFileSync(new URL("origins.bin", import.meta.url)), packTables({ spelling })];
writeFileSync(english.dataUrl, writeSections(sections, DATA_VERSION));
console.log(`${entries.size} words; sections of ${sections.map((section) => section.length).join(", ")} bytes`);
