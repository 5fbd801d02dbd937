import { viewOf } from "@syntagm/linguistic";
import { type Entry, NUMBERS, UNIVERSAL_TAGS } from "../src/grammar.ts";
import { ALPHABET, withoutAccents } from "../src/letters.ts";
import { FIRST_GRAMMAR, FIRST_PHONE, FIRST_WEIGHT, FORMS_PER_CLASS, WEIGHT_STEPS } from "../src/lexicon/dictionary.ts";
import { CODES } from "../src/phones.ts";

/** Larger blocks share more prefixes, and take longer to search. */
const SPELLINGS_PER_BLOCK = 32;
const MAX_SHARED = 15;

function shared(text: string, previous: string): number {
  const differs = [...text].findIndex((character, index) => character !== previous[index]);
  return Math.min(MAX_SHARED, differs < 0 ? text.length : differs);
}

function packEntry(entry: Entry, previous: Entry | undefined, weighted: boolean): number[] {
  const { word, sounds, wordClass, number, feminine, weight } = entry;
  const letters = [...word].map((letter) => ALPHABET.indexOf(letter));
  const phones = [...sounds].map((code) => CODES.indexOf(code));
  if ([...letters, ...phones].includes(-1)) throw new Error(`"${word}" (${sounds}) has an unknown letter or phone`);
  const [sameLetters, samePhones] = [shared(word, previous?.word ?? ""), shared(sounds, previous?.sounds ?? "")];
  const form = 2 * NUMBERS.indexOf(number) + Number(feminine);
  return [
    (sameLetters << 4) | samePhones,
    ...letters.slice(sameLetters),
    ...phones.slice(samePhones).map((phone) => FIRST_PHONE + phone),
    ...(weighted ? [Math.min(FIRST_GRAMMAR - 1, FIRST_WEIGHT + Math.round(WEIGHT_STEPS * weight))] : []),
    FIRST_GRAMMAR + FORMS_PER_CLASS * Object.keys(UNIVERSAL_TAGS).indexOf(wordClass) + form,
  ];
}

/** The bytes of a `Dictionary`. */
export function packDictionary(entries: readonly Entry[]): Uint8Array {
  const alike = new Map<string, Entry[]>();
  for (const entry of entries) {
    const key = withoutAccents(entry.word);
    alike.set(key, [...(alike.get(key) ?? []), entry]);
  }
  const keys = [...alike.keys()].sort();
  const blocks = Array.from({ length: Math.ceil(keys.length / SPELLINGS_PER_BLOCK) }, (_, block) =>
    keys
      .slice(block * SPELLINGS_PER_BLOCK, (block + 1) * SPELLINGS_PER_BLOCK)
      .flatMap((key) => alike.get(key)!.map((entry) => ({ entry, weighted: alike.get(key)!.length > 1 })))
      .flatMap(({ entry, weighted }, index, all) => packEntry(entry, all[index - 1]?.entry, weighted)),
  );
  let end = 4 * (blocks.length + 2);
  const bytes = new Uint8Array(blocks.reduce((sum, block) => sum + block.length, end));
  viewOf(bytes).setUint32(0, blocks.length, true);
  [...blocks, []].forEach((block, index) => {
    viewOf(bytes).setUint32(4 * (index + 1), end, true);
    bytes.set(block, end);
    end += block.length;
  });
  return bytes;
}
