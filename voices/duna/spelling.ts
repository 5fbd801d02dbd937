import type { PhoneInContext } from "@syntagm/utterance";
import { isVowel } from "../../packages/language-hu/src/phones.ts";
import { longConsonant } from "../teacher/long-consonant.ts";

/**
 * A sound that is not listed has its own symbol for a token. Whisper understands `ɟ` and `c` better than `dʲ` and `tʲ`,
 * and often takes `ɔ` for o.
 */
// biome-ignore format: a table
const TOKENS: Readonly<Record<string, string>> = {
  a: "ʌ", á: "aː", e: "ɛ", é: "eː", í: "iː", ó: "oː", ö: "ø", ő: "øː", ú: "uː", ü: "y", ű: "yː",
  c: "ʦ", cs: "ʧ", dz: "ʣ", dzs: "ʤ", g: "ɡ", gy: "ɟ", ty: "c", ny: "ɲ", ng: "ŋ", s: "ʃ", sz: "s", zs: "ʒ", ch: "x",
};

/** Kokoro's tokens for each Hungarian phone. */
export function spellHungarian(phones: readonly PhoneInContext[]): string[] {
  return phones.map(({ phone: { symbol }, within: { accented } }) => {
    const short = symbol.replace(":", "");
    const token = TOKENS[short] ?? short;
    if (isVowel(symbol)) return accented ? `ˈ${token}` : token;
    return short === symbol ? token : longConsonant(token);
  });
}
