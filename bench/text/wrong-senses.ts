import { readTables } from "@syntagm/kit";
import { joinPhones, readText } from "@syntagm/linguistic";
import { readEnglishData } from "../../packages/language-en/src/data.ts";
import { english } from "../../packages/language-en/src/english.ts";
import { parseHomograph } from "../../packages/language-en/src/homographs.ts";
import type { SenseExample } from "../../packages/language-en/training/train-homographs.ts";

/** The examples whose homograph the whole reader, with this data file, does not say in the labelled sense. */
export function wrongSenses(examples: readonly SenseExample[], data: Uint8Array): SenseExample[] {
  const language = english.create(data);
  const tables = readTables(readEnglishData(data)[4]!);
  return examples.filter(({ word, text, offset, sense }) => {
    const words = [...readText(text, language)].flatMap((reading) => reading.words);
    const read = words.find((candidate) => candidate.end > offset && candidate.text === word);
    return !read || joinPhones(read.syllables) !== parseHomograph(tables("sense", word)!).senses[sense];
  });
}
