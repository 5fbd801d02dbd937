/** Writes our English phones in Kokoro's alphabet. */
import { isFunctionWord, type PhoneInContext, SyntagmError } from "@syntagm/utterance";

// biome-ignore format: a table
const TOKENS: Readonly<Record<string, string>> = {
  B: "b", CH: "ʧ", D: "d", DH: "ð", F: "f", G: "ɡ", HH: "h", JH: "ʤ", K: "k", L: "l", M: "m", N: "n",
  NG: "ŋ", P: "p", R: "ɹ", S: "s", SH: "ʃ", T: "t", TH: "θ", V: "v", W: "w", Y: "j", Z: "z", ZH: "ʒ",
  AA: "ɑ", AE: "æ", AH: "ʌ", AO: "ɔ", AW: "W", AY: "I", EH: "ɛ", ER: "ɜɹ",
  EY: "A", IH: "ɪ", IY: "i", OW: "O", OY: "Y", UH: "ʊ", UW: "u", AH0: "ə", ER0: "əɹ",
};

function stressMark({ phone, within: { word, group, wordIndex } }: PhoneInContext): string {
  const stress = phone.symbol.at(-1);
  if (wordIndex === group.accent || !isFunctionWord(word.pos)) return stress === "1" ? "ˈ" : stress === "2" ? "ˌ" : "";
  return stress === "1" && word.syllables.length > 1 ? "ˌ" : "";
}

/** The tokens of each of a sentence's phones. */
export function spellEnglish(phones: readonly PhoneInContext[]): string[] {
  return phones.map((place, index) => {
    const { symbol } = place.phone;
    const { word } = place.within;
    const inWord = (offset: number): string => {
      const other = phones[index + offset];
      return other?.within.word === word ? other.phone.symbol : "";
    };
    const tokens = TOKENS[symbol] ?? TOKENS[symbol.replace(/\d$/, "")];
    if (tokens === undefined) throw new SyntagmError(`"${symbol}" is not an English phone`);
    // A flap, as in "water" and "party" but not "button".
    const syllabicN = inWord(1) === "AH0" && inWord(2) === "N" && !/\d$/.test(inWord(3));
    if (symbol === "T" && /\d$|^R$/.test(inWord(-1)) && inWord(1).endsWith("0") && !syllabicN) return "T";
    if (symbol === "AH0" && /^an?$/.test(word.text)) return "ɐ";
    // A syllabic l, as in "little".
    if (symbol === "AH0" && /\D$/.test(inWord(-1)) && inWord(1) === "L" && !/\d$/.test(inWord(2))) return "ᵊ";
    return stressMark(place) + tokens;
  });
}
