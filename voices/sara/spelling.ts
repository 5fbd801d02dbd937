/**
 * Writes our Ukrainian phones in Kokoro's alphabet. It has no Ukrainian, so each choice is the one, of those tried, that
 * a recogniser understood best: `ɪ` beat `ɨ` and `e` for и, `ɣ` beat `h` for г, and `v` beat `w` at the end of a syllable.
 * The teacher's `ʎ` is heard as й or дж.
 */
import type { PhoneInContext } from "@syntagm/utterance";
import { longConsonant } from "../teacher/long-consonant.ts";

/** A sound that is not listed has its own symbol for a token. */
// biome-ignore format: a table
const TOKENS: Readonly<Record<string, string>> = {
  a1: "ˈa", e1: "ˈɛ", y1: "ˈɪ", i1: "ˈi", o1: "ˈɔ", u1: "ˈu", a0: "a", e0: "ɛ", y0: "ɪ", i0: "i", o0: "o", u0: "u",
  ts: "ʦ", dz: "ʣ", sh: "ʃ", zh: "ʒ", ch: "ʧ", dzh: "ʤ", g: "ɡ", h: "ɣ", "u^": "v", "i^": "j", "n'": "ɲ",
};

/** The tokens of each of a sentence's phones. */
export function spellUkrainian(phones: readonly PhoneInContext[]): string[] {
  return phones.map(({ phone: { symbol }, within: { word } }, index) => {
    const short = symbol.replace(":", "");
    const hard = short.replace("'", "");
    const token = TOKENS[short] ?? TOKENS[hard] ?? hard;
    const held = short === symbol ? token : longConsonant(token);
    // The vowel і softens a consonant by itself, and before a consonant the mark is heard as a vowel: `пісенью` for `пісню`.
    const next = phones[index + 1]?.within.word === word ? phones[index + 1]!.phone.symbol : "";
    const needsMark = short !== hard && !TOKENS[short] && /^([^i]\d)?$/.test(next);
    return needsMark ? `${held}ʲ` : held;
  });
}
