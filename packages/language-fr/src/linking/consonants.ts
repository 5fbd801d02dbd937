import type { Entry } from "../grammar.ts";
import { withoutAccents } from "../letters.ts";
import { isVowel, type Sounds } from "../phones.ts";

/** How the words with an aspirate h start, without their accents. Most came from Germanic languages, Arabic or English. */
const ASPIRATE_H = new RegExp(
  `^h(?:${`a$ abl ach(?!ette) ack ad[dj] af ag(?!io) ai(?!ti) ak al(?:[abdist]|e(?!in)|o[s]?$|l(?!uc)) am(?!eco|ad|ilc) an(?!nib)
  ap(?:p|$) aq ar(?:a|c|d|e|f|g|i|k|l|n|o|p|r|t|v) as at au av ay az e$ ea ei(?!d) el(?:[ae](?!n|s$)|lo) em$ enn ep$ era(?:ut) eri[s] ern
  ero[ns] ers etr eu$ eurt ib(?:ou) ic$ id[e] ie(?:rar) ih ila(?:ire) ip(?:$|-|pie|py) is[s] it o$ ob oc od(?:j) og ol(?:a|d|l) om(?:ar|e$|es$)
  on(?:d|g|ni|t) oo op$ oq or(?:d|ion|mis|s) ot(?:$|-|te|d) ou oy ua ub(?:lo|$|s$) uc ue ugu(?:eno) ui$ uit(?!r) uis$ ul um(?:$|e[rz]?$|ai[t]|a$|ant$)
  un up ur(?!lub) us ut`.replace(/\s+/g, "|")})`,
);
/** Other words that refuse liaison and elision, though they start with a vowel or a semivowel. */
const DISJUNCT = /^(?:onz|oui$|ouist|ouais|ulul|uhlan|w|y(?!$|eu[sx]|v|p|on))/;

/** Whether a word starts with a vowel that a consonant before it cannot link to. */
export function isDisjunct({ word }: Pick<Entry, "word">): boolean {
  if (!/^[houwy]/.test(word) || word === "ouï" || word === "hélas") return false;
  return (word[0] === "h" ? ASPIRATE_H : DISJUNCT).test(withoutAccents(word));
}

/** Whether a liaison can be made to a word. */
export function takesLiaison(next: Pick<Entry, "word" | "sounds">): boolean {
  return (isVowel(next.sounds[0]) || /^[jwH]/.test(next.sounds)) && !isDisjunct(next);
}

const LATENT: Readonly<Record<string, Sounds>> = {
  s: "z",
  x: "z",
  z: "z",
  t: "t",
  d: "t",
  n: "n",
  r: "R",
  p: "p",
  g: "g",
};

/** The consonant that a word's silent last letter gives in liaison. */
export function latentConsonant({ word, sounds }: Pick<Entry, "word" | "sounds">): Sounds | undefined {
  const letter = word.at(-1)!;
  const consonant = LATENT[letter];
  const heard = sounds.at(-1)!;
  // In "grosses" and "sortent" the sound at the end is an earlier letter's.
  if (/e(?:s|nt)$/.test(word) && !isVowel(heard)) return consonant;
  return heard === consonant || heard === (letter === "d" ? "d" : consonant === "z" ? "s" : "") ? undefined : consonant;
}

/** A word's sounds with its liaison. Some adjectives then sound like their feminine: "bon ami", "premier étage". */
export function withLiaison({ word, sounds }: Pick<Entry, "word" | "sounds">, consonant: Sounds): Sounds {
  if (word === "bon") return "bOn";
  if (word === "divin") return "divin";
  if (/(?:[ae]in|[cy]i?en)$/.test(word)) return `${sounds.slice(0, -1)}En`;
  if (consonant === "R") return `${sounds.slice(0, -1)}ER`;
  return sounds + consonant;
}
