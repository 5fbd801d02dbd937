// Remakes data/en.bin from CMUdict, the words and tables here, and pos-en and homographs-en in $SYNTAGM_DATA/text.
import { writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { writeSections } from "@syntagm/linguistic/training";
import { DATA_VERSION } from "../src/data.ts";
import { english } from "../src/english.ts";
import { englishPhones } from "../src/phones.ts";
import { readCmudict, regularize } from "./cmudict.ts";
import { correct } from "./corrections.ts";
import { readEntries } from "./entries.ts";
import { packDictionary } from "./pack-dictionary.ts";
import { senseRows } from "./senses.ts";
import { packTables } from "./tables/index.ts";
import { readWikipedia, trainHomographs } from "./train-homographs.ts";
import { trainLetterToSound } from "./train-letter-to-sound.ts";
import { readTreebank, scoreTagger, trainTagger } from "./train-tagger.ts";

const text = resolve(process.env.SYNTAGM_DATA ?? "../shared/data", "text");
const treebank = readTreebank(resolve(text, "pos-en/train.tsv"));
const tagger = trainTagger(treebank);
console.log("tagger's accuracy on dev.tsv:", scoreTagger(tagger, readTreebank(resolve(text, "pos-en/dev.tsv"))));

const symbols = [...englishPhones().keys()];
const entries = readEntries();
const senses = senseRows(entries);
const sections = [
  packDictionary(entries, symbols),
  // The modern words were chosen as those that this model gets wrong, so it must not learn from them.
  trainLetterToSound(correct(regularize(readCmudict())), symbols),
  new TextEncoder().encode(tagger[0]),
  tagger[1],
  packTables(senses),
];
// Senses are learnt from the words and tags that the rest of the file gives.
const reader = english.create(writeSections(sections, DATA_VERSION));
sections.push(trainHomographs(reader, senses, readWikipedia(resolve(text, "homographs-en")).training, treebank));
writeFileSync(new URL("../data/en.bin", import.meta.url), writeSections(sections, DATA_VERSION));
console.log(`${entries.size} words; sections of ${sections.map((section) => section.length).join(", ")} bytes`);
