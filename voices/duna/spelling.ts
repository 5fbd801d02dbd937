import type { PhoneInContext } from "@syntagm/utterance";
import { isVowel } from "../../packages/language-hu/src/phones.ts";

/** A sound that is not listed has its own symbol for a token. No recogniser has yet compared these with other choices. */
// biome-ignore format: a table
const TOKENS: Readonly<Record<string, string>> = {
  a: "ɔ", á: "aː", e: "ɛ", é: "eː", í: "iː", ó: "oː", ö: "ø", ő: "øː", ú: "uː", ü: "y", ű: "yː",
  c: "ʦ", cs: "ʧ", dz: "ʣ", dzs: "ʤ", g: "ɡ", gy: "dʲ", ty: "tʲ", ny: "ɲ", ng: "ŋ", s: "ʃ", sz: "s", zs: "ʒ", ch: "x",
};

/** Kokoro's tokens for each Hungarian phone. */
export function spellHungarian(phones: readonly PhoneInContext[]): string[] {
  return phones.map(({ phone: { symbol }, within: { accented } }) => {
    const short = symbol.replace(":", "");
    const token = TOKENS[short] ?? short;
    if (isVowel(symbol)) return accented ? `ˈ${token}` : token;
    return short === symbol ? token : `${token}ː`;
  });
}
