import type { TextRule } from "@syntagm/linguistic";
import { plainSpelling } from "../letters.ts";
import type { Lexicon } from "../lexicon/lexicon.ts";
import { isInitialism } from "./acronyms.ts";
import { END, rule, textAfter } from "./rule.ts";

/** A word that has lost its vowel, with either apostrophe, for patterns. */
export const ELIDED = "(?:[cdjlmnstCDJLMNST]|(?:[Jj]us|[Ll]ors|[Pp]uis|[Qq]uoi)?[Qq][Uu])['’ʼ]";

/** An elided word is part of the next, unless a rule has to read that one. */
export function elisionRule(lexicon: Lexicon): TextRule {
  return rule(
    "elided word",
    String.raw`${ELIDED}(?!\p{Ll}{2}(?!\p{L}{0,4}\. ?\d)|\p{Lu}\p{Ll}|[aàyAÀY][ -]\p{Ll}|[aày](?!\p{L}))`,
    (match) => {
      const capitals = /^\p{Lu}{2,}(?![\p{L}\d])/u.exec(textAfter(match))?.[0];
      const word = capitals && plainSpelling(capitals);
      return word && !/^[IVX]+$/.test(capitals) && !isInitialism(word, lexicon, false)
        ? undefined
        : `${match[0].slice(0, -1).toLowerCase()}'`;
    },
    { "plus d'1 an": "plus d' un an", "l’art. 3": "l' article trois", "L'ÉTÉ": "l'été" },
  );
}

/** Inclusive spellings are read in the masculine. */
export function inclusiveRule(): TextRule {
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
