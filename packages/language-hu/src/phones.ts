import type { Manner, PhoneClass, PhoneSet, Viseme } from "@syntagm/utterance";

/** Sounds as the rules write them: one character each, doubled for a long consonant, with `|` inside a compound. */
export type Sounds = string;

type Vowel = readonly [ipa: string, place: number, openness: number, viseme: Viseme];
type Consonant = readonly [symbol: string, ipa: string, manner: Manner, voiced: boolean, place: number, viseme: Viseme];

/** A vowel's code and its symbol are its letter. Stress changes neither its colour nor its length, so it has one phone. */
const VOWELS: Readonly<Record<string, Vowel>> = {
  a: ["ɒ", 0.8, 0.8, "oh"],
  á: ["aː", 0.68, 1, "aa"],
  e: ["ɛ", 0.6, 0.7, "E"],
  é: ["eː", 0.54, 0.25, "E"],
  i: ["i", 0.52, 0.05, "ih"],
  í: ["iː", 0.52, 0, "ih"],
  o: ["o", 0.82, 0.4, "oh"],
  ó: ["oː", 0.82, 0.3, "oh"],
  ö: ["ø", 0.62, 0.4, "ou"],
  ő: ["øː", 0.62, 0.3, "ou"],
  u: ["u", 0.82, 0.05, "ou"],
  ú: ["uː", 0.82, 0, "ou"],
  ü: ["y", 0.56, 0.05, "ou"],
  ű: ["yː", 0.56, 0, "ou"],
};

/** A consonant's symbol is its spelling. */
const CONSONANTS: Readonly<Record<string, Consonant>> = {
  p: ["p", "p", "stop", false, 0, "PP"],
  b: ["b", "b", "stop", true, 0, "PP"],
  t: ["t", "t", "stop", false, 0.28, "DD"],
  d: ["d", "d", "stop", true, 0.28, "DD"],
  T: ["ty", "c", "stop", false, 0.55, "CH"],
  D: ["gy", "ɟ", "stop", true, 0.55, "CH"],
  k: ["k", "k", "stop", false, 0.75, "kk"],
  g: ["g", "ɡ", "stop", true, 0.75, "kk"],
  c: ["c", "t͡s", "affricate", false, 0.3, "SS"],
  J: ["dz", "d͡z", "affricate", true, 0.3, "SS"],
  C: ["cs", "t͡ʃ", "affricate", false, 0.43, "CH"],
  X: ["dzs", "d͡ʒ", "affricate", true, 0.43, "CH"],
  f: ["f", "f", "fricative", false, 0.1, "FF"],
  v: ["v", "v", "fricative", true, 0.1, "FF"],
  s: ["sz", "s", "fricative", false, 0.3, "SS"],
  z: ["z", "z", "fricative", true, 0.3, "SS"],
  S: ["s", "ʃ", "fricative", false, 0.43, "CH"],
  Z: ["zs", "ʒ", "fricative", true, 0.43, "CH"],
  x: ["ch", "x", "fricative", false, 0.75, "kk"],
  h: ["h", "h", "fricative", false, 1, "kk"],
  m: ["m", "m", "nasal", true, 0, "PP"],
  n: ["n", "n", "nasal", true, 0.28, "nn"],
  N: ["ny", "ɲ", "nasal", true, 0.55, "nn"],
  G: ["ng", "ŋ", "nasal", true, 0.75, "nn"],
  l: ["l", "l", "liquid", true, 0.3, "nn"],
  r: ["r", "r", "liquid", true, 0.36, "RR"],
  j: ["j", "j", "glide", true, 0.55, "ih"],
};

/** Whether a code or a symbol is a vowel's. */
export function isVowel(sound: string | undefined): boolean {
  return sound !== undefined && Object.hasOwn(VOWELS, sound);
}

/** The symbols of some sounds. A long consonant has a colon. */
export function symbolsOf(sounds: Sounds): string[] {
  return Array.from(sounds.replaceAll("|", "").matchAll(/([a-zA-Z])(?<![aeiou])\1+|./g), ([{ 0: code, length }]) =>
    isVowel(code) ? code! : CONSONANTS[code!]![0] + (length > 1 && !/[hG]/.test(code!) ? ":" : ""),
  );
}

/** The phones of standard Hungarian. A long sound has the base of its short twin, but for á and é, which differ in colour. */
export function hungarianPhones(): PhoneSet {
  const vowels = Object.entries(VOWELS).map(([symbol, [ipa, place, openness, viseme]]): PhoneClass => {
    const base = "ioöuü"["íóőúű".indexOf(symbol)] ?? symbol;
    const [rounded, long] = [viseme === "oh" || viseme === "ou", ipa.endsWith("ː")];
    return {
      symbol,
      base,
      ipa,
      manner: "vowel",
      voiced: true,
      place,
      openness,
      rounded,
      long,
      palatalized: false,
      viseme,
    };
  });
  const consonants = Object.values(CONSONANTS).flatMap(([symbol, ipa, manner, voiced, place, viseme]): PhoneClass[] => {
    const short = {
      symbol,
      base: symbol,
      ipa,
      manner,
      voiced,
      place,
      openness: 0,
      rounded: false,
      long: false,
      palatalized: false,
      viseme,
    };
    return symbol === "h" || symbol === "ng"
      ? [short]
      : [short, { ...short, symbol: `${symbol}:`, ipa: `${ipa}ː`, long: true }];
  });
  return new Map([...vowels, ...consonants].map((phone) => [phone.symbol, phone]));
}
