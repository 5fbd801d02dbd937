// The names that programmers coin: a word run together with initials or with another short word.
import { oneOf } from "@syntagm/linguistic";
import { letterNames } from "./letters.ts";
import type { Known } from "./morphology.ts";
import { demote } from "./stress.ts";

const isInitials = oneOf(
  "js ts css db fs io ui vs api cli gpu cpu rpc sql url uri xml html http ssl tls gl vm ip tcp pdf svg ai os id cd rc pid ftp",
);
/** Words that often make half of a name, though they are too short to be trusted in any compound. */
const isShortPart = oneOf(`
  web app bar box map key dev lib tip set log pad tab bit row net dir env bug run git get max min num doc opt arg top pop
  kit out off tag sub has cmd zip sys xor ext mem`);
/** Shorter words than this turn up by chance in any run of letters. */
const MIN_WORD = 4;

const ONSET =
  /^(?:[^aeiouy]?|s[cklmnptwqv]|s[ckpt][lrh]|[bcfgkpv]l|[bcdfgkptvw]r|[bcdgkprstwz]h|[cpst]h[lrw]|[dgkt]w|[gkp]n|p[stf]|t[sz]|sch.?|mc.{0,2}|.j)(?:[aeiouy]|$)/;
const CODA =
  /(?:[aeiouy]|[aeiouy][^aeiouyq]|(.)\1|[lrnmsw][^aeiouyjqvw]|[cfpx]t|[cgpst]h|ck|gn|[rl]v|tz|[gt][ch][ht]|[lrnm](?:[cpt]h|[cp]t|st|tz)|sch)s?$/;

/** Whether English could start and end a word with these letters. */
export function isPronounceable(word: string): boolean {
  return /[aeiouy]/.test(word) && ONSET.test(word) && CODA.test(word);
}

/** The phones of a name such as "tsconfig", "webgpu", "tooltip" or "zlib". */
export function coined(word: string, known: Known): readonly string[] | undefined {
  const asWord = (part: string) => (part.length >= MIN_WORD || isShortPart(part) ? known(part) : undefined);
  for (let cut = word.length - 1; cut > 0; cut--) {
    const [head, tail] = [word.slice(0, cut), word.slice(cut)];
    // Initials with a vowel, as in "radio" or "dubai", are more often a word's own letters.
    const spelt = (part: string) => isInitials(part) && (!/^[aeiou].$|^.[aeiou]$/.test(part) || word.length > 7);
    const [first, second] = [asWord(head), asWord(tail)];
    if (first && spelt(tail) && !/^(?:ts|os|io|ai|id|fs|gl)$/.test(tail))
      return [...demote(first), ...letterNames(tail)];
    if (second && spelt(head)) return [...demote(letterNames(head)), ...second];
    if (first && second && (isShortPart(head) || isShortPart(tail))) return [...first, ...demote(second)];
  }
  return undefined;
}

/** The phones of letters that make no English word: a known word with letters named around it, or all of them named. */
export function spelledAround(word: string, known: Known): readonly string[] | undefined {
  if (isPronounceable(word)) return undefined;
  for (let length = word.length - 1; length >= 3; length--) {
    for (let start = 0; start + length <= word.length; start++) {
      const [head, part, tail] = [word.slice(0, start), word.slice(start, start + length), word.slice(start + length)];
      const phones = length >= MIN_WORD || isShortPart(part) ? known(part) : undefined;
      if (phones && !/[aeiouy]/.test(head + tail))
        return [...demote(letterNames(head)), ...phones, ...demote(letterNames(tail))];
    }
  }
  return word.length <= MIN_WORD ? letterNames(word) : undefined;
}
