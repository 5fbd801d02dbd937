import { readTables, sayMaths } from "@syntagm/kit";
import type { Demand, Language, LanguagePack, ReadWord, Tag } from "@syntagm/linguistic";
import { accentSyllable } from "@syntagm/utterance";
import { CODE_PAGES } from "./code-pages.ts";
import { CONTOURS } from "./contours.ts";
import { CONVENTIONS } from "./conventions.ts";
import { readEnglishData } from "./data.ts";
import { createNameReader } from "./foreign-names.ts";
import { createSenseChooser } from "./homographs.ts";
import { plainSpelling } from "./letters.ts";
import { Lexicon } from "./lexicon.ts";
import { englishMaths } from "./maths.ts";
import { NOTATION } from "./notation/index.ts";
import { respellings } from "./notation/respelling.ts";
import { englishPhones } from "./phones.ts";
import { PHRASING } from "./phrasing.ts";
import { englishRules } from "./rules/index.ts";
import { isVowel } from "./stress.ts";
import type { TableName } from "./tables.ts";
import { correctTag } from "./tag-corrections.ts";
import { createTagger } from "./tagger.ts";
import { createTranscriber } from "./transcribe.ts";

/** General American English. */
export const english: LanguagePack = {
  code: "en",
  codePages: CODE_PAGES,
  get dataUrl() {
    return new URL("../data/en.bin", import.meta.url);
  },
  create(data: Uint8Array, demand?: Demand): Language {
    const [dictionary, letterToSound, labels, weights, tableBytes, senses = new Uint8Array(), origins, spellings] =
      readEnglishData(data);
    const phones = englishPhones();
    const tables = readTables<TableName>(tableBytes);
    const lexicon = new Lexicon(dictionary, letterToSound, [...phones.keys()], tables, demand);
    const tagger = createTagger(new TextDecoder().decode(labels), weights);
    const knowledge = { dictionary: lexicon.dictionary, tables };
    const maths = englishMaths(knowledge);
    return {
      code: "en",
      codePages: english.codePages,
      region: "US",
      phones,
      contours: CONTOURS,
      rules: englishRules(knowledge, maths),
      spell: plainSpelling,
      knows: (word) => lexicon.knows(word),
      isNoAbbreviation: (word) => tables("ruled", word) === undefined,
      tag: (tokens) => tagger(tokens).map((_, index, tags): Tag => correctTag(tokens, tags, index)),
      transcribe: createTranscriber(
        lexicon,
        tables,
        createSenseChooser(tables, senses, demand),
        createNameReader(origins, spellings, demand),
      ),
      phrasing: PHRASING,
      conventions: CONVENTIONS,
      notation: { ...NOTATION, ...respellings(lexicon.dictionary), maths: (tex) => sayMaths(tex, maths) },
      stressedLetter: (word) => stressedLetter(word, lexicon),
    };
  },
};

/** Letter-to-sound tells which letters make vowels, and the word's own syllables tell which of those is stressed. */
function stressedLetter(word: ReadWord, lexicon: Lexicon): number {
  const sounds = lexicon.letterToSound.predict(word.text);
  const vowels = sounds.flatMap((phones, letter) => phones.filter(isVowel).map(() => letter));
  const letter = vowels[accentSyllable(word)] ?? vowels.at(-1) ?? -1;
  // The vowel of "er" may be laid on the "r".
  return [letter, letter - 1, letter + 1].find((index) => /[aeiouy]/.test(word.text[index] ?? "")) ?? -1;
}
