import type { Reading } from "@syntagm/linguistic";

/** A transcript shows that the speaker stressed a word by writing it between asterisks: "I said *blue*." */
export function withStarredEmphasis(reading: Reading, text: string): Reading {
  const words = reading.words.map((word) =>
    text[word.start - 1] === "*" && text[word.end] === "*" ? { ...word, emphasis: "moderate" as const } : word,
  );
  return { ...reading, words };
}
