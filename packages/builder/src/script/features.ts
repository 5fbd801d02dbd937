import { type CommunicativeType, PAUSE, type PhoneSet, type Sentence, type Syntagm } from "@syntagm/utterance";

/**
 * The kinds of thing that a script should cover. `weight` is the worth of one that the text has once, and worth grows as
 * the count to the power `skew`. Every diphone is needed, however rare, so theirs grows slowly; a word or a triphone
 * only saves joins, in proportion to how often it is said.
 */
const KINDS = {
  /** Two neighbouring phones, with stress. A pause counts as a phone. */
  diphone: { weight: 1, skew: 0.25 },
  /** Three neighbouring sounds, with stress set aside. */
  triphone: { weight: 0.08, skew: 0.5 },
  /** The first two phones of a syntagm. */
  opening: { weight: 0.3, skew: 0.35 },
  /** The last vowel of a syntagm and what follows it, for each way of ending: these are long and carry the tune. */
  ending: { weight: 0.6, skew: 0.35 },
  /** A communicative type, with the vowel of its nucleus. */
  nucleus: { weight: 2, skew: 0.25 },
  /** A communicative type, with a number of accent groups. */
  tune: { weight: 3, skew: 0.25 },
  word: { weight: 0.1, skew: 0.6 },
  /** A sound by itself, where that is asked for. One that is still missing outweighs all else in a sentence. */
  sound: { weight: 100, skew: 0 },
} as const;

type Kind = keyof typeof KINDS;

/** Syntagms with more accent groups than this have much the same tune. */
const MAX_TUNE_GROUPS = 4;

const CLOSING_TYPES: readonly CommunicativeType[] = ["finality", "expressive-finality", "wh-question", "exclamation"];

/** Numbers the features of a text's sentences, and counts them. */
export class FeatureTable {
  readonly #phones: PhoneSet;
  readonly #soundsFirst: boolean;
  readonly #indices = new Map<Kind, Map<string | number, number>>();
  /** Small numbers for phones and sounds, so that the commonest features need no string to be built. */
  readonly #codes = new Map<string, readonly [phone: number, sound: number]>([[PAUSE, [0, 0]]]);
  readonly #kinds: Kind[] = [];
  readonly #counts: number[] = [];

  constructor(phones: PhoneSet, soundsFirst = false) {
    this.#phones = phones;
    this.#soundsFirst = soundsFirst;
    const bases = Array.from(phones.values(), ({ base }) => base);
    for (const [index, { symbol, base }] of [...phones.values()].entries()) {
      this.#codes.set(symbol, [index + 1, bases.indexOf(base) + 1]);
    }
    for (const kind of Object.keys(KINDS) as Kind[]) this.#indices.set(kind, new Map());
  }

  /** Counts a sentence's features and returns their numbers, in ascending order. */
  add(sentence: Sentence): Int32Array {
    const found: number[] = [];
    const stream = [PAUSE];
    for (const syntagm of sentence.syntagms) {
      stream.push(...this.#addSyntagm(syntagm, found));
      if (syntagm.boundary !== "unmarked") stream.push(PAUSE);
    }
    const codes = stream.map((symbol) => this.#codes.get(symbol)!);
    if (this.#soundsFirst)
      for (const sound of new Set(codes.map(([, sound]) => sound))) found.push(this.#count("sound", sound));
    const radix = this.#codes.size;
    for (let i = 1; i < codes.length; i++) {
      found.push(this.#count("diphone", codes[i - 1]![0] * radix + codes[i]![0]));
      if (i < 2) continue;
      found.push(this.#count("triphone", (codes[i - 2]![1] * radix + codes[i - 1]![1]) * radix + codes[i]![1]));
    }
    return Int32Array.from(found).sort();
  }

  /** What the first copy of each feature is worth. */
  worths(): Float64Array {
    return Float64Array.from(
      this.#kinds,
      (kind, index) => KINDS[kind].weight * this.#counts[index]! ** KINDS[kind].skew,
    );
  }

  /** Adds the features of a syntagm's words and prosody to `found`, and returns its phones. */
  #addSyntagm({ type, groups, nucleus }: Syntagm, found: number[]): string[] {
    const isVowel = (symbol: string): boolean => this.#phones.get(symbol)?.manner === "vowel";
    const symbols: string[] = [];
    groups.forEach(({ words, accent }, groupIndex) => {
      words.forEach(({ text, syllables }, wordIndex) => {
        found.push(this.#count("word", text));
        for (const { phones, stress } of syllables) {
          const nuclear = groupIndex === nucleus && wordIndex === accent && stress === 1;
          for (const { symbol } of phones) {
            symbols.push(symbol);
            if (nuclear && isVowel(symbol)) found.push(this.#count("nucleus", `${type} ${symbol}`));
          }
        }
      });
    });
    const tone = type === "yes-no-question" ? "rise" : CLOSING_TYPES.includes(type) ? "fall" : "level";
    found.push(
      this.#count("opening", symbols.slice(0, 2).join(" ")),
      this.#count("ending", `${tone} ${symbols.slice(symbols.findLastIndex(isVowel)).join(" ")}`),
      this.#count("tune", `${type} ${Math.min(groups.length, MAX_TUNE_GROUPS)}`),
    );
    return symbols;
  }

  #count(kind: Kind, key: string | number): number {
    const indices = this.#indices.get(kind)!;
    let index = indices.get(key);
    if (index === undefined) {
      index = this.#kinds.push(kind) - 1;
      indices.set(key, index);
      this.#counts.push(0);
    }
    this.#counts[index]!++;
    return index;
  }
}
