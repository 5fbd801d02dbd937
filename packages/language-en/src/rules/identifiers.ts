import type { Said } from "@syntagm/linguistic";
import { letterNames } from "../letters.ts";
import { pluralOf } from "../morphology.ts";
import { withoutStress } from "../stress.ts";
import { digitWords, labelWords } from "./number-words.ts";
import { type Knowledge, spellOut } from "./rule.ts";

/** An unknown word in capitals is said as a word only if it is longer than this, and can be. */
const MAX_UNKNOWN_INITIALISM = 3;
const UNPRONOUNCEABLE =
  /^[^aeiouy]+$|^(?!s[ckmnptq]|[bcfgps]l|[bcdfgpt]r|[cgpstw]h|[dst]w|kn|wr)[^aeiouy]{2}|[^aeiouy]{4}|[aeiou]{3}|^[aeiou][^aeiouy]{2}[^aeiouyst]$|[^aeiouylrnmsc][^aeiouyhstlfz]$/;
/** Shapes that capitals may have but acronyms hardly do: "UCLA", "EACC", "USGS", "NENBSE". */
const NO_ACRONYM =
  /^[aeiou](?:[^aeiou]{2}[aeiou]|[aeiou][^aeiou]{2})$|^us[^aeiou]|^(?!.{7})[^aeiou]?[aeiou][^aeiou]{3}(?<![lr]|[st]h|st)[aeiou]$/;
/** The parts of a name in an address or in code: words, by their capitals, numbers and single signs. */
const PART = /[A-Z]{2,40}s(?![a-z])|[A-Z]{2,9}(?=[a-z](?![a-z]))|[A-Z]{1,40}(?![a-z])|[A-Z]?[a-z]{1,40}|\d{1,40}|./g;
const SIGNS: Readonly<Record<string, string>> = {
  ".": "dot",
  "/": "slash",
  "\\": "backslash",
  "@": "at",
  ":": "colon",
  _: "underscore",
  "-": "dash",
  "+": "plus",
  "=": "equals",
  "&": "and",
  "?": "question mark",
  "#": "hash",
  "~": "tilde",
  "%": "percent",
};

/** Whether a run of letters is said by their names. `shouted` says that the words around are in capitals too. */
export function isInitialism(written: string, { dictionary, tables }: Knowledge, shouted = false): boolean {
  const word = written.toLowerCase();
  const capitals = written === written.toUpperCase();
  const where = tables("initialism", word);
  if (where === "always" || (where && capitals && !shouted)) return true;
  if (capitals && !/[aeiouy]|^(?:hm+|shh)$/.test(word)) return true;
  const listed = dictionary.lookUp(word)[0];
  if (listed) return word !== "ok" && withoutStress(listed) === withoutStress(letterNames(word));
  // The lexicon takes such a name apart, or spells it: "zlib".
  if (!capitals && word.length > MAX_UNKNOWN_INITIALISM && /[aeiouy]/.test(word)) return false;
  // A letter before a word is no initialism: "CFLAGS".
  if (/^[^aeiouy].{4}/.test(word) && dictionary.lookUp(word.slice(1)).length > 0) return false;
  if (word.length > 2 * MAX_UNKNOWN_INITIALISM) return !/[aeiouy]/.test(word);
  return (
    word.length <= MAX_UNKNOWN_INITIALISM - Number(!capitals) ||
    UNPRONOUNCEABLE.test(word) ||
    (capitals && !shouted && NO_ACRONYM.test(word))
  );
}

/** The words of an address, a path or a name in code, each with its own offsets. */
export function identifierWords(written: string, offset: number, knowledge: Knowledge): Said[] {
  return [...written.matchAll(PART)].flatMap(({ 0: part, index }): Said[] => {
    const start = offset + index;
    const placed = (words = "") => words.split(" ").map((text) => ({ text, start, end: start + part.length }));
    if (/\d/.test(part))
      return placed(/^(?:\d\d?|(?:19|20)\d\d|\d000?|8080)$/.test(part) ? labelWords(part) : digitWords(part));
    if (!/[a-z]/i.test(part)) return placed(SIGNS[part]);
    if (part === "usr") return placed("user");
    const [, letters = part, ending] = /^([A-Z]{2,})(s)$/.exec(part) ?? [];
    const isDomain = written[index - 1] === "." && /^(?:us|ai|ca|de|au|in|it|es|eu|ie|il|za|ac|edu)$/.test(part);
    const isInitials = /^(?!OK)[A-Z]{2}$/.test(part) && /[a-z]/.test(written[index - 1] ?? "");
    return isDomain || isInitials || part.length === 1 || isInitialism(letters, knowledge)
      ? spellOut(letters, start, ending)
      : placed(part.toLowerCase());
  });
}

/** The words of an identifier that "'s" follows. */
export function asPossessive(words: readonly Said[]): Said[] {
  return words.map((word, index) => {
    if (index < words.length - 1) return word;
    const phones = word.phones && { phones: pluralOf(word.phones.split(" ")).join(" ") };
    return { ...word, ...phones, text: `${word.text.replace(/'s$/, "")}'s`, end: word.end! + "'s".length };
  });
}
