/** The vowel letters. Each makes a syllable. */
export const VOWELS = "aáeéiíoóöőuúüű";

const HUNGARIAN = /^[a-záéíóöőúüű]+$/;
/** What wrong code pages make of ő and ű, and the letters of the neighbours' names. */
const STAND_INS: Readonly<Record<string, string>> = {
  ...{ õ: "ő", ô: "ő", û: "ű", ũ: "ű", ä: "e", ß: "ssz", ø: "ö", æ: "e", œ: "ö", ł: "l", đ: "gy", ñ: "ny", ň: "ny" },
  ...{ č: "cs", ć: "cs", š: "s", ś: "s", ș: "s", ş: "s", ž: "zs", ż: "zs", ř: "rzs", ț: "c", ţ: "c", ç: "sz", ı: "i" },
};

/** A word in lower-case Hungarian letters, or undefined if it is in another script. */
export function plainSpelling(written: string): string | undefined {
  const lower = written.toLowerCase();
  if (HUNGARIAN.test(lower)) return lower;
  const plain = lower
    .normalize("NFKC")
    .toLowerCase()
    .replace(
      /[^a-záéíóöőúüű]/gu,
      (letter) => STAND_INS[letter] ?? letter.normalize("NFD").replace(/[\p{M}\p{Cf}'’‘`´ʼ]/gu, ""),
    );
  return HUNGARIAN.test(plain) ? plain : undefined;
}

const LETTER_NAMES = "á bé cé dé e eff gé há í jé ká ell emm enn ó pé kú err ess té ú vé duplavé iksz ipszilon zé";

/** The name of a letter in lower case. */
export function letterName(letter: string): string {
  return LETTER_NAMES.split(" ")[letter.charCodeAt(0) - "a".charCodeAt(0)] ?? letter;
}

/** A word with a suffix that was written after a hyphen: "óra" and "ban" make "órában", "négy" and "gyel" "néggyel". */
export function withSuffix(word: string, suffix = ""): string {
  if (!suffix) return word;
  // "GBP-t" suits the letters' names, and the word that they stand for may need a vowel before its "t".
  if (suffix === "t" && !/[aáeéiíoóöőuúüű](?:[lrnjsz]{1,2}|[ln]y)?$/.test(word))
    return word + (/[aáoóuú]/.test(word) ? "ot" : "et");
  const digraph = /(?:cs|[glnt]y|sz|zs)$/.exec(word)?.[0];
  if (digraph && suffix.startsWith(digraph)) return word.slice(0, -1) + suffix;
  const lengthens = !/^(?:kor|ként|képp|i(?:ak|ek)?$|nyi|s[áé]g|beli|féle|szerű|szoros)/.test(suffix);
  const stem = lengthens ? word.replace(/a$/, "á").replace(/e$/, "é").replace(/o$/, "ó") : word;
  return (/(.)\1$/.test(stem) && stem.endsWith(suffix[0]!) ? stem.slice(0, -1) : stem) + suffix;
}

/** The endings of number, possession and case, and of the adjective in -i. */
const ENDINGS =
  /^(?:[aeoö]?k|i(?:[ae]k)?|j?[aeáé]i?[kmd]?|[aeoö]?[smd]|né)?(?:[aeoö]?[tn]|n[ae]k|b[ae]n?|[brt][óő]l|r[ae]|h[oeö]z|n[áé]l|ig|ért|ként|é|(?:[b-df-hj-np-tvz]|[cz]s|sz|[glnt]y)[ae]l)?$/;

/** Whether some letters after a word are its ending, and no word. */
export const isSuffix = (letters: string): boolean => ENDINGS.test(letters);
