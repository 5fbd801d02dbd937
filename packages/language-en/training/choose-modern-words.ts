// Remakes modern-words.txt: the words of `misaki` that CMUdict lacks, that are in use, and that we would guess wrongly.
//   python misaki_words.py | npx tsx choose-modern-words.ts
import { readFileSync, writeFileSync } from "node:fs";
import { readEnglishData } from "../src/data.ts";
import { english } from "../src/english.ts";
import { Lexicon } from "../src/lexicon.ts";
import { englishPhones } from "../src/phones.ts";
import { readCmudict, regularize } from "./cmudict.ts";
import { correct } from "./corrections.ts";
import { MODERN_WORDS } from "./entries.ts";
import { audibleForm, readMisaki } from "./misaki.ts";
import { packDictionary } from "./pack-dictionary.ts";

/** On the Zipf scale: about once in 30 million words. Rarer words cost more bytes and mend few errors. */
const MIN_FREQUENCY = 1.5;

const symbols = [...englishPhones().keys()];
const entries = new Map(correct(regularize(readCmudict())));
const candidates = new Map<string, { phones: string[]; frequency: number }>();
for (const { written, phones, frequency } of readMisaki()) {
  const word = written.toLowerCase();
  // An ordinary word wins over a name with the same spelling.
  if (!entries.has(word) && (written === word || !candidates.has(word))) candidates.set(word, { phones, frequency });
}

// Short words go first, since a stem that is listed also mends the words that are made from it.
const letterToSound = readEnglishData(readFileSync(english.dataUrl))[1];
const chosen: string[] = [];
const wrong = { taken: 0, left: 0 };
for (const length of [...new Set(Array.from(candidates.keys(), (word) => word.length))].sort((a, b) => a - b)) {
  const lexicon = new Lexicon(packDictionary(entries, symbols), letterToSound, symbols);
  for (const [word, { phones, frequency }] of candidates) {
    if (word.length !== length || frequency === 0) continue;
    if (audibleForm(lexicon.pronounce(word)[0]!) === audibleForm(phones)) continue;
    wrong[frequency < MIN_FREQUENCY ? "left" : "taken"] += 10 ** frequency;
    if (frequency < MIN_FREQUENCY) continue;
    entries.set(word, [phones]);
    chosen.push(`${word} ${phones.join(" ")}\n`);
  }
}
writeFileSync(MODERN_WORDS, chosen.sort().join(""));
const share = ((100 * wrong.taken) / (wrong.taken + wrong.left)).toFixed(1);
console.log(`took ${chosen.length} of ${candidates.size} words: ${share}% of the wrong guesses, by frequency`);
