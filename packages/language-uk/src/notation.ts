import { ipaReader, type MathsLanguage, sayMaths } from "@syntagm/kit";
import type { Notation } from "@syntagm/linguistic";
import { ukrainianPhones } from "./phones.ts";
import { sayAs } from "./rules/say-as.ts";

/** Other ways to write the sounds in IPA. */
const ALLOPHONES: Readonly<Record<string, string>> = {
  ɑ: "a",
  ɐ: "a",
  ə: "a",
  e: "ɛ",
  o: "ɔ",
  ʊ: "u",
  ɨ: "ɪ",
  l: "ɫ",
  v: "ʋ",
  w: "ʋ",
  ʍ: "ʋ",
  g: "ɡ",
  h: "ɦ",
  ɣ: "ɦ",
  ɾ: "r",
  β: "ʋ",
  χ: "x",
  æ: "a",
  ʌ: "a",
  y: "ɪ",
  ɲ: "nʲ",
  ʎ: "ɫʲ",
  ɕ: "sʲ",
  ʑ: "zʲ",
  ʨ: "tsʲ",
  ŋ: "n",
  ʂ: "ʃ",
  ʐ: "ʒ",
  ʦ: "ts",
  ʣ: "dz",
  ʧ: "tʃ",
  ʤ: "dʒ",
  ":": "ː",
  "'": "ˈ",
};

/** One spelling for each sound, without ties, fine diacritics, syllable breaks and secondary stress. */
const broad = (ipa: string): string =>
  ipa
    .replace(/(?!\u032f)\p{M}|[\s./[\]()‿ˌˑʷʰ⁽⁾˔˕]/gu, "")
    .replace(/./g, (sign) => ALLOPHONES[sign] ?? sign)
    .replaceAll("ːʲ", "ʲː")
    .replaceAll("ɪ̯", "i̯")
    .replaceAll("ʋ̯", "u̯");

/** Stresses the last vowel but one if none is stressed. */
function ensureStress(symbols: string[]): string[] {
  if (symbols.some((symbol) => symbol.endsWith("1"))) return symbols;
  const vowels = symbols.flatMap((symbol, index) => (symbol.endsWith("0") ? index : []));
  const at = vowels.at(-2) ?? vowels[0];
  return symbols.map((symbol, index) => (index === at ? symbol.replace("0", "1") : symbol));
}

const isVowel = (symbol: string): boolean => /\d$/.test(symbol);

const readIpa = ipaReader({
  name: "Ukrainian",
  sounds: () => Array.from(ukrainianPhones().values(), ({ ipa, symbol }) => [ipa, symbol]),
  broad,
  isVowel,
});

/** How Ukrainian reads `say-as`, formulas, IPA and its own symbols. */
export function ukrainianNotation(maths: MathsLanguage): Notation {
  return {
    sayAs,
    maths: (tex) => sayMaths(tex, maths),
    fromIpa: (ipa) =>
      ensureStress(readIpa(ipa).map(({ symbol, stress = 0 }) => (isVowel(symbol) ? symbol[0]! + stress : symbol))),
    fromSymbols: (symbols) => ensureStress(symbols.map((symbol) => symbol.toLowerCase().replace(/^[aeiouy]$/, "$&0"))),
  };
}
