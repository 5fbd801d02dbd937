import { type Language, readText } from "@syntagm/linguistic";

/** How many different sounds, and pairs of neighbouring sounds, some texts hold. */
export interface SoundCounts {
  readonly sounds: number;
  readonly pairs: number;
}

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

  /** Each sound as the base of its phone, and each pair as two bases and a space. */
  #keysOf(text: string): readonly string[] {
    const keys =
      this.#read.get(text) ??
      [...readText(text, this.#language)].flatMap(({ words }) => {
        const phones = words.flatMap(({ syllables }) => syllables.flatMap(({ phones }) => phones));
        const sounds = phones.map(({ symbol }) => this.#language.phones.get(symbol)!.base);
        return [...sounds, ...sounds.slice(1).map((sound, i) => `${sounds[i]} ${sound}`)];
      });
    this.#read.set(text, keys);
    return keys;
  }
}
