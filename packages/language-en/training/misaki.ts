import { readFileSync } from "node:fs";
import { isVowel, primarySyllable, withOnePrimary } from "../src/stress.ts";

/** A shorter entry would turn an initialism into a word, and be found inside unrelated words. */
const MIN_LETTERS = 4;

const ARPABET: Readonly<Record<string, string>> = Object.fromEntries(
  `ɜɹ:ER əɹ:ER ə:AH ᵊ:AH ʌ:AH ɪ:IH ᵻ:IH i:IY ɛ:EH æ:AE ɑ:AA ɔ:AO ʊ:UH u:UW ɜ:ER O:OW I:AY A:EY W:AW Y:OY ɹ:R ɾ:T ʔ:T
  ɡ:G ʃ:SH ʒ:ZH ʧ:CH ʤ:JH ŋ:NG θ:TH ð:DH h:HH j:Y`
    .split(/\s+/)
    .map((pair) => pair.split(":")),
);

/**
 * In misaki's alphabet a stress mark stands just before its vowel, "button" has no vowel after its glottal stop, and the
 * "u" of "actual" is a weak vowel and a "w".
 */
function toArpabet(phonemes: string): string[] {
  const plain = phonemes
    .replace("ʔn", "ʔən")
    .replace("ɹɹ", "ɹ")
    .replace(/(?<=[jʧʤʃʒ])əw(?=[ˈˌ]?[əAæiɪ])/, "u");
  const phones = Array.from(plain.matchAll(/([ˈˌ]?)([ɜə]ɹ|.)/gu), ([, stress, sound = ""]) => {
    const phone = ARPABET[sound] ?? sound.toUpperCase();
    return /^[AEIOU]/.test(phone) ? phone + (stress === "ˈ" ? 1 : stress ? 2 : 0) : phone;
  });
  return withOnePrimary(phones, "last");
}

/** What a listener would tell apart: the main stress, and every sound but the colour of a weak vowel. */
export function audibleForm(phones: readonly string[]): string {
  const sounds = phones.map((phone) => phone.replace(/^(AH|IH)0$/, "ə").replace(/^AO/, "AA"));
  return `${primarySyllable(phones)} ${sounds.join(" ").replace(/\d/g, "").replace(/ə R\b/g, "ER")}`;
}

/** A word of `misaki`, with its frequency on the Zipf scale. */
export interface MisakiWord {
  readonly written: string;
  readonly phones: string[];
  readonly frequency: number;
}

/** The plain words among the lines that `misaki_words.py` prints, from stdin. */
export function readMisaki(): MisakiWord[] {
  return readFileSync(0, "utf8")
    .trim()
    .split("\n")
    .flatMap((line) => {
      const [written = "", phonemes = "", zipf] = line.split("\t");
      const phones = toArpabet(phonemes);
      const isWord = /^[A-Za-z][a-z]+$/.test(written) && /[aeiouy]/i.test(written) && written.length >= MIN_LETTERS;
      return isWord && phones.some(isVowel) ? { written, phones, frequency: Number(zipf) } : [];
    });
}
