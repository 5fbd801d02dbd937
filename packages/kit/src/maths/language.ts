import type { Said } from "@syntagm/linguistic";
import { table } from "../rules.ts";

/** What the reader of formulas needs of a language. Its strings are words as `said` reads them. */
export interface MathsLanguage {
  said(words: string): readonly Said[];
  /** The words for one of the reader's phrases, which are named in English: see `signs.ts`. */
  phrase(name: string): string;
  /** Whether a comma between digits is the decimal mark. */
  readonly decimalComma: boolean;
  /** Digits, perhaps with a decimal point. */
  number(digits: string): string;
  /** A proper fraction of small numbers by its name. `mixed` says that a whole number stands before it. */
  fraction(above: number, below: number, mixed: boolean): string;
  /** "The fourth root of", or without a degree "the nth root of". */
  root(degree: number | undefined): string;
  /** Letters by their names, and a word or a name in code. `start` is the offset of the first. */
  letters(written: string, start: number): readonly Said[];
  words(written: string, start: number): readonly Said[];
  /** Whether the dictionary has a word in lower case. */
  knows(word: string): boolean;
  /** Whether one or two letters are a word of prose, where they might be variables. */
  isShortWord(written: string): boolean;
  /** The name of a unit, or undefined if the symbol is none. `count` is the number before it, and is 1 after "per". */
  unit(symbol: string, count?: string): string | undefined;
  /** Whether sums with only figures in them are left to the language's own rules, which make their words agree. */
  readonly readsArithmetic?: boolean;
  /** Whether two capitals are an initialism, and no line in geometry. */
  isInitialism?(letters: string): boolean;
  /** The name of a sign that is not one of mathematics. */
  sign?(sign: string): string | undefined;
  /** An amount after `\$`. */
  dollars?(amount: string): string;
  /** A number's last word or a letter, with the ending of "4th" or "nth". */
  asOrdinal?(word: Said): Said;
}

/** `MathsLanguage.phrase` from items of `name=words`, in which a name has `_` for each space. It is read on first use. */
export function phraseBook(items: string): (name: string) => string {
  let phrases: ReadonlyMap<string, string> | undefined;
  return (name) => {
    phrases ??= table(items);
    return phrases.get(name.replaceAll(" ", "_")) ?? "";
  };
}
