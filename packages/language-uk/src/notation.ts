import type { Notation } from "@syntagm/linguistic";
import { SyntagmError } from "@syntagm/utterance";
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
    .normalize("NFD")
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

function fromIpa(ipa: string): string[] {
  const bySound = new Map([...ukrainianPhones().values()].map((phone) => [broad(phone.ipa), phone.symbol]));
  const symbols: string[] = [];
  let stressed = false;
  for (const [sound] of broad(ipa).matchAll(/(?:t[sʃ]|d[zʒ]|.)\u032f?ʲ?ː?/gu)) {
    if (sound === "ˈ") {
      stressed = true;
      continue;
    }
    const symbol = bySound.get(sound) ?? bySound.get(sound.replace("ː", ""));
    if (!symbol) throw new SyntagmError(`Ukrainian has no phone for "${sound}" in "${ipa}"`);
    const vowel = /\d$/.test(symbol);
    symbols.push(vowel ? symbol[0]! + Number(stressed) : symbol);
    if (vowel) stressed = false;
  }
  return ensureStress(symbols);
}

/** How Ukrainian reads `say-as`, IPA and its own symbols. */
export const NOTATION: Notation = {
  sayAs,
  fromIpa,
  fromSymbols: (symbols) => ensureStress(symbols.map((symbol) => symbol.toLowerCase().replace(/^[aeiouy]$/, "$&0"))),
};
