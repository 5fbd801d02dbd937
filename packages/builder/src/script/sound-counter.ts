import { type Language, readText } from "@syntagm/linguistic";

/** How many different sounds, and pairs of neighbouring sounds, some texts hold. */
export interface SoundCounts {
  readonly sounds: number;
  readonly pairs: number;
}

/** The sounds of a text, as the bases of its phones. */
export function soundsIn(text: string, language: Language): string[] {
  return [...readText(text, language)].flatMap(({ words }) =>
    words.flatMap(({ syllables }) =>
      syllables.flatMap(({ phones }) => phones.map(({ symbol }) => language.phones.get(symbol)!.base)),
    ),
  );
}

/** Some sounds, and each pair of neighbours among them as two bases and a space. */
export const withPairs = (sounds: readonly string[]): string[] => [
  ...sounds,
  ...sounds.slice(1).map((sound, i) => `${sounds[i]} ${sound}`),
];

/** Counts how much of a script's sounds other texts hold. It reads each text once, however often it is asked. */
export class SoundCounter {
  readonly #language: Language;
  readonly #read = new Map<string, readonly string[]>();
  readonly #wanted: ReadonlySet<string>;
  /** What the script itself holds. */
  readonly total: SoundCounts;

  constructor(script: readonly string[], language: Language) {
    this.#language = language;
    this.#wanted = new Set(script.flatMap((text) => this.#keysOf(text)));
    this.total = this.count(script);
  }

  /** The script's sounds and pairs that these texts hold. */
  count(texts: readonly string[]): SoundCounts {
    const held = new Set(texts.flatMap((text) => this.#keysOf(text)));
    const keys = [...this.#wanted].filter((key) => held.has(key));
    const pairs = keys.filter((key) => key.includes(" ")).length;
    return { sounds: keys.length - pairs, pairs };
  }

  #keysOf(text: string): readonly string[] {
    const keys = this.#read.get(text) ?? withPairs(soundsIn(text, this.#language));
    this.#read.set(text, keys);
    return keys;
  }
}
