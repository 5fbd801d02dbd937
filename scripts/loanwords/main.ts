// Remakes english-words.txt of each other language from our English dictionary. Remake their data files after it.
//   python scripts/loanwords/frequencies.py | npx tsx scripts/loanwords/main.ts Lexique383.txt /usr/share/hunspell
import { readFileSync, writeFileSync } from "node:fs";
import { foreignNames } from "../../packages/kit/src/index.ts";
import { learnAlignments } from "../../packages/language-en/training/align-letters.ts";
import { isSpeltOut } from "../../packages/language-en/training/cmudict.ts";
import { readEntries as readEnglish } from "../../packages/language-en/training/entries.ts";
import { withoutAccents } from "../../packages/language-fr/src/letters.ts";
import { ENGLISH_WORDS as FRENCH_LIST, readNativeEntries } from "../../packages/language-fr/training/entries.ts";
import { spellingOf } from "../../packages/language-hu/src/foreign.ts";
import { soundsOf } from "../../packages/language-hu/src/sound-rules.ts";
import { isNative, readIspell } from "../../packages/language-hu/training/ispell.ts";
import {
  ENGLISH_WORDS as HUNGARIAN_LIST,
  ORIGIN_WEIGHTS,
  SPELLING,
} from "../../packages/language-hu/training/tables.ts";
import { readTreebank } from "../../packages/language-hu/training/treebank.ts";
import { language as ukrainian } from "../../packages/language-uk/src/fixtures/load.ts";
import { createLatinReader } from "../../packages/language-uk/src/rules/latin.ts";
import { ENGLISH_WORDS as UKRAINIAN_LIST } from "../../packages/language-uk/training/tables.ts";
import { inFrench, inHungarian, inUkrainian, type Sound } from "./accents.ts";

/** On the Zipf scale: about once in five million words of the borrowing language. */
const MIN_BORROWED = 2.3;
/** An English word this frequent turns up in titles and names, whatever the lists say. */
const MIN_EVERYDAY = 4.2;
/** A name or a plain word this frequent in English may turn up in Hungarian news. */
const MIN_NAME = 3;
const INFLECTED = /(?:ed|ly|[^s]s|ing|ness|able|ment)$/;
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
const hungarian = new Set([
  ...readTreebank()
    .flat()
    .flatMap(({ text, written }) => (text === written && !LOOKS_ENGLISH.test(text) ? text : [])),
  ...readIspell(process.argv[3]!)
    .filter(isNative)
    .map(({ written }) => written.toLowerCase()),
]);
const spellings = new Map<string | undefined, string>(SPELLING);
const names = foreignNames(readFileSync(ORIGIN_WEIGHTS), (_, origin) => spellings.get(origin));
/** Hungarian sounds without what its speakers waver on in an English word: length, voicing and the colour of later vowels. */
const roughly = (spelling: string): string =>
  soundsOf(spelling)
    .replace(/[íóőúű]/g, (long) => long.normalize("NFD").replace("\u030b", "\u0308").replace("\u0301", "").normalize())
    .replace(/(?<=[aáeéioöuü][^aáeéioöuü]+)[aeioö]/g, "e")
    .replace(/éj/g, "é")
    .replace(/z/g, "s")
    .replace(/(.)\1/g, "$1");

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
  const origin = names.originOf(word);
  const isMet = hu >= MIN_BORROWED || en >= (INFLECTED.test(word) ? MIN_EVERYDAY : MIN_NAME);
  // What passes for Hungarian, or for a third language, is taken as English only on strong evidence.
  const isSurelyEnglish =
    lead >= MIN_LEAD && en - hu >= MIN_LEAD_ON_HUNGARIAN && (origin !== "hu" || en >= MIN_EVERYDAY);
  if (isMet && !hungarian.has(word) && word.length > 3 && ((origin === "en" && lead > -0.4) || isSurelyEnglish)) {
    const guessed = origin === "hu" ? word : spellingOf(names.soundsOf(word, origin)!);
    // A capital marks a word that is wanted only in names and titles.
    if (hu >= MIN_BORROWED && isEnglish) forHungarian.push(`${word}=${inHungarian(sounds)}\n`);
    else if (roughly(guessed) !== roughly(inHungarian(sounds)))
      forHungarian.push(`${word[0]!.toUpperCase()}${word.slice(1)}=${inHungarian(sounds)}\n`);
  }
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
writeFileSync(HUNGARIAN_LIST, forHungarian.join(""));
console.log(
  `${forFrench.length} words for French, ${forUkrainian.length} for Ukrainian, ${forHungarian.length} for Hungarian`,
);
