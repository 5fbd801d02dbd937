import {
  inCaseOf,
  type Language,
  readPhones,
  type Said,
  saidWith,
  type TextRule,
  withPossessive,
  wordsOfAlias,
} from "@syntagm/linguistic";
import { SyntagmError } from "@syntagm/utterance";
import type { LexiconEntry } from "./entry.ts";
import { phraseRule } from "./phrases.ts";

const MAX_WORD_LENGTH = 100;
const MAX_ALIAS_LENGTH = 1000;
/** Capitals of up to this many letters are an initialism, such as US or WHO, and leave the ordinary word alone. */
const MAX_INITIALISM = 3;

/** A shorter entry would be found at the start of unrelated words. */
const MIN_INFLECTED_STEM = 4;

const LETTER = String.raw`[\p{L}\p{M}\p{N}]`;
const WORD = String.raw`[\p{L}\p{N}][\p{L}\p{M}\p{N}\u00ad]{0,${MAX_WORD_LENGTH}}`;
/** No match starts or ends inside a word or a number. */
const START = String.raw`(?:(?<!${LETTER}|\p{L}['’]|\d[.,])|(?!${LETTER}))`;
const END = String.raw`(['’][sS])?(?:(?!${LETTER}|['’]\p{L}|(?<=\d)[.,]\d)|(?<!${LETTER}))`;

/** No phrase runs on into the next paragraph. */
const BLANK_LINE = /\n[^\n]*\n|\r[^\r]*\r/;

const RULE_NAME = "user's lexicon";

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
export function withLexicon(language: Language, entries: Iterable<LexiconEntry>): Language {
  const exact = new Map<string, LexiconEntry>();
  const anyCase = new Map<string, LexiconEntry>();
  const inCapitals = new Map<string, LexiconEntry>();
  const ofAliases = new Map<LexiconEntry["phonemes"], Language>([[undefined, language]]);
  const wordsOf = (entry: LexiconEntry): readonly Said[] => {
    const { phonemes } = entry;
    if (phonemes && !ofAliases.has(phonemes)) ofAliases.set(phonemes, withLexicon(language, phonemes));
    return wordsOfEntry(keyOf(entry.word), entry, ofAliases.get(phonemes)!);
  };
  const isWord = new RegExp(`^${WORD}$`, "u");
  const phrases: string[] = [];
  for (const entry of entries) {
    // Each is checked now, but its words are made again when it is used: kept, they would take most of the memory.
    wordsOf(entry);
    const key = keyOf(entry.word);
    const [lower, upper] = [key.toLowerCase(), key.toUpperCase()];
    const isCaseless = key === lower || (key === upper && key.length > MAX_INITIALISM);
    const [map, folded] = isCaseless ? [anyCase, lower] : [inCapitals, upper];
    const earlier = map.get(folded);
    if (exact.has(key) || (earlier && keyOf(earlier.word) === key)) continue;
    if (!earlier) map.set(folded, entry);
    if (earlier || !isCaseless) exact.set(key, entry);
    if (!isWord.test(key)) phrases.push(key);
  }
  if (anyCase.size + exact.size === 0) return language;
  const find = (key: string): readonly Said[] | undefined => {
    const entry = exact.get(key) ?? anyCase.get(key.toLowerCase()) ?? inCapitals.get(key);
    return entry && wordsOf(entry);
  };
  const findInflected = (key: string): readonly Said[] | undefined => {
    const { inflect } = language.notation ?? {};
    const shortest = key.includes("-") ? key.lastIndexOf("-") : MIN_INFLECTED_STEM;
    for (let cut = key.length - 1; inflect && cut >= shortest; cut--) {
      const words = find(key.slice(0, cut));
      const last = words && inflect(words.at(-1)!, key.slice(cut).replace(/^-/, ""));
      if (last) return words.with(-1, last);
    }
    return undefined;
  };
  const rule = (source: string): TextRule => ({
    name: RULE_NAME,
    pattern: new RegExp(`${START}(${language.notation?.elided ?? ""})?(${source})${END}`, "iuy"),
    say({ 0: matched, 1: elided = "", 2: bare, 3: possessive, index }) {
      if (BLANK_LINE.test(matched)) return undefined;
      const written = matched.slice(elided.length);
      const whole = find(keyOf(written));
      const stem = possessive && !whole ? find(keyOf(bare!)) : undefined;
      const words = stem ? withPossessive(stem, language) : (whole ?? findInflected(keyOf(written)));
      if (!words || !elided) return words && inCaseOf(written, words);
      const start = index + elided.length;
      const host = inCaseOf(written, words).map((word) => ({ ...word, start }));
      return [{ text: keyOf(elided).toLowerCase(), written: elided, end: start }, ...host];
    },
    examples: {},
  });
  const ofPhrases = phraseRule(phrases.splice(0), language.notation?.elided, rule);
  const ofWords = language.notation?.inflect ? [rule(String.raw`${WORD}-\p{L}{1,9}`), rule(WORD)] : [rule(WORD)];
  return { ...language, rules: [...(ofPhrases ? [ofPhrases] : []), ...ofWords, ...language.rules] };
}

/** Whether an entry that `withLexicon` gave to the language says this word. */
export function isInLexicon(word: string, { rules }: Language): boolean {
  return rules.some((rule) => {
    if (rule.name !== RULE_NAME) return false;
    rule.pattern.lastIndex = 0;
    const match = rule.pattern.exec(word);
    return match !== null && rule.say(match) !== undefined;
  });
}

function wordsOfEntry(key: string, entry: LexiconEntry, language: Language): readonly Said[] {
  if (key === "" || key.length > MAX_WORD_LENGTH)
    throw entry.fault(`a word must have from 1 to ${MAX_WORD_LENGTH} characters`);
  if (key.includes(" ") && /\d/.test(key) && key.split(" ").every((symbol) => language.phones.has(symbol)))
    throw entry.fault(`"${key}" looks like a pronunciation: put the word first`);
  const written = entry.pronunciation.trim();
  if (written.length > MAX_ALIAS_LENGTH)
    throw entry.fault(`a pronunciation can have at most ${MAX_ALIAS_LENGTH} characters`);
  // A column of respellings may hold any other form too.
  const isRespelt = entry.notation === "respelling";
  const sounds = isRespelt ? language.notation?.fromRespelling?.(written) : undefined;
  if (sounds?.every((symbol) => language.phones.has(symbol))) return [saidWith(sounds.join(" "), key, language)];
  const notation = (isRespelt ? undefined : entry.notation) ?? notationOf(written, language);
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
