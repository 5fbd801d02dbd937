import { clauseAfter, type RuleSource } from "@syntagm/kit";
import { plainSpelling } from "../letters.ts";
import type { Lexicon } from "../lexicon/lexicon.ts";
import { isInitialism, spellOut } from "./acronyms.ts";
import { END, rule } from "./rule.ts";

/** A word that has lost its vowel, with either apostrophe, for patterns. */
export const ELIDED = "(?:[cdjlmnstCDJLMNST]|(?:[Jj]us|[Ll]ors|[Pp]uis|[Qq]uoi)?[Qq][Uu])['’ʼ]";

/** An elided word is part of the next, unless a rule has to read that one. */
export function elisionRule(lexicon: Lexicon): RuleSource {
  return rule(
    "elided word",
    String.raw`${ELIDED}(?!\p{Ll}{2}(?!\p{L}{0,4}\. ?\d)|\p{Lu}\p{Ll}|[aàyAÀY][ -]\p{Ll}|[aày](?!\p{L}))`,
    (match) => {
      const capitals = /^\p{Lu}{2,}(?![\p{L}\d])/u.exec(clauseAfter(match))?.[0];
      const word = capitals && plainSpelling(capitals);
      return word && !/^[IVX]+$/.test(capitals) && !isInitialism(word, lexicon, false)
        ? undefined
        : `${match[0].slice(0, -1).toLowerCase()}'`;
    },
    { "plus d'1 an": "plus d' un an", "l’art. 3": "l' article trois", "L'ÉTÉ": "l'été" },
  );
}

/** A name that runs words together is cut at its capitals, unless the dictionary has it. */
export function joinedWordsRule(lexicon: Lexicon): RuleSource {
  return rule(
    "words run together",
    `(?=[A-Za-z]{0,30}(?:[a-z][A-Z]|[A-Z]{2}[a-z]{3}))[A-Za-z]{3,60}${END}`,
    ([written]) => {
      if (lexicon.knows(written.toLowerCase())) return undefined;
      const sayPart = (part: string): string => {
        const word = part.toLowerCase();
        if (word === "mc") return "mac";
        const isLetters = part.length === 1 || (part === part.toUpperCase() && isInitialism(word, lexicon, false));
        return isLetters || !/[aeiouy]/.test(word) ? spellOut(word) : word;
      };
      return written
        .match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g)!
        .map(sayPart)
        .join(" ");
    },
    { "OneDrive, PostgreSQL, McCarthy, YouTube": "one drive postgre s q l mac carthy youtube" },
  );
}

/** Inclusive spellings are read in the masculine. */
export function inclusiveRule(): RuleSource {
  const ending = "(?:e|[nltf]{1,2}e|(?:t?ri|eu|s|v|è?r)[cs]?e)";
  return rule(
    "inclusive spelling",
    String.raw`(\p{L}{2,30})(?:[·⋅]${ending}[·⋅]?(s)?|\(${ending}\)\(?(s)?\)?|\(s\)|\.e\.(s))${END}`,
    ([, stem, ...plural]) => {
      const word = plainSpelling(stem!);
      return word && (plural.includes("s") && !/[sx]$/.test(word) ? `${word}s` : word);
    },
    { "les étudiant·e·s": "les étudiants", "cher(e) ami(e)": "cher ami", "2 fichier(s)": "deux fichier" },
  );
}
