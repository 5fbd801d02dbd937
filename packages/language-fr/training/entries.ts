import { readFileSync } from "node:fs";
import type { Entry, WordClass } from "../src/grammar.ts";
import { readLexique } from "./lexique.ts";

function ownEntries(): Entry[] {
  const list = readFileSync(new URL("words.txt", import.meta.url), "utf8").replace(/^#.*/gm, "");
  return [...list.matchAll(/\[(\w+) (\w+) (\d+)( feminine)?\]([^[]*)/g)].flatMap(
    ([, wordClass, number, perMillion, feminine, items]) =>
      Array.from(items!.matchAll(/(\S+)=(\S+)/g), ([, word, sounds]) => ({
        word: word!,
        sounds: sounds!,
        wordClass: wordClass as WordClass,
        number: number as Entry["number"],
        feminine: feminine !== undefined,
        weight: Math.log(100 * Number(perMillion)),
      })),
  );
}

/** Lines of `word=sounds`, which `scripts/loanwords` makes. */
export const ENGLISH_WORDS = new URL("english-words.txt", import.meta.url);

/** The entries of Lexique, given the path of Lexique383.txt, and those with our own. */
export function readNativeEntries(path: string): { lexique: Entry[]; all: Entry[] } {
  const lexique = readLexique(readFileSync(path, "latin1"));
  const own = ownEntries();
  // A name stands beside the common word that is spelt like it.
  const replaced = new Set(own.filter(({ wordClass }) => wordClass !== "name").map(({ word }) => word));
  return { lexique, all: [...own, ...lexique.filter(({ word }) => !replaced.has(word))] };
}

/** The English words and names that French text has. With a capital, the tagger takes a noun for a name. */
export function readEnglishEntries(): Entry[] {
  return Array.from(readFileSync(ENGLISH_WORDS, "utf8").matchAll(/(\S+)=(\S+)/g), ([, word, sounds]) => ({
    word: word!,
    sounds: sounds!,
    wordClass: "noun",
    number: "either",
    feminine: false,
    weight: 0,
  }));
}
