import type { Manner, PhoneClass, PhoneSet, Viseme } from "@syntagm/utterance";

/** Phones as the lexicon and the sound rules write them: one character each, from `CODES`. */
export type Sounds = string;

type Vowel = readonly [ipa: string, place: number, openness: number, rounded: boolean, viseme: Viseme];
type Consonant = readonly [ipa: string, manner: Manner, voiced: boolean, place: number, viseme: Viseme];

/** The codes are SAMPA's, with one letter for each nasal vowel: A, I, U and Q. */
export const CODES = "ieEayu29@oOAIUQjHwpbtdkgfvszSZmnJNlR";

const VOWELS: Readonly<Record<string, Vowel>> = {
  i: ["i", 0.52, 0, false, "ih"],
  e: ["e", 0.55, 0.3, false, "E"],
  E: ["ɛ", 0.6, 0.6, false, "E"],
  a: ["a", 0.68, 1, false, "aa"],
  y: ["y", 0.55, 0, true, "ou"],
  u: ["u", 0.82, 0, true, "ou"],
  2: ["ø", 0.62, 0.3, true, "ou"],
  9: ["œ", 0.65, 0.6, true, "oh"],
  "@": ["ə", 0.65, 0.42, true, "oh"],
  o: ["o", 0.82, 0.3, true, "oh"],
  O: ["ɔ", 0.78, 0.6, true, "oh"],
  A: ["ɑ̃", 0.8, 0.9, false, "aa"],
  I: ["ɛ̃", 0.64, 0.78, false, "E"],
  U: ["œ̃", 0.66, 0.75, false, "E"],
  Q: ["ɔ̃", 0.86, 0.45, true, "oh"],
};

const CONSONANTS: Readonly<Record<string, Consonant>> = {
  j: ["j", "glide", true, 0.55, "ih"],
  H: ["ɥ", "glide", true, 0.55, "ou"],
  w: ["w", "glide", true, 0.8, "ou"],
  p: ["p", "stop", false, 0, "PP"],
  b: ["b", "stop", true, 0, "PP"],
  t: ["t", "stop", false, 0.28, "DD"],
  d: ["d", "stop", true, 0.28, "DD"],
  k: ["k", "stop", false, 0.75, "kk"],
  g: ["ɡ", "stop", true, 0.75, "kk"],
  f: ["f", "fricative", false, 0.1, "FF"],
  v: ["v", "fricative", true, 0.1, "FF"],
  s: ["s", "fricative", false, 0.3, "SS"],
  z: ["z", "fricative", true, 0.3, "SS"],
  S: ["ʃ", "fricative", false, 0.43, "CH"],
  Z: ["ʒ", "fricative", true, 0.43, "CH"],
  m: ["m", "nasal", true, 0, "PP"],
  n: ["n", "nasal", true, 0.28, "nn"],
  J: ["ɲ", "nasal", true, 0.55, "nn"],
  N: ["ŋ", "nasal", true, 0.75, "nn"],
  l: ["l", "liquid", true, 0.3, "nn"],
  R: ["ʁ", "liquid", true, 0.85, "RR"],
};

/** Whether a code is a vowel's. */
export function isVowel(code: string | undefined): boolean {
  return code !== undefined && code in VOWELS;
}

/** The phone's symbol, which is its IPA. */
export function symbolOf(code: string): string {
  return (VOWELS[code] ?? CONSONANTS[code]!)[0];
}

/** The codes of phones that are given by their symbols. */
export function soundsOf(symbols: readonly string[]): Sounds {
  return symbols.map((symbol) => [...CODES].find((code) => symbolOf(code) === symbol) ?? "").join("");
}

/** The phones of standard French. A vowel is one phone with or without an accent, since no word has a stress of its own. */
export function frenchPhones(): PhoneSet {
  const phones = [...CODES].map((code): PhoneClass => {
    const ipa = symbolOf(code);
    const names = { symbol: ipa, base: ipa, ipa, palatalized: false };
    if (isVowel(code)) {
      const [, place, openness, rounded, viseme] = VOWELS[code]!;
      const nasal = "AIUQ".includes(code);
      return { ...names, manner: "vowel", voiced: true, place, openness, rounded, long: nasal, viseme };
    }
    const [, manner, voiced, place, viseme] = CONSONANTS[code]!;
    return { ...names, manner, voiced, place, openness: 0, rounded: viseme === "ou", long: false, viseme };
  });
  return new Map(phones.map((phone) => [phone.symbol, phone]));
}
