import type { PhoneInContext } from "@syntagm/utterance";

/** Kokoro learnt French from eSpeak NG's transcriptions, which write this semivowel as its vowel. */
const RESPELT: Readonly<Record<string, string>> = { ɥ: "y" };
const VOWEL = /^[ieɛayuøœəoɔɑ]/;

/** Whether eSpeak NG would mark this syllable: it stresses the last full vowel of every word that has a meaning of its own. */
function isMarked({ within: { word, syllable, accented } }: PhoneInContext): boolean {
  if (accented) return true;
  if (!/^(?:NOUN|PROPN|ADJ|VERB|NUM)$/.test(word.pos) || word.syllables.some(({ stress }) => stress === 1))
    return false;
  return syllable === word.syllables.findLast(({ phones }) => phones.every(({ symbol }) => symbol !== "ə"));
}

/** Kokoro's tokens for each French phone. */
export function spellFrench(phones: readonly PhoneInContext[]): string[] {
  return phones.map((place) => {
    const { symbol } = place.phone;
    return VOWEL.test(symbol) && isMarked(place) ? `ˈ${symbol}` : (RESPELT[symbol] ?? symbol);
  });
}
