import { demote, isVowel } from "./stress.ts";

/** The usual phones of a known word. */
export type Known = (word: string) => readonly string[] | undefined;

interface Suffix {
  readonly spelling: string;
  /** The suffix's phones, given the stem's last. */
  readonly phones: string | ((last: string) => string);
}

const hiss = (last: string) => (/^(S|Z|SH|ZH|CH|JH)$/.test(last) ? "IH0 Z" : /^(P|T|K|F|TH)$/.test(last) ? "S" : "Z");
const past = (last: string) => (/^[TD]$/.test(last) ? "IH0 D" : /^(P|K|F|TH|S|SH|CH)$/.test(last) ? "T" : "D");

/** Endings that follow any word, known or not. */
const CLITICS: readonly Suffix[] = [
  { spelling: "'s", phones: hiss },
  { spelling: "'ll", phones: (last) => (isVowel(last) ? "L" : "AH0 L") },
  { spelling: "'d", phones: (last) => (isVowel(last) ? "D" : "AH0 D") },
  { spelling: "'ve", phones: (last) => (isVowel(last) ? "V" : "AH0 V") },
  { spelling: "'re", phones: "ER0" },
  { spelling: "n't", phones: "AH0 N T" },
];

/** Endings that leave a stem's stress and vowels alone. */
const SUFFIXES: readonly Suffix[] = [
  { spelling: "s", phones: hiss },
  { spelling: "es", phones: hiss },
  { spelling: "ed", phones: past },
  { spelling: "ing", phones: "IH0 NG" },
  { spelling: "ly", phones: (last) => (last === "L" ? "IY0" : "L IY0") },
  { spelling: "ness", phones: "N AH0 S" },
  { spelling: "less", phones: "L AH0 S" },
  { spelling: "ment", phones: "M AH0 N T" },
  { spelling: "ful", phones: "F AH0 L" },
  { spelling: "able", phones: "AH0 B AH0 L" },
  { spelling: "er", phones: "ER0" },
  { spelling: "est", phones: "AH0 S T" },
  { spelling: "ish", phones: "IH0 SH" },
  { spelling: "ism", phones: "IH2 Z AH0 M" },
  { spelling: "ize", phones: "AY2 Z" },
];

const PREFIXES: Readonly<Record<string, string>> = {
  un: "AH0 N",
  non: "N AA2 N",
  mis: "M IH0 S",
  dis: "D IH0 S",
  pre: "P R IY0",
  re: "R IY0",
  anti: "AE2 N T IY0",
  multi: "M AH2 L T IY0",
  semi: "S EH2 M IY0",
  over: "OW2 V ER0",
  under: "AH2 N D ER0",
  inter: "IH2 N T ER0",
  super: "S UW2 P ER0",
  sub: "S AH2 B",
  pico: "P IY2 K OW0",
  tiny: "T AY2 N IY0",
  auto: "AO2 T OW0",
  meta: "M EH2 T AH0",
  micro: "M AY2 K R OW0",
  hyper: "HH AY2 P ER0",
  cyber: "S AY2 B ER0",
  neuro: "N UH2 R OW0",
  pseudo: "S UW2 D OW0",
};

/** Shorter stems, and shorter parts of compounds, turn up inside unrelated words by chance. */
const MIN_STEM = 3;
const MIN_PART = 4;
/** "Unfriendlinesses" is as deep as words go. */
const MAX_SUFFIXES = 3;

function attach(stem: readonly string[], { phones }: Suffix): string[] {
  return [...stem, ...(typeof phones === "string" ? phones : phones(stem.at(-1)!)).split(" ")];
}

/** The phones of a possessive or a contraction, from those of the word before the apostrophe. */
export function withClitic(word: string, pronounce: (host: string) => readonly string[]): string[] | undefined {
  const clitic = CLITICS.find(
    ({ spelling }) => word.endsWith(spelling) && /[a-z]/.test(word.slice(0, -spelling.length)),
  );
  return clitic && attach(pronounce(word.slice(0, -clitic.spelling.length)), clitic);
}

/** Phones with the ending of the plural. */
export function pluralOf(phones: readonly string[]): string[] {
  return attach(phones, SUFFIXES[0]!);
}

/** The phones of a known word with one ending of its grammar: "-s", "-ed" or "-ing". */
export function inflected(word: string, known: Known): readonly string[] | undefined {
  return /(?:s|ed|ing)$/.test(word) ? withSuffixes(word, known, 1) : undefined;
}

/** The phones of a word that is made of known words and affixes. */
export function derive(word: string, known: Known): readonly string[] | undefined {
  const prefixed: Known = (stem) => withPrefix(stem, known);
  const compound: Known = (stem) => asCompound(stem, known);
  return withSuffixes(word, known) ?? prefixed(word) ?? compound(word) ?? withSuffixes(word, prefixed);
}

function withSuffixes(word: string, known: Known, depth = MAX_SUFFIXES): string[] | undefined {
  if (depth === 0) return undefined;
  for (const suffix of SUFFIXES) {
    if (!word.endsWith(suffix.spelling)) continue;
    const stems = stemsOf(word.slice(0, -suffix.spelling.length), suffix.spelling);
    const phones =
      stems.map(known).find(Boolean) ?? stems.map((stem) => withSuffixes(stem, known, depth - 1)).find(Boolean);
    // The "y" of "steady" weakens in "steadily".
    if (phones?.at(-1) === "IY0" && suffix.spelling === "ly") return attach(phones.with(-1, "AH0"), suffix);
    if (phones) return attach(phones, suffix);
  }
  return undefined;
}

/** The words that could be spelt as `rest` before the suffix, the likeliest first. */
function stemsOf(rest: string, suffix: string): string[] {
  if (rest.length < MIN_STEM) return [];
  if (suffix === "s") return /[siu]$/.test(rest) ? [] : [rest];
  if (rest.endsWith("i") && !suffix.startsWith("i")) return [`${rest.slice(0, -1)}y`, rest];
  if (suffix === "es") return /(s|x|z|ch|sh|o)$/.test(rest) ? [rest] : [];
  if (!/^[aei]/.test(suffix)) return [rest];
  if (/([bdgmnprt])\1$/.test(rest)) return [rest.slice(0, -1), rest];
  // After one vowel and one consonant, an undoubled consonant means that an "e" was dropped: "hoping", "hopping".
  return /[^aeiou][aeiouy][^aeiouwxy]$|[cgsvu]$/.test(rest) && !/(ng|ss)$/.test(rest)
    ? [`${rest}e`, rest]
    : [rest, `${rest}e`];
}

function withPrefix(word: string, known: Known): string[] | undefined {
  for (const [prefix, phones] of Object.entries(PREFIXES)) {
    const stem = word.startsWith(prefix) && word.length >= prefix.length + MIN_PART && known(word.slice(prefix.length));
    if (stem) return [...phones.split(" "), ...stem];
  }
  return undefined;
}

/** Two known words, split as evenly as can be, with the stress on the first. */
function asCompound(word: string, known: Known): string[] | undefined {
  const cuts = Array.from({ length: word.length - 2 * MIN_PART + 1 }, (_, index) => MIN_PART + index);
  for (const cut of cuts.sort((a, b) => Math.abs(2 * a - word.length) - Math.abs(2 * b - word.length))) {
    // The dictionary's many names make false parts, and those mostly meet at a vowel.
    if (/[aiou]/.test(word[cut - 1]!) || /[aeiou]/.test(word[cut]!)) continue;
    const first = known(word.slice(0, cut));
    const second = first && known(word.slice(cut));
    if (first && second) return [...first, ...demote(second)];
  }
  return undefined;
}
