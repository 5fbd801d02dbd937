import type { Tag, Token } from "@syntagm/linguistic";

/** The forms of a function word: within a phrase, at the end of one, and any others that a speaker may use. */
const FORMS: Readonly<Record<string, string>> = {
  a: "AH0, EY1",
  am: "AE1 M, AE1 M, AH0 M",
  an: "AH0 N, AE1 N",
  and: "AH0 N D, AE1 N D, AH0 N",
  are: "AA1 R, AA1 R, ER0",
  as: "AE1 Z, AE1 Z, AH0 Z",
  at: "AE1 T, AE1 T, AH0 T",
  but: "B AH1 T, B AH1 T, B AH0 T",
  can: "K AH0 N, K AE1 N",
  could: "K UH1 D, K UH1 D, K AH0 D",
  for: "F ER0, F AO1 R",
  from: "F R AH1 M, F R AH1 M, F R AH0 M",
  had: "HH AE1 D, HH AE1 D, HH AH0 D, AH0 D",
  has: "HH AE1 Z, HH AE1 Z, HH AH0 Z, AH0 Z",
  have: "HH AE1 V, HH AE1 V, HH AH0 V, AH0 V",
  he: "HH IY1, HH IY1, IY0",
  her: "HH ER0, HH ER1, ER0",
  his: "HH IH0 Z, HH IH1 Z, IH0 Z",
  in: "IH0 N, IH1 N",
  into: "IH1 N T UW0, IH1 N T UW0, IH1 N T AH0",
  is: "IH0 Z, IH1 Z",
  of: "AH0 V, AH1 V",
  than: "DH AH0 N, DH AE1 N",
  that: "DH AH0 T, DH AE1 T",
  the: "DH AH0, DH AH1, DH IY0",
  to: "T AH0, T UW1, T IH0, T UW0",
  was: "W AH0 Z, W AA1 Z, W AH1 Z",
  were: "W ER0, W ER1",
  with: "W IH0 DH, W IH1 DH, W IH0 TH, W IH1 TH",
  would: "W UH1 D, W UH1 D, W AH0 D",
  your: "Y AO1 R, Y AO1 R, Y UH1 R, Y ER0",
};

const BEFORE_VOWEL: Readonly<Record<string, string>> = { the: "DH IY0", to: "T UW0" };

const split = new Map<string, readonly string[]>();

function formsOf(word: string): readonly string[] | undefined {
  if (!Object.hasOwn(FORMS, word)) return undefined;
  if (!split.has(word)) split.set(word, FORMS[word]!.split(", "));
  return split.get(word);
}

/** Whether a word has a weak and a strong form. */
export function hasWeakForm(word: string): boolean {
  return formsOf(word) !== undefined;
}

/** Every form of a function word, the weak one first; undefined for other words. */
export function weakForms(word: string): string[] | undefined {
  return hasWeakForm(word) ? [...new Set(formsOf(word))] : undefined;
}

/** The form that a function word's place demands, if it demands one. */
export function demandedForm(
  token: Token,
  tag: Tag,
  place: { last: boolean; beforeVowel: boolean },
): string | undefined {
  const { text } = token;
  const forms = formsOf(text);
  if (!forms) return undefined;
  const contentWord = text === "that" ? tag.pos !== "SCONJ" : /^(NOUN|PROPN|ADV)$/.test(tag.pos) && text !== "a";
  if (place.last || contentWord) return forms[1];
  return place.beforeVowel ? BEFORE_VOWEL[text] : undefined;
}
