// Remakes english-words.txt of each other language from our English dictionary. Remake their data files after it.
//   python scripts/loanwords/frequencies.py | npx tsx scripts/loanwords/main.ts Lexique383.txt
import { readFileSync, writeFileSync } from "node:fs";
import { learnAlignments } from "../../packages/language-en/training/align-letters.ts";
import { isSpeltOut } from "../../packages/language-en/training/cmudict.ts";
import { readEntries as readEnglish } from "../../packages/language-en/training/entries.ts";
import { withoutAccents } from "../../packages/language-fr/src/letters.ts";
import { ENGLISH_WORDS as FRENCH_LIST, readNativeEntries } from "../../packages/language-fr/training/entries.ts";
import { readTreebank } from "../../packages/language-hu/training/treebank.ts";
import { language as ukrainian } from "../../packages/language-uk/src/fixtures/load.ts";
import { createLatinReader } from "../../packages/language-uk/src/rules/latin.ts";
import { ENGLISH_WORDS as UKRAINIAN_LIST } from "../../packages/language-uk/training/tables.ts";
import { inFrench, inHungarian, inUkrainian, type Sound } from "./accents.ts";

/** On the Zipf scale: about once in five million words of the borrowing language. */
const MIN_BORROWED = 2.3;
/** An English word this frequent turns up in titles and names, whatever the lists say. */
const MIN_EVERYDAY = 4.2;
const MIN_SHORT = 4.8;
/** A word is English if English has it this much more often than its neighbours do: three times. */
const MIN_LEAD = 0.5;
const MIN_LEAD_ON_HUNGARIAN = 1;

/** Spellings that only English has, among the languages whose names French meets. */
const LOOKS_ENGLISH = /w[aeiouh]|[aeo]w|oo|ee(?!s?$)|^sh|sh$|ck|ght|zz$|[^aeiou]y[^aeiou]e$|ing$|ft$|ay$|th$|^sk/;
/** Endings that make a word French, Latin or Italian to a French reader. */
const LOOKS_ROMANCE =
  /(?:[aoi]|tion|sion|[ae]nce|ique|[ai]ble|is[tm]?e|al|ive|ure|in|[ae]nt|ette|elle|eau|aux|ier|eur|oi[sre]|ais|um|us|is|ez|ac|ah|ic|stan|[ae]l)s?$/;

const english = readEnglish();
const rows = readFileSync(0, "utf8")
  .trim()
  .split("\n")
  .map((line) => line.split("\t"))
  .flatMap(([word = "", ...zipfs]) => {
    const phones = english.get(word)?.[0];
    const [en = 0, fr = 0, uk = 0, hu = 0, ...others] = zipfs.map(Number);
    const isWord = phones && word.length > 2 && /[aeiouy]/.test(word) && !isSpeltOut(word, phones);
    return isWord ? { word, phones, en, fr, uk, hu, elsewhere: Math.max(...others) } : [];
  });
const alignments = learnAlignments(rows.map(({ word, phones }) => [word, phones]));
const french = new Set(readNativeEntries(process.argv[2]!).all.map(({ word }) => withoutAccents(word)));
const readLatin = createLatinReader(() => undefined);
const [forFrench, forUkrainian, forHungarian]: [string[], string[], string[]] = [[], [], []];
const hungarian = new Set(
  readTreebank()
    .flat()
    .flatMap(({ text, written }) => (text === written ? text : [])),
);

for (const [index, { word, en, fr, uk, hu, elsewhere }] of rows.entries()) {
  const sounds = alignments[index]?.flatMap((phones, at) =>
    phones.map((phone): Sound => {
      // The vowel of "er" may be laid on the "r".
      const from = phone.startsWith("ER") && word[at] === "r" ? at - 1 : at;
      return { phone, letters: `${word.slice(from)}$` };
    }),
  );
  if (!sounds) continue;
  const isFrench =
    word.startsWith("mc") ||
    [word, word.replace(/s$/, ""), word.replace(/e(?:s|nt)?$/, "er")].some((form) => french.has(form));
  const lead = en - Math.max(fr, elsewhere);
  const isEnglish = LOOKS_ENGLISH.test(word) ? lead > -0.2 : lead >= MIN_LEAD && !LOOKS_ROMANCE.test(word);
  // A rare word of three letters is more often an acronym.
  if (fr >= MIN_BORROWED && !isFrench && isEnglish && (word.length > 3 || en >= MIN_SHORT)) {
    // French does not sound the plural of a loan.
    forFrench.push(`${word}=${inFrench(/(?:er|ing)s$/.test(word) ? sounds.slice(0, -1) : sounds)}\n`);
  }
  // Hungarian has many short words that English spells alike.
  if (
    hu >= MIN_BORROWED &&
    isEnglish &&
    word.length > 3 &&
    en - hu >= (LOOKS_ENGLISH.test(word) ? 0 : MIN_LEAD_ON_HUNGARIAN) &&
    !hungarian.has(word)
  )
    forHungarian.push(`${word}=${inHungarian(sounds)}\n`);
  const isRomance = /[aoi]$/.test(word) && lead < MIN_LEAD;
  if ((uk >= MIN_BORROWED || en >= MIN_EVERYDAY) && !isRomance && lead > -0.2) {
    const said = inUkrainian(sounds);
    // A word that the rules read rightly needs no entry. Nor does one that Ukrainian has taken as it is spelt.
    const guessed = readLatin(word);
    const isUkrainian = ukrainian.knows!(guessed.replace("\u0301", "")) && word.length > 6;
    if (!isUkrainian && said !== guessed && said !== guessed.replace("\u0301", ""))
      forUkrainian.push(`${word}:${said}\n`);
  }
}
writeFileSync(FRENCH_LIST, forFrench.join(""));
writeFileSync(UKRAINIAN_LIST, forUkrainian.join(""));
writeFileSync(new URL("../../packages/language-hu/training/english-words.txt", import.meta.url), forHungarian.join(""));
console.log(
  `${forFrench.length} words for French, ${forUkrainian.length} for Ukrainian, ${forHungarian.length} for Hungarian`,
);
