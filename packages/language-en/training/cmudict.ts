import { dictionary } from "cmu-pronouncing-dictionary";
import { letterNames } from "../src/letters.ts";
import { isVowel, primaryCount, withOnePrimary, withoutStress } from "../src/stress.ts";

/** Pronunciations by spelling. */
export type Entries = ReadonlyMap<string, readonly (readonly string[])[]>;

/** CMUdict as published, less the entries with digits or full stops, which the text rules read. */
export function readCmudict(): Entries {
  const entries = new Map<string, string[][]>();
  for (const [key, value] of Object.entries(dictionary)) {
    const word = key.replace(/\(\d\)$/, "");
    if (!/^[a-z][a-z'-]*$/.test(word) || word.endsWith("'")) continue;
    entries.set(word, [...(entries.get(word) ?? []), value.replace(/ *#.*/, "").split(" ")]);
  }
  return entries;
}

/** Whether the phones are the names of the word's letters. */
export function isSpeltOut(word: string, phones: readonly string[]): boolean {
  return withoutStress(phones) === withoutStress(letterNames(word));
}

/** Mends CMUdict's systematic slips of stress and of endings, and its order where "cot" and "caught" vowels are both listed. */
export function regularize(entries: Entries): Entries {
  return new Map(
    Array.from(entries, ([word, variants]) => {
      const mended = variants.map((phones) => mendEnding(word, mendStress(word, phones).join(" ")));
      const rounded = mended[0]!.replace("AA1", "AO1");
      if (/au|aw|ough|al[lkt]|o(ff|ft|ss|st|ng)|dog/.test(word) && mended.includes(rounded)) mended.unshift(rounded);
      return [word, [...new Set(mended)].map((phones) => phones.split(" "))];
    }),
  );
}

function mendEnding(word: string, phones: string): string {
  const mended = phones.replace(/AH0 R(?! [AEIOU])/g, "ER0");
  if (word.endsWith("ism")) return mended.replace(/Z M$/, "Z AH0 M");
  if (word.endsWith("ing")) return mended.replace(/NG G$/, "NG");
  if (word.endsWith("ed")) return mended.replace(/(?<=\b[PKF]) D$/, " T");
  // After these sounds an "s" of its own has their voicing.
  return /(?:[ptkf]|[ptk]e|[bdglmn]|er)s$/.test(word)
    ? mended.replace(/(?<=\b[PTKF]) Z$/, " S").replace(/(?<=\b(?:[BDGLMN]|NG|ER0)) S$/, " Z")
    : mended;
}

function mendStress(word: string, original: readonly string[]): readonly string[] {
  let phones = original;
  if (isSpeltOut(word, phones)) return withOnePrimary(phones, "last");
  if (primaryCount(phones) > 1) {
    const late = /^(un|re|non|pre|mis|dis|in|im|out|over|under|down|up)|(teen|teenth|eer|ee|ese|ette|tion|ic)s?$/;
    phones = withOnePrimary(phones, late.test(word) ? "last" : "first");
  }
  if (primaryCount(phones) === 0 && phones.filter(isVowel).length > 1) phones = withOnePrimary(phones, "first");
  // The final vowel of "thirty" and the first of "inside" are unstressed, but hundreds of such entries have a 2.
  if (word.endsWith("y") && phones.at(-1) === "IY2") phones = phones.with(-1, "IY0");
  if (phones[0] === "IH2" && phones.filter(isVowel)[1]?.endsWith("1")) phones = phones.with(0, "IH0");
  return phones;
}
