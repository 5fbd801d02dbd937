import type { Entry, WordClass } from "../src/grammar.ts";
import { plainSpelling } from "../src/letters.ts";
import { CODES, isVowel, type Sounds } from "../src/phones.ts";
import { soundsOfLetters } from "./align-letters.ts";

/** Lexique's phone codes that differ from ours. */
const RECODED: Readonly<Record<string, string>> = {
  "°": "@",
  "@": "A",
  5: "I",
  1: "U",
  "§": "Q",
  8: "H",
  N: "J",
  G: "N",
  x: "R",
  r: "R",
};

/** Lexique's categories of function words are too noisy to tag with. `words.txt` has the common ones. */
const CLASSES: Readonly<Record<string, WordClass>> = {
  NOM: "noun",
  ADJ: "adjective",
  ADV: "adverb",
  ONO: "interjection",
  PRE: "preposition",
  CON: "adverb",
  "ADJ:num": "numeral",
  "ADJ:ind": "determiner",
  "PRO:dem": "pronoun",
  "PRO:ind": "pronoun",
  "PRO:per": "pronoun",
  "PRO:pos": "pronoun",
  "PRO:rel": "relative",
};

/** Words whose "o" is close although the spelling does not say so. */
const CLOSE_O = /^(?:(?:dé|en|re)?gross|(?:a|en)?doss|foss[eéo]|odeur|osseu|zon[ae]|vomi)/;

/** Two consonants that cannot open a syllable together. */
const CLOSING_CLUSTER = /^[pbtdkgfsmlR][pbtdkgfvszSZmn]/;

/**
 * The sound of one letter as dictionaries give it. Lexique writes the mid vowels of inner syllables by their place in
 * the word and by vowel harmony ("komã", "eme"), and not always alike in one family; dictionaries follow the spelling.
 */
function standardSound(word: string, parts: readonly Sounds[], index: number, verb: boolean): Sounds {
  const sound = parts[index]!;
  const letters = word.slice(index);
  const after = parts.slice(index + 1).join("");
  const last = ![...after].some(isVowel);
  if (/^[oO]$/.test(sound)) {
    if (/^(?:ô|au(?!r))/.test(letters) && !last) return "o";
    if (letters[0] !== "o" || after === "" || /^o[oawh]/.test(letters)) return sound;
    if (after[0] === "z" || /^otion/.test(letters) || (index < 6 && CLOSE_O.test(word))) return "o";
    return last ? sound : "O";
  }
  if (/^[eE]$/.test(sound)) {
    if (letters[0] === "é") return "e";
    if (letters === "ai" && verb) return "e";
    // Two consonants close the syllable ("section", "destin"), unless the first is silent ("desquels").
    if (letters[0] === "e" && parts[index + 1] && CLOSING_CLUSTER.test(after)) return "E";
    if (/^(?:[èê]|a[iî]|ei|e(?:rr|ll|tt|nn|x))/.test(letters) || (last && after !== "")) return "E";
  }
  if (/^[29]$/.test(sound) && letters[0] === "e") {
    if (!letters.startsWith("eu")) return last || /^[uo]eil|^oeu/.test(word.slice(index - 1)) ? sound : "@";
    if (last) return /^(?:$|z|t|d)/.test(after) ? "2" : /^[RlvfjpbgnJ]/.test(after) ? "9" : sound;
  }
  return sound;
}

function standardSounds(word: string, sounds: Sounds, verb: boolean): Sounds {
  const parts = soundsOfLetters(word, sounds);
  if (!parts) return sounds;
  let start = 0;
  const pieces = word.split("-").map((piece) => {
    const own = parts.slice(start, start + piece.length);
    start += piece.length + 1;
    const standard = own.map((_, index) => standardSound(piece, own, index, verb)).join("");
    // A double letter is one sound, but for the future of "courir" and its like.
    const single = standard.replace(verb ? /([lmn])\1/g : /([lmnR])\1/g, "$1");
    // After a consonant and a liquid, "i" is a syllable and a yod follows it.
    return single.replace(/([pbkgf]l|[pbtdkgfv]R)[ij](?=[eEa29oOAIQ])/g, "$1ij");
  });
  return pieces.join("");
}

/** The classes of a verb's form, from codes such as `ind:pre:3s;par:pas;`. */
function verbClasses(word: string, lemma: string, forms: string): WordClass[] {
  if (/(?:er|ir|ïr|re)$/.test(word) && word === lemma) return ["infinitive"];
  if (word.endsWith("ant")) return ["gerund"];
  const finite = lemma === "être" || lemma === "avoir" ? "auxiliary" : "verb";
  const participle = forms.includes("par:pas") && !/(?:ez|ent|ons|ait|a)$/.test(word);
  if (participle && /é(?:e?s)?$/.test(word)) return ["participle"];
  if (!participle) return [finite];
  return /:[123]/.test(forms) ? [finite, "participle"] : ["participle"];
}

/** The entries of Lexique 3.83, from its table. */
export function readLexique(table: string): Entry[] {
  const entries = new Map<string, Entry>();
  for (const row of table.split(/\r?\n/).slice(1)) {
    const [word = "", phones = "", lemma = "", category = "", gender, number, , , films = "", books = "", forms = ""] =
      row.split("\t");
    const sounds = phones.replace(/./g, (code) => RECODED[code] ?? code);
    if (word.length < 2 || plainSpelling(word) !== word || [...sounds].some((code) => !CODES.includes(code))) continue;
    // Abbreviations are for the text rules, and elided words for the lexicon's own analysis.
    if (/^[^aeiouyàâéèêîïôû]+$/.test(word) && category !== "ONO") continue;
    if (/^(?:[cdjlmnst]|\w*qu)'/.test(word) && !/-./.test(word.replace(/-[cj]e$/, ""))) continue;
    const perMillion = (Number(films.replace(",", ".")) + Number(books.replace(",", "."))) / 2;
    const classes = /^(?:VER|AUX)$/.test(category) ? verbClasses(word, lemma, forms) : [CLASSES[category] ?? []].flat();
    for (const wordClass of classes) {
      const finite = wordClass === "verb" || wordClass === "auxiliary";
      const plural = finite ? /[eo]nt$/.test(word) && forms.includes("3p") && !/[IA]$/.test(sounds) : number === "p";
      const entry: Entry = {
        word,
        sounds: standardSounds(word, sounds, finite),
        wordClass,
        number: plural ? "plural" : finite || number === "s" ? "singular" : "either",
        feminine: gender === "f" && wordClass === "noun",
        weight: Math.log(1 + 100 * perMillion),
      };
      const key = `${word} ${entry.sounds} ${wordClass}`;
      if (entry.weight >= (entries.get(key)?.weight ?? 0)) entries.set(key, entry);
    }
  }
  return [...entries.values()];
}
