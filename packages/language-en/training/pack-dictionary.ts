import { packBlocks } from "@syntagm/kit/training";
import { LAST } from "../src/dictionary.ts";
import type { Entries } from "./cmudict.ts";

const WORDS_PER_BLOCK = 64;

/** The bytes of a `Dictionary`. */
export function packDictionary(entries: Entries, symbols: readonly string[]): Uint8Array {
  const coded = Array.from(entries, ([word, variants]) => {
    const letters = Array.from(word, (letter) => letter.charCodeAt(0));
    return [
      word,
      variants.map((phones) => ({ letters, phones: phones.map((phone) => symbols.indexOf(phone)) })),
    ] as const;
  });
  return packBlocks(new Map(coded), WORDS_PER_BLOCK, LAST);
}
