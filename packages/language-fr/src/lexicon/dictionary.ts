import { Blocks, MAX_SHARED } from "@syntagm/kit";
import { type Entry, NUMBERS, UNIVERSAL_TAGS, type WordClass } from "../grammar.ts";
import { ALPHABET, BARE_ALPHABET, withoutAccents } from "../letters.ts";
import { CODES } from "../phones.ts";

/** What a byte of an entry means, by the range that it is in. Letters start at 0. */
export const FIRST_PHONE = 48;
export const FIRST_WEIGHT = 88;
export const FIRST_GRAMMAR = 128;
/** Steps of a stored weight to a nat. */
export const WEIGHT_STEPS = 2.5;
/** Number and gender make this many values of the grammar byte for each class of word. */
export const FORMS_PER_CLASS = 2 * NUMBERS.length;

/** The word list in `Blocks`, sorted without regard to accents. An entry is letters, phones, perhaps a weight, and grammar. */
export class Dictionary {
  private readonly blocks: Blocks;
  private readonly classes = Object.keys(UNIVERSAL_TAGS) as WordClass[];
  private readonly letters = new Uint8Array(64);
  private readonly phones = new Uint8Array(64);

  constructor(private readonly bytes: Uint8Array) {
    this.blocks = new Blocks(bytes, (start, key) => {
      let end = start;
      while (bytes[end]! < FIRST_PHONE) end++;
      return compare(key, bytes, start, end) < 0;
    });
  }

  /** The entries that are spelt like a word when accents are set aside. */
  find(word: string): Entry[] {
    const { bytes, blocks, letters, phones } = this;
    const key = withoutAccents(word);
    const block = blocks.find(key);
    const found: Entry[] = [];
    for (let at = blocks.offsetOf(block), end = blocks.offsetOf(block + 1); at < end; at++) {
      let letterCount = bytes[at]! >> 4;
      let phoneCount = bytes[at++]! & MAX_SHARED;
      while (bytes[at]! < FIRST_PHONE) letters[letterCount++] = bytes[at++]!;
      while (bytes[at]! < FIRST_WEIGHT) phones[phoneCount++] = bytes[at++]! - FIRST_PHONE;
      const weight = bytes[at]! < FIRST_GRAMMAR ? (bytes[at++]! - FIRST_WEIGHT) / WEIGHT_STEPS : 0;
      if (letterCount !== key.length || compare(key, letters, 0, letterCount) !== 0) continue;
      const grammar = bytes[at]! - FIRST_GRAMMAR;
      found.push({
        word: decode(letters, letterCount, ALPHABET),
        sounds: decode(phones, phoneCount, CODES),
        wordClass: this.classes[Math.floor(grammar / FORMS_PER_CLASS)]!,
        number: NUMBERS[(grammar % FORMS_PER_CLASS) >> 1]!,
        feminine: grammar % 2 === 1,
        weight,
      });
    }
    return found;
  }
}

function compare(key: string, letters: Uint8Array, start: number, end: number): number {
  for (let index = 0; index < key.length && start + index < end; index++) {
    const difference = key.charCodeAt(index) - BARE_ALPHABET.charCodeAt(letters[start + index]!);
    if (difference !== 0) return difference;
  }
  return key.length - (end - start);
}

function decode(codes: Uint8Array, count: number, alphabet: string): string {
  let text = "";
  for (let index = 0; index < count; index++) text += alphabet[codes[index]!];
  return text;
}
