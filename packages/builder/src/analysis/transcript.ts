import { type Language, type Reading, readText } from "@syntagm/linguistic";
import { type Script, type Sound, soundsOfWord } from "../align/script.ts";
import { TakeFault } from "../take-fault.ts";
import { withStarredEmphasis } from "./starred-emphasis.ts";

/** A take's text as the linguistic processor reads it, and the same words for the aligner. */
export interface Transcript {
  readonly readings: readonly Reading[];
  /** One word for each of the readings' words, with its variants in the same order. */
  readonly script: Script;
}

/** Why a take is left out when the language can read none of its text. */
export const NO_WORDS = "the transcript has no words in this language";

/** Reads a take's text just as synthesis would. Throws if it has no words. */
export function readTranscript(text: string, language: Language, sounds: readonly Sound[]): Transcript {
  const read = Array.from(readText(text, language), (reading) => withStarredEmphasis(reading, text));
  const readings = read.filter((reading) => reading.words.length > 0);
  if (readings.length === 0) throw new TakeFault("no-transcript", NO_WORDS);
  const script = readings.flatMap(({ words }) =>
    words.map(({ variants, punctuation }, index) => ({
      variants: variants.map((syllables) => soundsOfWord(syllables, language.phones, sounds)),
      punctuated: punctuation !== "" || index === words.length - 1,
    })),
  );
  return { readings, script };
}
