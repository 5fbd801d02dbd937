import { ipaReader, type MathsLanguage, sayMaths } from "@syntagm/kit";
import type { Notation } from "@syntagm/linguistic";
import { CODES, symbolOf } from "./phones.ts";
import { respell } from "./respelling.ts";
import { sayAs } from "./rules/say-as.ts";
import { ELIDED } from "./rules/words.ts";

/** Other ways to write the sounds, and the nearest French ones to those of borrowed words. */
const NEAREST: Readonly<Record<string, string>> = {
  ɑ: "a",
  ʼ: "",
  æ: "a",
  ɐ: "a",
  ã: "ɑ̃",
  ẽ: "ɛ̃",
  õ: "ɔ̃",
  ɪ: "i",
  ʏ: "y",
  ʊ: "u",
  ʌ: "œ",
  ɜ: "œ",
  ɒ: "ɔ",
  r: "ʁ",
  ʀ: "ʁ",
  ɾ: "ʁ",
  ɹ: "ʁ",
  χ: "ʁ",
  x: "ʁ",
  g: "ɡ",
  ɫ: "l",
  ʧ: "t ʃ",
  ʤ: "d ʒ",
  ʦ: "t s",
  h: "",
  ʔ: "",
};

const readIpa = ipaReader({
  name: "French",
  sounds: () => [...Array.from(CODES, (code) => [symbolOf(code), symbolOf(code)] as const), ...Object.entries(NEAREST)],
  // No word has a stress of its own.
  isVowel: () => false,
});

const fromIpa = (ipa: string): string[] => readIpa(ipa).map(({ symbol }) => symbol);

/** How French reads `say-as`, formulas and IPA. Its own symbols are IPA too. */
export function frenchNotation(maths: MathsLanguage): Notation {
  return {
    sayAs,
    maths: (tex) => sayMaths(tex, maths),
    fromIpa,
    fromSymbols: (symbols) => fromIpa(symbols.join("")),
    respell,
    elided: ELIDED,
  };
}
