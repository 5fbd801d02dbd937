// Remakes modern-words.txt: the words of `misaki` that CMUdict lacks, that are in use, and that we would guess wrongly.
//   python misaki_words.py | npx tsx choose-modern-words.ts
import { readFileSync, writeFileSync } from "node:fs";
import { readEnglishData } from "../src/data.ts";
import { english } from "../src/english.ts";
import { Lexicon } from "../src/lexicon.ts";
import { englishPhones } from "../src/phones.ts";
import { isVowel, primarySyllable, withOnePrimary } from "../src/stress.ts";
import { readCmudict, regularize } from "./cmudict.ts";
import { correct } from "./corrections.ts";
import { MODERN_WORDS } from "./entries.ts";
import { packDictionary } from "./pack-dictionary.ts";

/** On the Zipf scale: about once in 30 million words. Rarer words cost more bytes and mend few errors. */
const MIN_FREQUENCY = 1.5;
/** A shorter entry would turn an initialism into a word, and be found inside unrelated words. */
const MIN_LETTERS = 4;

const ARPABET: Readonly<Record<string, string>> = Object.fromEntries(
  `ɜɹ:ER əɹ:ER ə:AH ᵊ:AH ʌ:AH ɪ:IH ᵻ:IH i:IY ɛ:EH æ:AE ɑ:AA ɔ:AO ʊ:UH u:UW ɜ:ER O:OW I:AY A:EY W:AW Y:OY ɹ:R ɾ:T ʔ:T
  ɡ:G ʃ:SH ʒ:ZH ʧ:CH ʤ:JH ŋ:NG θ:TH ð:DH h:HH j:Y`
    .split(/\s+/)
    .map((pair) => pair.split(":")),
);

/**
 * In misaki's alphabet a stress mark stands just before its vowel, "button" has no vowel after its glottal stop, and the
 * "u" of "actual" is a weak vowel and a "w".
 */
function toArpabet(phonemes: string): string[] {
  const plain = phonemes
    .replace("ʔn", "ʔən")
    .replace("ɹɹ", "ɹ")
    .replace(/(?<=[jʧʤʃʒ])əw(?=[ˈˌ]?[əAæiɪ])/, "u");
  const phones = Array.from(plain.matchAll(/([ˈˌ]?)([ɜə]ɹ|.)/gu), ([, stress, sound = ""]) => {
    const phone = ARPABET[sound] ?? sound.toUpperCase();
    return /^[AEIOU]/.test(phone) ? phone + (stress === "ˈ" ? 1 : stress ? 2 : 0) : phone;
  });
  return withOnePrimary(phones, "last");
}

/** What a listener would tell apart: the main stress, and every sound but the colour of a weak vowel. */
function audibleForm(phones: readonly string[]): string {
  const sounds = phones.map((phone) => phone.replace(/^(AH|IH)0$/, "ə").replace(/^AO/, "AA"));
  return `${primarySyllable(phones)} ${sounds.join(" ").replace(/\d/g, "").replace(/ə R\b/g, "ER")}`;
}

const symbols = [...englishPhones().keys()];
const entries = new Map(correct(regularize(readCmudict())));
const candidates = new Map<string, { phones: string[]; frequency: number }>();
for (const line of readFileSync(0, "utf8").trim().split("\n")) {
  const [written = "", phonemes = "", zipf] = line.split("\t");
  const word = written.toLowerCase();
  const isWord = /^[A-Za-z][a-z]+$/.test(written) && /[aeiouy]/.test(word) && word.length >= MIN_LETTERS;
  const phones = toArpabet(phonemes);
  // An ordinary word wins over a name with the same spelling.
  if (isWord && phones.some(isVowel) && !entries.has(word) && (written === word || !candidates.has(word))) {
    candidates.set(word, { phones, frequency: Number(zipf) });
  }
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
