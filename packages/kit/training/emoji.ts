import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type Language, pronounceLine } from "@syntagm/linguistic";
import type { Rows } from "./pack-tables.ts";

/**
 * Unicode's names for emoji in a language, as it reads them, by their sequences without style or skin tone. `folder` is the
 * unpacked npm package emojibase-data 18, which at 50 MB is too large to install for everyone.
 */
export function emojiRows(language: Language, folder: string): Rows {
  const path = join(folder, language.code, "compact.json");
  const list: { unicode: string; label: string; group?: number }[] = JSON.parse(readFileSync(path, "utf8"));
  return list
    .filter(({ group }) => group !== undefined)
    .map(({ unicode, label }) => [unicode.replaceAll("\ufe0f", ""), pronounceLine(label, language, "words")]);
}
