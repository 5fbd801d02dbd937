import { readFileSync } from "node:fs";
import { foreignNames, ORIGINS } from "@syntagm/kit";
import { type Rows, spellingRows } from "@syntagm/kit/training";
import type { HungarianTables } from "../src/data.ts";
import { foreignStem, regularSpelling } from "../src/foreign.ts";
import { plainSpelling } from "../src/letters.ts";
import { respelled } from "../src/respell.ts";
import { soundsOf } from "../src/sound-rules.ts";
import { type IspellWord, isNative } from "./ispell.ts";
import type { TaggedWord } from "./treebank.ts";

/** Words from our English dictionary, made by `scripts/loanwords`. */
export const ENGLISH_WORDS = new URL("english-words.txt", import.meta.url);
/** The classifier of origins, made there too. */
export const ORIGIN_WEIGHTS = new URL("origins.bin", import.meta.url);
/** The rules of every other language. */
export const SPELLING = spellingRows(ORIGINS.filter((origin) => origin !== "hu"));

/** A language model read Magyar Ispell's misspellings of foreign words, and found that these are not how they are said. */
const REFUSED = new Set(
  `vok vigvam bike berkeley don bauer hašek shareware firmware michael wartburg volkswagen gestapo jacques jeanne lamborghini
  chemnitz pittsburgh lavoisier getsemáne quo diner empire parti rali kenu kivi iglu kemping kajak jukka jenki hardver futball flopi
  konyak minyon lobbi licenc biztat aerobik padka orgyilkos orgazda pluralizmus pluralista paralimpia kilogramm pingpong pfuj
  no ne mind kettes egyes holokauszt robusztus posztumusz legitimál savanyú csirke avantgárd tasman vietnám`.split(
    /\s+/,
  ),
);

const readList = (url: URL): Rows =>
  Array.from(readFileSync(url, "utf8").matchAll(/(\S+)=(\S+)/g), ([, word, said]) => [word!, said!]);

/** The tables of words. A Hungarian word is listed only if it would be misread without its row. */
export function wordTables(
  tagged: readonly TaggedWord[],
  ispell: readonly IspellWord[],
  origins: Uint8Array,
): Record<string, Rows> {
  const borrowed = ispell.flatMap(({ written, misspelt }): Rows => {
    const word = written.toLowerCase();
    const isRespelt = misspelt && !REFUSED.has(word) && (word !== written || !/[áéíóöőúüű]|[cz]s|sz|gy/.test(word));
    return isRespelt && !/[^a-pr-vzáéíóöőúüű]/.test(misspelt.replace(/[glnt]y/g, "")) ? [[written, misspelt]] : [];
  });
  const english = new Map(readList(ENGLISH_WORDS));
  const chosen = readList(new URL("foreign-words.txt", import.meta.url));
  const onlyNames = chosen.filter(([word]) => /^\p{Lu}/u.test(word));
  const rows = [...english, ...borrowed, ...chosen.filter((row) => !onlyNames.includes(row))];
  const loans = new Map(rows.map(([written, said]) => [written.toLowerCase(), { written, said }]));
  const common = tagged.filter(({ text, written }) => text === written && !loans.has(text));
  const bare = common.filter(({ analysis }) => /^\[\/(?:N|Adj|Num)\]\[Nom\]$/.test(analysis));
  // An "h" after one of these makes no digraph.
  const beforeH = ispell.flatMap(({ written, parted }) => (/^\p{Ll}{2,7}c$/u.test(parted) ? written : []));
  const maps = {
    stem: new Map([...bare.map(({ text }) => text), ...beforeH].map((word) => [word, ""])),
    irregular: new Map(onlyNames),
    foreign: new Map<string, string>(),
    spelling: new Map(SPELLING),
    emoji: new Map<string, string>(),
  };
  const tables: HungarianTables = (table, key) => maps[table].get(key!);
  const names = foreignNames(origins, tables);
  const misread = (written: string, isName: boolean, said: string) =>
    soundsOf(regularSpelling({ text: plainSpelling(written)!, written, isName }, tables, names)) !== soundsOf(said);

  // Most loans are told from Hungarian words by their letters, and the long table of those is read only when one is met.
  for (const [word, { written, said }] of loans) {
    const plain = plainSpelling(word)!;
    maps.foreign.set(plain, said);
    // An English name may be a Hungarian word's form, so there its capital must be seen.
    const key = english.has(written) ? written : plain;
    if (misread(written, written !== word, said) && maps.foreign.delete(plain)) maps.irregular.set(key, said);
  }
  const natives = [
    ...ispell.filter(isNative).map(({ parted }) => parted),
    ...new Set(
      common
        .map(({ text }) => text)
        .filter((word) => /[áéíóöőúüű]|[cz]s|sz|gy/.test(word) || !/[qwy]|oo|[st]h/.test(word)),
    ),
  ];
  const done = new Set(loans.keys());
  for (const parted of natives.sort((a, b) => a.length - b.length)) {
    const [written, word] = [parted.replaceAll("|", ""), parted.toLowerCase().replaceAll("|", "")];
    if (done.has(word)) continue;
    done.add(word);
    // A seam is heard only where the letters on its two sides could be read as one.
    const parts = parted.toLowerCase().split(/(?<=[cdzsgnlt])\|(?=[szjhy]|gy)|(?<=[aeo])\|(?=[áéóö])/);
    const whole = respelled(word, written !== word, tables);
    const said =
      parts.length > 1 ? parts.map((part) => respelled(part.replaceAll("|", ""), false, tables)).join("|") : whole;
    // A name may open a sentence, where its capital says nothing.
    if (misread(written, written !== word, said) || misread(written, false, said)) maps.irregular.set(word, said);
    // Any word has a capital in a title, and a place has an adjective in -i.
    const capital = word[0]!.toUpperCase() + word.slice(1);
    const isLost = (name: string) => foreignStem(name, names) !== undefined;
    if (written === word ? isLost(word) && misread(capital, true, said) : isLost(`${word}i`))
      maps.foreign.set(word, said);
  }
  return Object.fromEntries(
    (["stem", "irregular", "foreign", "spelling"] as const).map((name) => [name, [...maps[name]].sort()]),
  );
}
