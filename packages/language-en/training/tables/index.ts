import { packTables, type Rows } from "@syntagm/kit/training";
import type { TableName } from "../../src/tables.ts";
import { ACCENTED } from "../added-words.ts";
import { phraseRows } from "../phrases.ts";
import * as abbreviations from "./abbreviations.ts";
import { NAME_PARTS } from "./name-parts.ts";
import { currency, emojiNames, key, symbol, unit } from "./signs.ts";
import { INITIALISMS, KINDS } from "./word-kinds.ts";

export type { Rows };

/** Reads entries that are a key, a space and a value, with a semicolon or a line break between them. */
export function parseRows(list: string): Rows {
  return list
    .replace(/^\n/, "")
    .split(/(?<!&[a-z]+|name:|\n); |\n/)
    .map((entry) => [entry.split(" ")[0]!, entry.split(" ").slice(1).join(" ").trim()]);
}

/** The words of a list with white space between them. */
export function wordsOf(list: string): string[] {
  return list.trim().split(/\s+/);
}

const KEY_PREFIXES: Readonly<Record<string, string>> = {
  ending: ".",
  acronym: "!",
  counted: "/",
  speaker: ":",
  head: "^",
  link: "-",
  tail: "$",
};

function byWord(lists: Readonly<Record<string, string>>): Rows {
  return Object.entries(lists)
    .reverse()
    .flatMap(([kind, list]) => wordsOf(list).map((word) => [(KEY_PREFIXES[kind] ?? "") + word, kind] as const));
}

/** The words that some rule may take, and what it needs beside them: a full stop, a capital or a stop, or nothing. */
function ruledWords(): Rows {
  const { title, connective, beforeNumber, dotted, short, chat, street, calendar } = abbreviations;
  const keysOf = (...lists: string[]) => lists.flatMap(parseRows).map(([word]) => word.toLowerCase());
  const shortStreets = parseRows(street).flatMap(([word, name]) =>
    word.toLowerCase() === name ? [] : word.toLowerCase(),
  );
  const byNeed = {
    stop: keysOf(beforeNumber, dotted),
    capital: [...keysOf(title, calendar), ...shortStreets],
    "": [
      ...keysOf(connective, short, chat, key),
      ...wordsOf(INITIALISMS.always),
      "st",
      "ave",
      "rd",
      "dr",
      "pg",
      "prt",
      "mm",
      "hm",
      "hmm",
      "mhm",
      "shh",
      "brr",
      "grr",
      "psst",
      "pst",
      "hmph",
      "tsk",
      "pfft",
    ],
  };
  const rows = Object.entries(byNeed).flatMap(([need, words]) => words.map((word) => [word, need] as const));
  return [...new Map(rows)].filter(([word]) => /^[a-z]{2,}$/.test(word));
}

/** The bytes that `readTables` reads. */
export function englishTables(sense: Rows): Uint8Array {
  const written = Object.entries({ ...abbreviations, unit, currency, symbol, key, accented: ACCENTED });
  const built: Partial<Record<TableName, Rows>> = {
    initialism: byWord(INITIALISMS),
    kind: byWord(KINDS),
    part: byWord(NAME_PARTS),
    sense,
    phrase: phraseRows(),
    ruled: ruledWords(),
    emoji: emojiNames(),
  };
  return packTables({ ...Object.fromEntries(written.map(([name, list]) => [name, parseRows(list)])), ...built });
}
