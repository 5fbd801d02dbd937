import { SyntagmError } from "@syntagm/utterance";
import type { Language, Said, TextRule } from "../language.ts";
import { inCaseOf, readPhones, saidWith, withPossessive, wordsOfAlias } from "../notation.ts";
import type { LexiconEntry } from "./entries.ts";

const MAX_WORD_LENGTH = 100;
const MAX_ALIAS_LENGTH = 1000;
/** Capitals of up to this many letters are an initialism, such as US or WHO, and leave the ordinary word alone. */
const MAX_INITIALISM = 3;
/** Phrases are matched by patterns, and one with more than this would be slow to compile. */
const PHRASES_PER_PATTERN = 500;

const LETTER = String.raw`[\p{L}\p{M}\p{N}]`;
const WORD = String.raw`[\p{L}\p{N}][\p{L}\p{M}\p{N}\u00ad]{0,${MAX_WORD_LENGTH}}`;
/** No match starts or ends inside a word or a number. */
const START = String.raw`(?:(?<!${LETTER}|\p{L}['’]|\d[.,])|(?!${LETTER}))`;
const END = String.raw`(['’][sS])?(?:(?!${LETTER}|['’]\p{L}|(?<=\d)[.,]\d)|(?<!${LETTER}))`;

/** No phrase runs on into the next paragraph. */
const BLANK_LINE = /\n[^\n]*\n|\r[^\r]*\r/;

/** A spelling without the differences that do not show. */
function keyOf(written: string): string {
  return written
    .normalize("NFKC")
    .replace(/[’ʼ]/g, "'")
    .replace(/\u00ad/g, "")
    .replace(/\s+/g, " ")
    .trim();
}

/** The language with a user's entries before all its own rules. Of two entries for a word, the first counts. */
export function withLexicon(language: Language, entries: readonly LexiconEntry[]): Language {
  if (entries.length === 0) return language;
  const exact = new Map<string, readonly Said[]>();
  const anyCase = new Map<string, readonly Said[]>();
  const inCapitals = new Map<string, readonly Said[]>();
  for (const entry of entries) {
    const key = keyOf(entry.word);
    const words = wordsOfEntry(key, entry, language);
    const [lower, upper] = [key.toLowerCase(), key.toUpperCase()];
    if (!exact.has(key)) exact.set(key, words);
    if (key === lower || (key === upper && key.length > MAX_INITIALISM)) {
      if (!anyCase.has(lower)) anyCase.set(lower, words);
    } else if (!inCapitals.has(upper)) inCapitals.set(upper, words);
  }
  const find = (key: string) => exact.get(key) ?? anyCase.get(key.toLowerCase()) ?? inCapitals.get(key);
  const rule = (source: string): TextRule => ({
    name: "user's lexicon",
    pattern: new RegExp(`${START}(${language.notation?.elided ?? ""})?(${source})${END}`, "iuy"),
    say({ 0: matched, 1: elided = "", 2: bare, 3: possessive, index }) {
      if (BLANK_LINE.test(matched)) return undefined;
      const written = matched.slice(elided.length);
      const whole = find(keyOf(written));
      const stem = possessive && !whole ? find(keyOf(bare!)) : undefined;
      const words = stem ? withPossessive(stem, language) : whole;
      if (!words || !elided) return words && inCaseOf(written, words);
      const start = index + elided.length;
      const host = inCaseOf(written, words).map((word) => ({ ...word, start }));
      return [{ text: keyOf(elided).toLowerCase(), written: elided, end: start }, ...host];
    },
    examples: {},
  });
  const isWord = new RegExp(`^${WORD}$`, "u");
  const phrases = [...exact.keys()].filter((key) => !isWord.test(key)).sort((a, b) => b.length - a.length);
  const rules: TextRule[] = [];
  for (let i = 0; i < phrases.length; i += PHRASES_PER_PATTERN)
    rules.push(
      rule(
        phrases
          .slice(i, i + PHRASES_PER_PATTERN)
          .map(patternOf)
          .join("|"),
      ),
    );
  return { ...language, rules: [...rules, rule(WORD), ...language.rules] };
}

function patternOf(phrase: string): string {
  const forms = new Set([phrase, phrase.normalize("NFD")]);
  return [...forms]
    .map((form) =>
      form
        .replace(/[$()*+./?[\\\]^{|}]/g, "\\$&")
        .replaceAll("'", "['’ʼ]")
        .replaceAll(" ", String.raw`\s{1,16}`),
    )
    .join("|");
}

function wordsOfEntry(key: string, entry: LexiconEntry, language: Language): readonly Said[] {
  if (key === "" || key.length > MAX_WORD_LENGTH)
    throw entry.fault(`a word must have from 1 to ${MAX_WORD_LENGTH} characters`);
  if (key.includes(" ") && /\d/.test(key) && key.split(" ").every((symbol) => language.phones.has(symbol)))
    throw entry.fault(`"${key}" looks like a pronunciation: put the word first`);
  const written = entry.pronunciation.trim();
  if (written.length > MAX_ALIAS_LENGTH)
    throw entry.fault(`a pronunciation can have at most ${MAX_ALIAS_LENGTH} characters`);
  const notation = entry.notation ?? notationOf(written, language);
  if (notation === "alias") {
    const words = wordsOfAlias(written, language);
    if (words.length === 0) throw entry.fault(`the language "${language.code}" cannot read ${JSON.stringify(written)}`);
    return words;
  }
  try {
    return [saidWith(readPhones(written.replace(/^[/[](.*)[/\]]$/, "$1"), notation, language), key, language)];
  } catch (error) {
    throw error instanceof SyntagmError ? entry.fault(error.message) : error;
  }
}

/** Whether a pronunciation is IPA, the language's own phones, or other words. */
function notationOf(written: string, { phones }: Language): string {
  const symbols = written.replace(/^[/[](.*)[/\]]$/, "$1").match(/\S+/g) ?? [];
  const classes = symbols.map((symbol) => phones.get(symbol) ?? phones.get(`${symbol}1`));
  // A mistyped phone among good ones must be refused, not read out as letters.
  if (symbols.some((symbol) => /\d$/.test(symbol) && phones.has(symbol.toUpperCase()))) return "syntagm";
  if (classes.every(Boolean)) {
    const hasVowel = classes.some((phone) => phone?.manner === "vowel");
    if (written.startsWith("[") || (hasVowel && symbols.length > 1)) return "syntagm";
  }
  return /^[/[].*[/\]]$|[\u0250-\u02af\u02c8\u02cc\u02d0]/.test(written) ? "ipa" : "alias";
}
