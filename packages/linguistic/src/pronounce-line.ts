import type { Passages } from "@syntagm/passages";
import type { Language } from "./language.ts";
import { readText } from "./read.ts";
import { joinPhones } from "./read-sentence.ts";
import type { ReadOptions, ReadWord } from "./reading.ts";

const COMBINING_ACUTE = "\u0301";

/** One line of text, or a block of a document, as its spoken words: bare, with their phones, or with U+0301 after each stressed vowel. */
export function pronounceLine(
  line: string | Passages,
  language: Language,
  as: "words" | "phones" | "stress",
  options: ReadOptions = {},
): string {
  const show = (word: ReadWord): string => {
    if (as === "phones") return `${word.text}[${joinPhones(word.syllables)}]`;
    if (as === "words" || word.syllables.length < 2) return word.text;
    const after = language.stressedLetter(word) + 1;
    return after > 0 ? word.text.slice(0, after) + COMBINING_ACUTE + word.text.slice(after) : word.text;
  };
  return Array.from(readText(line, language, options), (reading) => reading.words.map(show).join(" ")).join(" ");
}
