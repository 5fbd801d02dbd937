/** Scores the liaison cases, and words against WikiPron. The arguments are its French list and a text of running words. */
import { readFileSync } from "node:fs";
import { joinPhones, readText } from "@syntagm/linguistic";
import { language } from "../../packages/language-fr/src/fixtures/load.ts";
import { headOf } from "../../packages/language-fr/src/letters.ts";
import { liaisonCases, liaisonHeard } from "../../packages/language-fr/training/liaisons.ts";

/** How two transcriptions are made comparable. Dictionaries themselves differ on mute e and on inner mid vowels. */
const STANDARDS: Readonly<Record<string, (phones: string) => string>> = {
  exact: (phones) => phones,
  "but for mute e": (phones) => phones.replaceAll("ə", ""),
  "and for inner mid vowels": (phones) =>
    phones.replaceAll("ə", "").replace(/[ɛɔœ](?!\u0303)(?=.*[aeiouyɛɔœøɑ])/g, (vowel) => "eoø"["ɛɔœ".indexOf(vowel)]!),
};

/** The pronunciations of each word in a list, in our phones. Those with a foreign sound are left out. */
function readList(path: string): Map<string, string[]> {
  const list = new Map<string, string[]>();
  for (const [, word, ipa] of readFileSync(path, "utf8").matchAll(/^(.+)\t(.+)$/gm)) {
    try {
      list.set(word!, [...(list.get(word!) ?? []), language.notation!.fromIpa!(ipa!).join("")]);
    } catch {}
  }
  return list;
}

function report(name: string, words: readonly string[], list: ReadonlyMap<string, readonly string[]>): void {
  const said = new Map<string, string>();
  for (const word of new Set(words)) {
    const read = [...readText(word, language)].flatMap((reading) => reading.words);
    said.set(word, read.map(({ syllables }) => joinPhones(syllables).replaceAll(" ", "")).join(""));
  }
  const scores = Object.entries(STANDARDS).map(([standard, fold]) => {
    const right = words.filter((word) =>
      list
        .get(word)!
        .map(fold)
        .includes(fold(said.get(word)!)),
    );
    return `${((100 * right.length) / words.length).toFixed(1)}% ${standard}`;
  });
  console.log(`${name} (${words.length}): ${scores.join(", ")}`);
}

const cases = liaisonCases();
const right = cases.filter((liaison) => liaisonHeard(liaison, language) === liaison.consonant);
console.log(`liaisons: ${right.length} of ${cases.length}`);

const [listPath, textPath] = process.argv.slice(2);
if (listPath && textPath) {
  const list = readList(listPath);
  const running = (readFileSync(textPath, "utf8").match(/\p{L}[\p{L}'’-]*/gu) ?? []).map((written) => {
    const word = headOf(language.spell(written) ?? "");
    return list.has(word) ? word : written.slice(-word.length);
  });
  const listed = running.filter((word) => list.has(word));
  report(`running words, of ${running.length} in the text`, listed, list);
  const lacking = [...list.keys()].filter((word) => language.spell(word) && !language.knows!(language.spell(word)!));
  report("words that the lexicon lacks", lacking, list);
  report(
    "of those, in lower case",
    lacking.filter((word) => word === word.toLowerCase()),
    list,
  );
}
