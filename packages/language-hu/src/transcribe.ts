import { cached } from "@syntagm/kit";
import { type Language, type Phonotactics, syllabify, type Token } from "@syntagm/linguistic";
import type { Syllable } from "@syntagm/utterance";
import type { Spelt } from "./foreign.ts";
import { isVowel, type Sounds, symbolsOf } from "./phones.ts";
import { isClitic } from "./phrasing.ts";
import { yesNoQuestionTo } from "./questions.ts";
import { beforeSound, soundsOf } from "./sound-rules.ts";

const PHONOTACTICS: Phonotactics = {
  stressOf: (symbol) => (isVowel(symbol) ? 0 : undefined),
  isOnset: (consonants) => consonants.length < 2,
};

/**
 * The word and the syllable on which each yes/no question peaks: its last syllable but one. In a question of one word or
 * of two syllables that would be the word's own accent, which stays low, and so the peak is on the last.
 */
function peaksOf(tokens: readonly Token[], counts: readonly number[]): Map<number, number> {
  const peaks = new Map<number, number>();
  for (const [end, count] of counts.entries()) {
    const question = yesNoQuestionTo(tokens, end);
    if (!question) continue;
    const joined =
      question.length > 1 &&
      !/[,—]/.test(tokens[end - 1]!.punctuation) &&
      (!isClitic(tokens, end - 1) || (count > 1 && question.length > 2));
    if (count > 2 || (count === 2 && joined)) peaks.set(end, count - 2);
    else if (count === 1 && joined && (question.length > 2 || counts[end - 1]! > 1))
      peaks.set(end - 1, counts[end - 1]! - 1).set(end, -1);
    else peaks.set(end, count - 1);
  }
  return peaks;
}

/** Makes Hungarian's `Language.transcribe`, given each word's regular spelling. */
export function createTranscriber(regular: (word: Spelt) => string): Language["transcribe"] {
  const alone = cached((_, { text, written, isName }: Spelt): Sounds => {
    const plain = text.replace(/[^a-záéíóöőúüű-]|^-+|-+$|-(?=.*-)/g, "");
    return soundsOf(regular({ text: plain, written, isName })) || "e";
  });

  return (tokens, tags) => {
    const phones: string[][][] = [];
    let next: string | undefined;
    // From the end, since each word takes after the one that follows it.
    for (let index = tokens.length - 1; index >= 0; index--) {
      const token = tokens[index]!;
      const { text, written } = token;
      // Any word has a capital at the start of a sentence or a quotation.
      const opens = /[^,-]/.test(tokens[index - 1]?.punctuation ?? ".");
      const isName = /^\p{Lu}/u.test(written) && (!opens || tags[index]?.pos === "PROPN");
      const key = written === text ? text : `${text} ${written} ${isName}`;
      const own = token.phones ? undefined : alone(key, { text, written, isName });
      const linked = own && next && /^-?$/.test(token.punctuation) ? beforeSound(own, next) : own;
      phones[index] = own ? Array.from(new Set([linked!, own]), symbolsOf) : [token.phones!.split(" ")];
      next = linked?.[0];
    }
    const words = phones.map((variants) => variants.map((symbols) => syllabify(symbols, PHONOTACTICS)));
    const peaks = peaksOf(
      tokens,
      words.map(([syllables]) => syllables!.length),
    );
    return words.map((variants, index) => {
      // The melody of a question is hung on its peak, so that syllable counts as the accented one.
      const accent = peaks.get(index) ?? (isClitic(tokens, index) ? -1 : 0);
      const stressOf = (at: number): Syllable["stress"] => (at === accent ? 1 : at === 0 && accent > 0 ? 2 : 0);
      return {
        variants: variants.map((syllables) => syllables.map((syllable, at) => ({ ...syllable, stress: stressOf(at) }))),
        contextual: true,
      };
    });
  };
}
