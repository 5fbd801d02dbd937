/** The characters of the lexicon's words, and the same without their accents. */
export const ALPHABET = "'-abcdefghijklmnopqrstuvwxyzàâäçéèêëîïôöùûüÿñ";
export const BARE_ALPHABET = "'-abcdefghijklmnopqrstuvwxyzaaaceeeeiioouuuyn";

const FRENCH = /^[a-zàâäçéèêëîïôöùûüÿñœæ'-]+$/;
/** Latin letters that Unicode does not take apart into a letter and an accent. */
const FOREIGN: Readonly<Record<string, string>> = { ß: "ss", ø: "o", ł: "l", đ: "d", ð: "d", þ: "th", ı: "i" };

/** A word that has lost its vowel before the next, or the "t" of "a-t-il". */
const ELIDED = /^(?:(?:[cçdjlmnst]|(?:jus|lors|puis|quoi|quel|pres)?qu)'|t-(?=(?:ils?|elles?|on)$))(?=.)/;

/** A word in lower case with one kind of apostrophe and no foreign accents, or undefined if it is not in Latin letters. */
export function plainSpelling(written: string): string | undefined {
  const lower = written.toLowerCase();
  if (FRENCH.test(lower)) return lower;
  const plain = lower
    .replace(/[’‘`´ʼ]/g, "'")
    .replace(/[‐‑]/g, "-")
    .normalize("NFKC")
    .toLowerCase()
    .replace(/./gu, (letter) =>
      FRENCH.test(letter) ? letter : (FOREIGN[letter] ?? letter.normalize("NFD").replace(/[\p{M}\p{Cf}]/gu, "")),
    );
  return (FRENCH.test(plain) && plain.replace(/^['-]+|['-]+$/g, "")) || undefined;
}

/** A plain spelling as the lexicon has it, with two letters for "œ" and "æ". */
export function withoutLigatures(word: string): string {
  return word.replaceAll("œ", "oe").replaceAll("æ", "ae");
}

/** A word of the lexicon's alphabet without its accents. */
export function withoutAccents(word: string): string {
  return word.replace(/[^a-z]/g, (letter) => BARE_ALPHABET[ALPHABET.indexOf(letter)] ?? letter);
}

/** The elided word that a spelling starts with, such as `qu'`. */
export function elidedStart(word: string): string | undefined {
  return ELIDED.exec(word)?.[0];
}

/** A spelling without the elided words that it starts with: `il` for `qu'il`. */
export function headOf(word: string): string {
  const elided = elidedStart(word);
  return elided ? headOf(word.slice(elided.length)) : word;
}
