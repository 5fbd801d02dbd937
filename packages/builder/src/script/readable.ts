import type { DocumentText } from "@syntagm/documents/text";
import { type Language, type Reading, readText } from "@syntagm/linguistic";
import { SyntagmError } from "@syntagm/utterance";

/** A shorter sentence is mostly silence, and often a heading. */
const MIN_WORDS = 3;
/** A reader stumbles, or breathes in odd places, in a longer one. */
const MAX_WORDS = 22;

/**
 * In a text of this many words, one that comes only once is likely a name, a misprint or a rarity, whose sounds the
 * language or the reader has to guess. In a shorter text most of them are ordinary.
 */
const LONG_TEXT_WORDS = 50_000;

const LETTERS = /[\p{L}\p{M}]+/gu;
/** Letters, and the punctuation that every reader treats alike. */
const PLAIN = /^[\p{L}\p{M} ,.;:?!'’ʼ"“”„«»—–-]+$/u;
const QUOTATION_MARKS = /["“”„«»]/g;

/** A sentence that is fit to be read aloud. */
export interface ReadableSentence {
  /** As the reader sees it. */
  readonly line: string;
  readonly reading: Reading;
}

/** Why a sentence may be unfit, in the words of a message. The first that applies is the one counted. */
const FAULTS = {
  short: `with under ${MIN_WORDS} words`,
  long: `with over ${MAX_WORDS} words`,
  symbols: "with numbers or symbols",
  foreign: "with foreign letters",
  abbreviated: "with abbreviations",
  unknown: "with words that the dictionary lacks",
  rare: "with words that the text has only once",
  repeated: "repeated",
} as const;

type Fault = keyof typeof FAULTS;

/** A text's sentences, sorted by whether they are fit to be read aloud. */
export interface Sifted {
  readonly fit: number;
  /** One line that says how many were passed over, and why. */
  readonly summary: string;
}

/**
 * Gives `take` the sentences that a reader will say just as the language transcribes them, each once. That rules out
 * numbers, abbreviations, symbols and foreign letters, words that the language would have to guess, and the rarest
 * words of a long text.
 */
export function siftSentences(
  given: string | DocumentText,
  language: Language,
  take: (sentence: ReadableSentence) => void,
): Sifted {
  const text = typeof given === "string" ? given : given.text;
  // A line of the script is cut from a document's text, so that stands in for its source.
  const read =
    typeof given === "string" ? given : { ...given, sourceMap: Uint32Array.of(0, 0, text.length), spans: [] };
  const seen = new Set<string>();
  const rare = rareWords(text);
  const counts = new Map<Fault, number>();

  const faultOf = ({ words, continues }: Reading, line: string, key: string): Fault | undefined => {
    if (continues || words.length > MAX_WORDS) return "long";
    if (words.length < MIN_WORDS) return "short";
    if (!PLAIN.test(line)) return "symbols";
    const written = line.toLowerCase().match(LETTERS) ?? [];
    if (written.some((word) => language.spell(word) === undefined)) return "foreign";
    if (words.some((word) => language.spell(text.slice(word.start, word.end)) !== word.text)) return "abbreviated";
    if (words.some((word) => language.knows?.(word.text) === false)) return "unknown";
    if (written.some((word) => rare.has(word))) return "rare";
    return seen.has(key) ? "repeated" : undefined;
  };

  let continued = false;
  for (const reading of readText(read, language)) {
    // An overlong sentence comes in pieces, and counts once.
    const counted = continued;
    continued = reading.continues ?? false;
    if (counted) continue;
    const line = toLine(text.slice(reading.start, reading.end));
    const key = reading.words.map((word) => word.text).join(" ") + reading.words.at(-1)?.punctuation.charAt(0);
    const fault = faultOf(reading, line, key);
    if (fault) counts.set(fault, (counts.get(fault) ?? 0) + 1);
    else {
      seen.add(key);
      take({ line, reading });
    }
  }
  return { fit: seen.size, summary: summarize(seen.size, counts) };
}

function summarize(fit: number, counts: ReadonlyMap<Fault, number>): string {
  const passedOver = [...counts.values()].reduce((sum, count) => sum + count, 0);
  const all = fit + passedOver;
  const reasons = [...counts].sort(([, a], [, b]) => b - a).map(([fault, count]) => `${count} ${FAULTS[fault]}`);
  return `passed over ${passedOver} of ${all} sentence${all === 1 ? "" : "s"}${passedOver > 0 ? `: ${reasons.join(", ")}` : ""}`;
}

/** The error for a text that has nothing fit. */
export function nothingToRecord({ summary }: Sifted, language: Language): SyntagmError {
  return new SyntagmError(
    `the text has no sentence to record: one needs ${MIN_WORDS} to ${MAX_WORDS} words of language "${language.code}", with no numbers or symbols (${summary})`,
  );
}

function rareWords(text: string): Set<string> {
  const once = new Set<string>();
  const met = new Set<string>();
  let count = 0;
  for (const [word] of text.toLowerCase().matchAll(LETTERS)) {
    count++;
    if (met.has(word)) once.delete(word);
    else once.add(word);
    met.add(word);
  }
  return count < LONG_TEXT_WORDS ? new Set() : once;
}

/** Joins wrapped lines, and drops quotation marks whose partners are in other sentences. */
function toLine(written: string): string {
  const line = written.replace(/\s+/g, " ");
  const paired = (line.match(QUOTATION_MARKS)?.length ?? 0) % 2 === 0 && !/^[^"“„«]*[^\s"]["”»]/.test(line);
  return paired ? line : line.replace(QUOTATION_MARKS, "");
}
