import { isFunctionWord, type Syllable } from "@syntagm/utterance";
import type { Language, Transcription } from "./language.ts";
import type { Reading, ReadOptions, ReadWord } from "./reading.ts";
import type { TokenSentence } from "./sentences.ts";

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
