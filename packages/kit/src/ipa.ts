import { SyntagmError } from "@syntagm/utterance";

/** A phone that a stretch of IPA stands for. */
export interface IpaPhone {
  readonly symbol: string;
  /** The IPA that it was written as. */
  readonly sound: string;
  /** On the first vowel after a mark: 1 for primary stress, and 2 for secondary. */
  readonly stress?: 1 | 2 | undefined;
}

/** How a language writes its phones in IPA. */
export interface IpaAlphabet {
  /** The language's name in English, for messages. */
  readonly name: string;
  /** The phones of each sound, with spaces between. One that the language lacks gets the nearest that it has, or none. */
  sounds(): Iterable<readonly [ipa: string, symbols: string]>;
  /** Reduces decomposed IPA to the spellings of `sounds`. */
  broad?(ipa: string): string;
  /** Fine detail that the phones do not tell apart, where it is no part of a sound. */
  readonly ignored?: RegExp;
  isVowel(symbol: string): boolean;
}

const STRESSES: Readonly<Record<string, 1 | 2>> = { ˈ: 1, "'": 1, ˌ: 2, ",": 2 };
/** Marks of length, syllables and words. */
const LAYOUT = /[\s./[\]()‿ːˑ:-]/;
const TIES = /[\u0361\u035c]/g;

/** Makes a function that cuts a word in IPA into a language's phones, taking the longest sound that fits. */
export function ipaReader({
  name,
  sounds,
  broad = (ipa) => ipa,
  ignored,
  isVowel,
}: IpaAlphabet): (ipa: string) => IpaPhone[] {
  const plain = (ipa: string): string => broad(ipa.normalize("NFD").replace(TIES, ""));
  let known: ReadonlyMap<string, string> | undefined;
  let longest = 1;
  return (written) => {
    if (!known) {
      known = new Map(Array.from(sounds(), ([ipa, symbols]) => [plain(ipa), symbols]));
      longest = Math.max(...Array.from(known.keys(), (ipa) => ipa.length));
    }
    const ipa = plain(written);
    const phones: IpaPhone[] = [];
    let stress: IpaPhone["stress"];
    for (let at = 0; at < ipa.length; ) {
      let length = longest;
      while (length > 1 && !known.has(ipa.slice(at, at + length))) length--;
      const sound = ipa.slice(at, at + length);
      at += length;
      if (!known.has(sound) && !STRESSES[sound] && !LAYOUT.test(sound) && !ignored?.test(sound))
        throw new SyntagmError(`"${sound}" is not an IPA symbol that ${name} can say, in "${written}"`);
      stress = STRESSES[sound] ?? stress;
      for (const symbol of known.get(sound)?.match(/\S+/g) ?? []) {
        phones.push({ symbol, sound, stress: isVowel(symbol) ? stress : undefined });
        if (isVowel(symbol)) stress = undefined;
      }
    }
    return phones;
  };
}
