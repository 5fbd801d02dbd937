import type { Notation } from "@syntagm/linguistic";
import { SyntagmError } from "@syntagm/utterance";
import { CODES, symbolOf } from "./phones.ts";
import { sayAs } from "./rules/say-as.ts";
import { ELIDED } from "./rules/words.ts";

/** Other ways to write the sounds, and the nearest French ones to those of borrowed words. */
const NEAREST: Readonly<Record<string, string>> = {
  ɑ: "a",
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

function fromIpa(ipa: string): string[] {
  const symbols = Array.from(CODES, symbolOf);
  // Stress, length, syllable breaks and ties say nothing that the phones need.
  const sounds = ipa.normalize("NFD").replace(/[\s./[\]()ˈˌ'ʼːˑ:‿-]|\u0361|\u035c/g, "");
  return (sounds.match(/.\p{M}*/gu) ?? []).flatMap((sound) => {
    const nearest = symbols.includes(sound) ? sound : NEAREST[sound.normalize("NFC")];
    if (nearest === undefined) throw new SyntagmError(`French has no phone for "${sound}" in "${ipa}"`);
    return nearest.match(/\S+/g) ?? [];
  });
}

/** How French reads `say-as` and IPA. Its own symbols are IPA too. */
export const NOTATION: Notation = {
  sayAs,
  fromIpa,
  fromSymbols: (symbols) => fromIpa(symbols.join("")),
  elided: ELIDED,
};
