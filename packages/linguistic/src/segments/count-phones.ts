import type { Language, Token } from "../language.ts";

/** A book has fewer different words. */
const MOST_REMEMBERED = 20_000;

const counts = new WeakMap<Language["phones"], Map<string, number>>();

/** How many phones a word has when it is said alone. */
export function countPhones(token: Token, language: Language): number {
  if (token.phones) return token.phones.split(" ").length;
  let known = counts.get(language.phones);
  if (!known || known.size > MOST_REMEMBERED) {
    known = new Map();
    counts.set(language.phones, known);
  }
  const { text } = token;
  if (!known.has(text)) {
    const alone = { text, written: text, start: 0, end: text.length, punctuation: "" };
    const [syllables = []] = language.transcribe([alone], [{ pos: "X", detail: "" }])[0]!.variants;
    known.set(text, syllables.flatMap(({ phones }) => phones).length);
  }
  return known.get(text)!;
}
