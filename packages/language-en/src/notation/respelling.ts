// Sounds in everyday letters, as newspapers give them: "hur-MY-uh-nee". Capitals mark the stressed syllable, and a
// capital first letter a lesser stress.
import type { Notation } from "@syntagm/linguistic";
import type { Dictionary } from "../dictionary.ts";
import { isVowel } from "../stress.ts";

/** The spellings of each sound, the plainest first. A later one serves where the first would make another word. */
const VOWELS: Readonly<Record<string, readonly string[]>> = {
  AA: ["ah", "o", "ahh"],
  AE: ["a", "aa"],
  AH: ["uh", "u"],
  AO: ["aw", "au", "aww"],
  AW: ["ow", "ou", "aow"],
  AY: ["y", "eye", "igh"],
  EH: ["e", "eh"],
  ER: ["ur", "er", "ir"],
  EY: ["ay", "ai"],
  IH: ["i", "ih"],
  IY: ["ee", "ea"],
  OW: ["oh", "oa"],
  OY: ["oy", "oi"],
  UH: ["uu"],
  UW: ["oo", "ooh"],
};
/** The other consonants are spelt by their own symbols. */
const CONSONANTS: Readonly<Record<string, string>> = { h: "HH", j: "JH", c: "K", ck: "K", q: "K", x: "K S", ph: "F" };

const VOWEL_OF = new Map(Object.entries(VOWELS).flatMap(([phone, ways]) => ways.map((way) => [way, phone] as const)));
const VOWEL_WAYS = [...VOWEL_OF.keys()].sort((a, b) => b.length - a.length).join("|");
/** A `y` before a vowel is a consonant. */
const SYLLABLE = new RegExp(`^([^aeiou]*)(${VOWEL_WAYS})([^aeiouy]*)$`);
const CONSONANT = /[cdpstz]h|ng|ck|(.)\1?/g;

const baseOf = (symbol: string): string => symbol.replace(/\d$/, "");

/** English's way to write a respelling, and to read one. */
export function respellings(dictionary: Dictionary): Pick<Notation, "respell" | "fromRespelling"> {
  /** A syllable that is a word sounds as that word does, since that is how anyone would read it. */
  function soundsOf(syllable: string): string[] | undefined {
    const word = dictionary.lookUp(syllable)[0];
    const [, onset, vowel, coda] = SYLLABLE.exec(syllable) ?? [];
    // The dictionary also has abbreviations, such as "mr".
    if (word?.filter(isVowel).length === 1 && /[aeiouy]/.test(syllable)) return word.map(baseOf);
    if (vowel === undefined) return undefined;
    const consonants = (letters: string): string[] =>
      Array.from(letters.matchAll(CONSONANT), ([whole, single = whole]) =>
        (CONSONANTS[single] ?? single.toUpperCase()).split(" "),
      ).flat();
    return [...consonants(onset!), VOWEL_OF.get(vowel)!, ...consonants(coda!)];
  }

  function spell(symbols: readonly string[]): string {
    const at = symbols.findIndex(isVowel);
    const letters = (part: readonly string[]): string =>
      part.join("").toLowerCase().replace("hh", "h").replace("jh", "j");
    // After a vowel, one `s` would be read as in "his".
    const [onset, coda] = [letters(symbols.slice(0, at)), letters(symbols.slice(at + 1)).replace(/^s$/, "ss")];
    const ways = (VOWELS[baseOf(symbols[at] ?? "")] ?? [""])
      .filter((way) => (way === "y" ? onset !== "" : !(coda === "" && /^[eiu]$/.test(way))))
      .map((way) => onset + way + coda);
    const way = ways.find((each) => soundsOf(each)?.join() === symbols.map(baseOf).join()) ?? ways[0]!;
    const stress = symbols[at]?.at(-1);
    return stress === "1" ? way.toUpperCase() : stress === "2" ? way[0]!.toUpperCase() + way.slice(1) : way;
  }

  return {
    respell: (syllables) => syllables.map(spell).join("-"),
    fromRespelling(text) {
      const syllables = text.split("-");
      if (!/^[a-z-]+$/i.test(text) || !syllables.some((each) => /^[A-Z]+$/.test(each))) return undefined;
      const phones = syllables.map((each) => {
        const stress = each === each.toUpperCase() ? 1 : each === each.toLowerCase() ? 0 : 2;
        return soundsOf(each.toLowerCase())?.map((base) => (base in VOWELS ? base + stress : base));
      });
      return phones.includes(undefined) ? undefined : (phones.flat() as string[]);
    },
  };
}
