// Scores Hungarian on ipa-hu and normalization-hu in $SYNTAGM_DATA/text. Both are for scoring only.
import { language } from "../../packages/language-hu/src/fixtures/load.ts";
import { pronounceLine, readText } from "../../packages/linguistic/src/index.ts";
import { readRows, share } from "./sets.ts";

/** Wiktionary's symbols for variants that no listener tells apart, and that the phone set does not have. */
const ALLOPHONES: Readonly<Record<string, string>> = { ɦ: "h", ɱ: "n", ʝ: "j", ç: "j", u̯: "u" };

function measurePhones(): void {
  const entries = new Map<string, string[]>();
  for (const [word = "", ipa = ""] of readRows("ipa-hu/narrow.tsv"))
    entries.set(word, [...(entries.get(word) ?? []), ipa]);
  // Before f and v, both m and n are written as ɱ.
  const broad = (ipa: string) =>
    ipa
      .split(" ")
      .map((sound) => ALLOPHONES[sound] ?? sound)
      .join(" ")
      .replace(/m(?= [fv])/g, "n");
  let [exact, right] = [0, 0];
  for (const [word, references] of entries) {
    const phones = [...readText(word, language)].flatMap(({ words }) =>
      words.flatMap(({ syllables }) => syllables.flatMap((syllable) => syllable.phones)),
    );
    const ours = phones.map(({ symbol }) => language.phones.get(symbol)!.ipa).join(" ");
    if (references.includes(ours)) exact++;
    if (references.map(broad).includes(broad(ours))) right++;
  }
  console.log(
    `words right: ${share(right, entries.size)}; symbol for symbol, with no variants merged: ${share(exact, entries.size)}`,
  );
}

/** Spaces, hyphens and capitals are not heard. The set has "kettő" where "két" is as right, and "millió" for "egymillió". */
const heard = (words: string): string =>
  words
    .toLowerCase()
    .replace(/[^\p{L}\d]/gu, "")
    .replaceAll("kettő", "két")
    .replace(/^egy(?=[mbt]r?illi)/, "");

function measureNormalization(): void {
  const rows = readRows("normalization-hu/cases.tsv").filter(([kind]) => kind !== "kind");
  const wrong = rows.filter(
    ([, written = "", spoken = ""]) => heard(pronounceLine(written, language, "words")) !== heard(spoken),
  );
  for (const [, written = "", spoken] of wrong)
    console.log([written, spoken, pronounceLine(written, language, "words")].join(" | "));
  console.log(`normalisation: ${share(rows.length - wrong.length, rows.length)}`);
}

measurePhones();
measureNormalization();
