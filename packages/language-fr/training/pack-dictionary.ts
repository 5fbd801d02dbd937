import { type BlockEntry, packBlocks } from "@syntagm/kit/training";
import { type Entry, NUMBERS, UNIVERSAL_TAGS } from "../src/grammar.ts";
import { ALPHABET, withoutAccents } from "../src/letters.ts";
import { FIRST_GRAMMAR, FIRST_PHONE, FIRST_WEIGHT, FORMS_PER_CLASS, WEIGHT_STEPS } from "../src/lexicon/dictionary.ts";
import { CODES } from "../src/phones.ts";

const SPELLINGS_PER_BLOCK = 32;

function coded({ word, sounds, wordClass, number, feminine, weight }: Entry, weighted: boolean): BlockEntry {
  const form = 2 * NUMBERS.indexOf(number) + Number(feminine);
  return {
    letters: Array.from(word, (letter) => ALPHABET.indexOf(letter)),
    phones: Array.from(sounds, (code) => (CODES.includes(code) ? FIRST_PHONE + CODES.indexOf(code) : -1)),
    rest: [
      ...(weighted ? [Math.min(FIRST_GRAMMAR - 1, FIRST_WEIGHT + Math.round(WEIGHT_STEPS * weight))] : []),
      FIRST_GRAMMAR + FORMS_PER_CLASS * Object.keys(UNIVERSAL_TAGS).indexOf(wordClass) + form,
    ],
  };
}

/** The bytes of a `Dictionary`. */
export function packDictionary(entries: readonly Entry[]): Uint8Array {
  const alike = new Map<string, Entry[]>();
  for (const entry of entries) {
    const key = withoutAccents(entry.word);
    alike.set(key, [...(alike.get(key) ?? []), entry]);
  }
  const byKey = Array.from(alike, ([key, all]) => [key, all.map((entry) => coded(entry, all.length > 1))] as const);
  return packBlocks(new Map(byKey), SPELLINGS_PER_BLOCK);
}
