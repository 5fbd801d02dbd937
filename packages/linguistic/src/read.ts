import { isFunctionWord, type Sentence, type Syllable } from "@syntagm/utterance";
import type { Language, Transcription } from "./language.ts";
import { phrase } from "./phrase.ts";
import type { PhraseOptions, Reading, ReadOptions, ReadWord } from "./reading.ts";
import { scan } from "./scan.ts";
import { splitSentences, type TokenSentence } from "./sentences.ts";

/** Reads text one sentence at a time, in time that is linear in its length. */
export function* readText(text: string, language: Language, options: ReadOptions = {}): Generator<Reading> {
  for (const sentence of splitSentences(scan(text, language, options.onWarning))) {
    yield readSentence(sentence, language, options);
  }
}

/** The whole linguistic processor: `readText`, then `phrase`. */
export function* analyzeText(
  text: string,
  language: Language,
  options: ReadOptions & PhraseOptions = {},
): Generator<Sentence> {
  for (const reading of readText(text, language, options)) yield phrase(reading, language, options);
}

/** A pronunciation as `ReadOptions.pronunciations` writes it: phone symbols joined by spaces. */
export function joinPhones(syllables: readonly Syllable[]): string {
  return syllables.flatMap((syllable) => syllable.phones.map((phone) => phone.symbol)).join(" ");
}

/** Tags and transcribes the tokens of one sentence. */
export function readSentence({ tokens, ...span }: TokenSentence, language: Language, options: ReadOptions): Reading {
  const tags = language.tag(tokens);
  const transcriptions = language.transcribe(tokens, tags, options.habits);
  const words = tokens.map(({ text, start, end, punctuation, pos, joinsNext = false }, index): ReadWord => {
    const transcription = transcriptions[index]!;
    const reducible = isFunctionWord(pos ?? tags[index]!.pos) && !punctuation && index < tokens.length - 1;
    const syllables = chooseVariant(transcription, options.pronunciations?.[text], reducible);
    const { variants, linked } = transcription;
    const { pos: tagged, detail } = tags[index]!;
    return { text, start, end, pos: pos ?? tagged, punctuation, joinsNext, syllables, variants, detail, linked };
  });
  return { ...span, words };
}

function chooseVariant(
  { variants, contextual }: Transcription,
  preferred: string | undefined,
  reducible: boolean,
): readonly Syllable[] {
  if (contextual || preferred === undefined) return variants[0]!;
  const found = variants.find((variant) => joinPhones(variant) === preferred);
  const isWeak = (variant: readonly Syllable[]) => variant.every(({ stress }) => stress === 0);
  return found && (reducible || !isWeak(found) || isWeak(variants[0]!)) ? found : variants[0]!;
}
