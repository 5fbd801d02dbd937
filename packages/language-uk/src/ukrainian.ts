import { readTables } from "@syntagm/kit";
import type { Language, LanguagePack } from "@syntagm/linguistic";
import { CODE_PAGES } from "./code-pages.ts";
import { CONTOURS } from "./contours.ts";
import { CONVENTIONS } from "./conventions.ts";
import { readUkrainianData, type UkrainianTables } from "./data.ts";
import { plainSpelling, vowelsOf } from "./letters.ts";
import { ukrainianMaths } from "./maths.ts";
import { ukrainianNotation } from "./notation.ts";
import { ukrainianPhones } from "./phones.ts";
import { PHRASING } from "./phrasing.ts";
import { ukrainianRules } from "./rules/index.ts";
import { createLatinReader } from "./rules/latin.ts";
import { Dictionary } from "./stress/dictionary.ts";
import { weightsOf } from "./stress/ranker.ts";
import { Stresser } from "./stress/stress.ts";
import { tag } from "./tagger.ts";
import { Transcriber } from "./transcribe.ts";

/** Standard Ukrainian. */
export const ukrainian: LanguagePack = {
  code: "uk",
  codePages: CODE_PAGES,
  get dataUrl() {
    return new URL("../data/uk.bin", import.meta.url);
  },
  create(data: Uint8Array): Language {
    const [words, unknownWords, heteronyms, tableBytes] = readUkrainianData(data);
    const tables: UkrainianTables = readTables(tableBytes);
    const readLatin = createLatinReader((word) => tables("latin", word));
    const dictionary = new Dictionary(words);
    const stresser = new Stresser(dictionary, weightsOf(unknownWords), weightsOf(heteronyms), tables);
    const transcriber = new Transcriber(stresser);
    const maths = ukrainianMaths(readLatin);
    return {
      code: "uk",
      codePages: ukrainian.codePages,
      region: "UA",
      phones: ukrainianPhones(),
      contours: CONTOURS,
      rules: ukrainianRules({ dictionary, maths, tables, readLatin }),
      spell: plainSpelling,
      knows: (word) => stresser.knows(word),
      tag,
      habits: Object.fromEntries(
        transcriber.rules.flatMap(({ name, standard }) => (standard === undefined ? [] : [[name, standard]])),
      ),
      transcribe: (tokens, _tags, habits) => transcriber.transcribe(tokens, habits),
      phrasing: PHRASING,
      conventions: CONVENTIONS,
      notation: ukrainianNotation(maths),
      stressedLetter: ({ text, syllables }) => vowelsOf(text)[syllables.findIndex(({ stress }) => stress === 1)] ?? -1,
    };
  },
};
