// The words of a text whose sound was guessed, as a lexicon to correct.

import { isInLexicon } from "@syntagm/lexicon";
import { type Language, pronounceLine, readText, segmentsOf } from "@syntagm/linguistic";
import type { Passages } from "@syntagm/passages";

/** Starts with a letter and has no comma or quotation mark, so that no spreadsheet takes it for a formula or a number. */
const WORD = /\p{L}[\p{L}\p{M}]*(?:['’ʼ-]\p{L}[\p{L}\p{M}]*)*/gu;
const POSSESSIVE = /['’]s$/i;
/** Without it, Excel reads UTF-8 in the system's code page. */
const BYTE_ORDER_MARK = "\ufeff";

/** The lines of a table in CSV, with the commonest word first. */
export function unknownWords(text: string | Passages, language: Language): string[] {
  const found = new Map<string, { written: string; count: number }>();
  const present = wordsIn(typeof text === "string" ? text : text.text);
  for (const { tokens } of segmentsOf(text, language, () => {})) {
    for (const { text: spoken, written: whole, phones } of tokens) {
      // What a rule or a lexicon made is not in the text, and a stress mark leaves nothing to guess.
      if (phones || language.knows?.(spoken) !== false || whole.includes("\u0301")) continue;
      const written = (language.notation?.possessive ? whole.replace(POSSESSIVE, "") : whole).normalize();
      const key = keyOf(written);
      if (!present.has(key)) continue;
      const entry = found.get(key) ?? { written, count: 0 };
      // An entry with fewer capitals matches more ways of writing the word.
      if (capitalsIn(written) < capitalsIn(entry.written)) entry.written = written;
      found.set(key, { ...entry, count: entry.count + 1 });
    }
  }
  const rows = [...found.values()]
    .filter(({ written }) => !isInLexicon(written, language))
    .sort((a, b) => b.count - a.count)
    .map(({ written, count }) => `${written},${respelling(written, language)},${count}`);
  return [`${BYTE_ORDER_MARK}word,respelling,count`, ...rows];
}

const keyOf = (word: string): string => word.normalize().toLowerCase().replace(/[’ʼ]/g, "'");
const capitalsIn = (word: string): number => word.match(/\p{Lu}/gu)?.length ?? 0;

/** Each word, and each of its parts between hyphens and apostrophes. */
function wordsIn(text: string): Set<string> {
  const words = new Set<string>();
  for (const [word] of text.replaceAll("\u00ad", "").matchAll(WORD)) words.add(word);
  const keys = [...words].map(keyOf);
  return new Set(keys.flatMap((key) => [key, key.replace(POSSESSIVE, ""), ...key.split("-"), ...key.split(/['-]/)]));
}

/** In everyday letters if those read back as the same sounds, and otherwise as phones. */
function respelling(word: string, language: Language): string {
  const syllablesOf = (text: string): string[][] =>
    [...readText(text, language)]
      .flatMap(({ words }) => words.flatMap(({ syllables }) => syllables))
      .map(({ phones }) => phones.map(({ symbol }) => symbol));
  const syllables = syllablesOf(word);
  const { respell, fromRespelling } = language.notation ?? {};
  const plain = respell?.(syllables) ?? pronounceLine(word, language, "stress");
  const heard = fromRespelling?.(plain) ?? syllablesOf(plain).flat();
  return heard.join() === syllables.flat().join() ? plain : `[${syllables.flat().join(" ")}]`;
}
