import { readTables } from "@syntagm/kit";
import { type Language, type LanguagePack, readSections, type Token } from "@syntagm/linguistic";
import { CODE_PAGES } from "./code-pages.ts";
import { CONTOURS } from "./contours.ts";
import { CONVENTIONS } from "./conventions.ts";
import { DATA_VERSION, type FrenchData } from "./data.ts";
import { UNIVERSAL_TAGS } from "./grammar.ts";
import { plainSpelling } from "./letters.ts";
import { Dictionary } from "./lexicon/dictionary.ts";
import { LetterToSound } from "./lexicon/letter-to-sound.ts";
import { Lexicon } from "./lexicon/lexicon.ts";
import { frenchMaths } from "./maths.ts";
import { frenchNotation } from "./notation.ts";
import { frenchPhones } from "./phones.ts";
import { PHRASING } from "./phrasing.ts";
import { frenchRules } from "./rules/index.ts";
import { type TaggedWord, Tagger } from "./tagging/tagger.ts";
import { HABITS, Transcriber } from "./transcribe.ts";

/** Standard French, as it is read aloud in France. */
export const french: LanguagePack = {
  code: "fr",
  codePages: CODE_PAGES,
  get dataUrl() {
    return new URL("../data/fr.bin", import.meta.url);
  },
  create(data: Uint8Array): Language {
    const [dictionary, letterToSound, tables] = readSections(data, DATA_VERSION) as FrenchData;
    const lexicon = new Lexicon(new Dictionary(dictionary), new LetterToSound(letterToSound));
    const maths = frenchMaths(lexicon);
    const tagger = new Tagger(lexicon);
    const transcriber = new Transcriber();
    // Transcription needs all that tagging found, and follows it at once.
    let last: { tokens: readonly Token[]; words: TaggedWord[] } | undefined;
    const wordsOf = (tokens: readonly Token[]) => {
      if (last?.tokens !== tokens) last = { tokens, words: tagger.tag(tokens) };
      return last.words;
    };
    return {
      code: "fr",
      codePages: french.codePages,
      region: "FR",
      phones: frenchPhones(),
      contours: CONTOURS,
      rules: frenchRules(lexicon, maths, readTables(tables)),
      spell: plainSpelling,
      knows: (word) => lexicon.knows(word),
      tag: (tokens) =>
        wordsOf(tokens).map(({ wordClass, enclitic }) => ({
          pos: UNIVERSAL_TAGS[wordClass],
          detail: enclitic ? "enclitic" : wordClass,
        })),
      habits: HABITS,
      transcribe: (tokens, _tags, habits) => transcriber.transcribe(wordsOf(tokens), habits),
      phrasing: PHRASING,
      conventions: CONVENTIONS,
      notation: frenchNotation(maths),
      stressedLetter: () => -1,
    };
  },
};
