import { foreignNames, readTables } from "@syntagm/kit";
import { type Language, type LanguagePack, readSections } from "@syntagm/linguistic";
import { CODE_PAGES } from "./code-pages.ts";
import { CONTOURS } from "./contours.ts";
import { CONVENTIONS } from "./conventions.ts";
import { DATA_VERSION, type HungarianData, type HungarianTables } from "./data.ts";
import { isKnown, regularSpelling } from "./foreign.ts";
import { generalLengths } from "./lengths.ts";
import { plainSpelling, VOWELS } from "./letters.ts";
import { hungarianMaths } from "./maths.ts";
import { hungarianNotation } from "./notation.ts";
import { hungarianPhones } from "./phones.ts";
import { PHRASING } from "./phrasing.ts";
import { hungarianRules } from "./rules/index.ts";
import { createTagger } from "./tagger.ts";
import { createTranscriber } from "./transcribe.ts";

/** Standard Hungarian. */
export const hungarian: LanguagePack = {
  code: "hu",
  codePages: CODE_PAGES,
  get dataUrl() {
    return new URL("../data/hu.bin", import.meta.url);
  },
  create(data: Uint8Array): Language {
    const [weights, tableBytes, origins] = readSections(data, DATA_VERSION) as HungarianData;
    const tables: HungarianTables = readTables(tableBytes);
    const names = foreignNames(origins, tables);
    const maths = hungarianMaths();
    return {
      code: "hu",
      region: "HU",
      codePages: hungarian.codePages,
      phones: hungarianPhones(),
      contours: CONTOURS,
      generalLengths,
      conventions: CONVENTIONS,
      rules: hungarianRules(tables, maths),
      spell: plainSpelling,
      knows: (word) => isKnown(word, tables, names),
      tag: createTagger(weights),
      transcribe: createTranscriber((word) => regularSpelling(word, tables, names)),
      phrasing: PHRASING,
      notation: hungarianNotation(maths),
      stressedLetter: ({ text, syllables }) =>
        syllables.length > 1 ? [...text].findIndex((letter) => VOWELS.includes(letter)) : -1,
    };
  },
};
