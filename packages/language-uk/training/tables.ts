import { readFileSync } from "node:fs";
import { emojiRows, packTables } from "@syntagm/kit/training";
import { writeSections } from "@syntagm/linguistic/training";
import { DATA_VERSION } from "../src/data.ts";
import { markedSyllables, plainSpelling } from "../src/letters.ts";
import { ukrainian } from "../src/ukrainian.ts";

/** Lines of `word:reading`, which `scripts/loanwords` makes. */
export const ENGLISH_WORDS = new URL("english-words.txt", import.meta.url);

const itemsOf = (url: URL): string[] => readFileSync(url, "utf8").replace(/^#.*/gm, "").trim().split(/\s+/);

/** The whole data file, from its dictionary and its two models. */
export function withTables(sections: readonly Uint8Array[], emojiFolder: string): Uint8Array {
  const pairs = [ENGLISH_WORDS, new URL("latin-words.txt", import.meta.url)].flatMap(itemsOf);
  const latin = [...new Map(pairs.map((pair) => pair.split(":") as [string, string]))];
  const name = itemsOf(new URL("names.txt", import.meta.url)).map(
    (stem) => [plainSpelling(stem)!, String(markedSyllables(stem)[0])] as const,
  );
  const emoji = emojiRows(
    ukrainian.create(writeSections([...sections, packTables({ latin })], DATA_VERSION)),
    emojiFolder,
  );
  return writeSections([...sections, packTables({ name, latin, emoji })], DATA_VERSION);
}
