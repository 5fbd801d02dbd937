// The names that programmers coin: words, clippings and initials, run together.
import { letterNames } from "./letters.ts";
import { derive, type Known } from "./morphology.ts";
import { demote } from "./stress.ts";
import type { Tables } from "./tables.ts";

/** Shorter words than this turn up by chance in any run of letters. */
const MIN_WORD = 4;
/** A word that is no usual part of a name must be this long to be trusted as one. */
const MIN_UNUSUAL_WORD = 6;
const MAX_PARTS = 4;
const LONGEST_PART = 14;
const ENDING = /(?:e?s|e?d|e?rs?|ing)$/;

const ONSET =
  /^(?:[^aeiouy]?|s[cklmnptwv]|sq(?=u)|s[ckpt][lrh]|[bcfgkpv]l|[bcdfgkptvw]r|[bcdgkprstwz]h|[cpst]h[lrw]|[dgkt]w|[gkp]n|p[stf]|t[sz]|sch.?|mc.{0,2}|.j)(?:[aeiouy]|$)/;
const CODA =
  /(?:[aeiouy]|[aeiouy][^aeiouyq]|(.)\1|[lrnsw][^aeiouyjqvw]|m[bfnp]|[cfpx]t|[cgpst]h|ck|gn|[rl]v|tz|[gt][ch][ht]|[lrnm](?:[cpt]h|[cp]t|st|tz)|sch)s?$/;

/** Whether English could start and end a word with these letters. */
function isPronounceable(word: string): boolean {
  return /[aeiouy]/.test(word) && ONSET.test(word) && CODA.test(word);
}

interface Part {
  readonly text: string;
  readonly phones: readonly string[];
  /** Its kind in the table of parts, or "unusual" for any other known word. */
  readonly kind: string;
}

/** The fewest parts that make up the word from `from` on, with the longest first. */
function partsOf(
  word: string,
  from: number,
  most: number,
  partAt: (from: number, to: number) => Part | undefined,
): Part[] | undefined {
  if (from === word.length) return [];
  let best: Part[] | undefined;
  for (let to = Math.min(word.length, from + LONGEST_PART); to > from + 1 && most > 0; to--) {
    const part = partAt(from, to);
    const rest = part && partsOf(word, to, (best ? best.length - 1 : most) - 1, partAt);
    if (rest && (!best || rest.length + 1 < best.length)) best = [part, ...rest];
  }
  return best;
}

/**
 * The phones of a name such as "tsconfig", "isinstance" or "readthedocs". Unless `loosely` is set, every part is a usual
 * one; with it, one part may be any long word.
 */
export function coined(word: string, known: Known, tables: Tables, loosely: boolean): readonly string[] | undefined {
  const parts = partsOf(word, 0, MAX_PARTS, (from, to) => {
    const [text, first, last] = [word.slice(from, to), from === 0, to === word.length];
    if (first && last) return undefined;
    const stem = text.replace(ENDING, "");
    const inflected =
      last && [text.slice(0, -1), stem, `${stem}e`].some((form) => text !== stem && tables("part", form) === "word");
    const place = first ? "^" : last ? "$" : "-";
    const kind = tables("part", text) ?? tables("part", place + text) ?? (inflected ? "word" : "unusual");
    if (kind === "letters") return { text, kind, phones: letterNames(text) };
    if (kind === "unusual" && !(loosely && text.length >= MIN_WORD)) return undefined;
    const phones = known(text) ?? (inflected ? derive(text, known) : undefined);
    return phones && { text, kind, phones };
  });
  if (!parts) return undefined;
  // Beside three initials, even a short word is no accident: "libnpmteam".
  const hasInitials = parts.some(({ text, kind }) => kind === "letters" && /^[^aeiou]{3}/.test(text));
  // Letters that can open an English word are no initials before an unusual one: "Strafford".
  if (
    parts[0]!.kind === "letters" &&
    parts[1]!.kind === "unusual" &&
    /^[^aeiou]+$/.test(parts[0]!.text) &&
    ONSET.test(word)
  )
    return undefined;
  if (!hasInitials && parts.some(({ text, kind }) => kind === "unusual" && text.length < MIN_UNUSUAL_WORD))
    return undefined;
  // The endings "io" and "os" are more often a foreign word's own letters.
  const unusual = parts.filter(({ kind }) => kind === "unusual").length;
  if (unusual > 1 || (unusual > 0 && (parts[0]!.kind === "head" || /(?:io|os|ai|id|ts|ui|ip|ast|uri)$/.test(word))))
    return undefined;
  const main =
    parts.at(-1)!.kind === "letters" ? parts.length - 1 : parts.findIndex(({ kind }) => /word|unusual/.test(kind));
  return parts.flatMap(({ phones }, at) => (at === main ? phones : demote(phones)));
}

/** The phones of letters that make no English word: a known word with letters named around it, or all of them named. */
export function spelledAround(word: string, known: Known, tables: Tables): readonly string[] | undefined {
  if (isPronounceable(word)) return undefined;
  for (let length = word.length - 1; length >= 3; length--) {
    for (let start = 0; start + length <= word.length; start++) {
      const [head, part, tail] = [word.slice(0, start), word.slice(start, start + length), word.slice(start + length)];
      const phones = length >= MIN_WORD || tables("part", part) === "word" ? known(part) : undefined;
      if (phones && !/[aeiouy]/.test(head + tail))
        return [...demote(letterNames(head)), ...phones, ...demote(letterNames(tail))];
    }
  }
  return word.length <= MIN_WORD ? letterNames(word) : undefined;
}
