// Remakes only the tables of data/uk.bin, which needs no word list.
import { readFileSync, writeFileSync } from "node:fs";
import { readUkrainianData } from "../src/data.ts";
import { ukrainian } from "../src/ukrainian.ts";
import { withTables } from "./tables.ts";

const [emojiFolder] = process.argv.slice(2);
if (!emojiFolder) throw new Error("give the folder of emojibase-data");
const [dictionary, unknownWords, heteronyms] = readUkrainianData(readFileSync(ukrainian.dataUrl));
writeFileSync(ukrainian.dataUrl, withTables([dictionary, unknownWords, heteronyms], emojiFolder));
