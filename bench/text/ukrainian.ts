// Prints the accuracy of stress and phones. With --errors it reads only the development parts, and lists their mistakes.
import { hashText, readText } from "@syntagm/linguistic";
import { language } from "../../packages/language-uk/src/fixtures/load.ts";
import { vowelsOf, withStress } from "../../packages/language-uk/src/letters.ts";
import { stressedSentences } from "../../packages/language-uk/training/stressed-sentences.ts";
import { readRows, share } from "./sets.ts";

const developing = process.argv.includes("--errors");
const wordsIn = (text: string) => [...readText(text, language)].flatMap(({ words }) => words);

/** Every marked word of several syllables counts; where two stresses are marked, either is right. */
function measureStress(): void {
  let [right, all] = [0, 0];
  for (const { text, tokens } of stressedSentences(developing ? "training" : "held-out")) {
    const words = wordsIn(text);
    for (const token of tokens) {
      if (token.stresses.length === 0 || vowelsOf(token.text).length < 2) continue;
      const word = words.find(({ start, end }) => start <= token.start && token.start < end);
      const skipped = word ? vowelsOf(text.slice(word.start, token.start).toLowerCase()).length : 0;
      const found = (word?.syllables.findIndex(({ stress }) => stress === 1) ?? -1) - skipped;
      all++;
      if (token.stresses.includes(found)) right++;
      else if (developing)
        console.log(`stress ${withStress(token.text, token.stresses[0]!)}, not ${withStress(token.text, found)}`);
    }
  }
  console.log(`stress: ${share(right, all)} words`);
}

/** Wiktionary's symbols for sounds that we do not tell apart. */
const THEIRS: Readonly<Record<string, string>> = { o: "ɔ", w: "ʋ", wː: "ʋː" };
/** With stress set aside. Wiktionary writes unstressed и and е alike, so the two vowels are one here. */
const UNSTRESSED: Readonly<Record<string, string>> = { ɐ: "a", ʊ: "u", ɛ: "e", ɪ: "e" };

function editDistance(from: readonly string[], to: readonly string[]): number {
  let row = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (const symbol of from) {
    const next = [row[0]! + 1];
    for (const [at, other] of to.entries())
      next.push(Math.min(row[at]! + Number(symbol !== other), row[at + 1]! + 1, next[at]! + 1));
    row = next;
  }
  return row.at(-1)!;
}

/** A quarter of the words are for developing the rules. A word with several transcriptions is held to the nearest. */
function measurePhones(label: string, merged: Readonly<Record<string, string>>): void {
  const entries = new Map<string, string[][]>();
  for (const [word = "", ipa = ""] of readRows("ipa-uk/narrow.tsv")) {
    if (((hashText(word.toLowerCase()) >>> 8) % 4 === 0) !== developing) continue;
    const theirs = ipa.split(" ").map((symbol) => (symbol === "ʍ" ? "u̯" : (THEIRS[symbol] ?? symbol)));
    entries.set(word, [...(entries.get(word) ?? []), theirs.map((symbol) => merged[symbol] ?? symbol)]);
  }
  let [errors, phones, exact] = [0, 0, 0];
  for (const [word, references] of entries) {
    const ours = wordsIn(word)
      .flatMap(({ syllables }) => syllables.flatMap((syllable) => syllable.phones))
      .map(({ symbol }) => (symbol === "y0" ? "e" : language.phones.get(symbol)!.ipa))
      .map((symbol) => merged[symbol] ?? symbol);
    const distances = references.map((reference) => editDistance(ours, reference));
    const least = Math.min(...distances);
    const nearest = references[distances.indexOf(least)]!;
    errors += least;
    phones += nearest.length;
    if (least === 0) exact++;
    else if (developing && merged === UNSTRESSED) console.log(`phones ${word} ${nearest.join("")} ${ours.join("")}`);
  }
  console.log(`phones, ${label}: ${share(phones - errors, phones)} phones, ${share(exact, entries.size)} whole words`);
}

measureStress();
measurePhones("with stress", {});
measurePhones("stress aside", UNSTRESSED);
