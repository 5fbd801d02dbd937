import { withOnePrimary } from "./stress.ts";

const LETTER_NAMES =
  "EY1,B IY1,S IY1,D IY1,IY1,EH1 F,JH IY1,EY1 CH,AY1,JH EY1,K EY1,EH1 L,EH1 M,EH1 N,OW1,P IY1,K Y UW1,AA1 R,EH1 S,T IY1,Y UW1,V IY1,D AH1 B AH0 L Y UW0,EH1 K S,W AY1,Z IY1";

/** Latin letters that Unicode does not decompose into a plain letter and an accent. */
const PLAIN: Readonly<Record<string, string>> = {
  æ: "ae",
  œ: "oe",
  ß: "ss",
  ø: "o",
  ł: "l",
  đ: "d",
  ð: "th",
  þ: "th",
  ı: "i",
};

/** The phones of a word said letter by letter, with the main stress on the last. */
export function letterNames(word: string): string[] {
  const names = LETTER_NAMES.split(",");
  const phones = [...word].flatMap((letter) => names[letter.charCodeAt(0) - "a".charCodeAt(0)]?.split(" ") ?? []);
  return withOnePrimary(phones, "last");
}

/** A word in the dictionary's alphabet, a to z and the apostrophe, or undefined if it has other letters. */
export function plainSpelling(written: string): string | undefined {
  if (/^[A-Za-z]+$/.test(written)) return written.toLowerCase();
  const plain = written
    .replace(/`['’]|[’‘`´ʼʻ]/g, "'")
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\p{M}\p{Cf}]/gu, "")
    .replace(/[^a-z']/g, (letter) => PLAIN[letter] ?? letter);
  return /^'*[a-z][a-z']*$/.test(plain) ? plain : undefined;
}
