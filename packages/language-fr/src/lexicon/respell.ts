// Spellings that the model of letters never saw, as it would expect them.
import { type Changes, changed } from "@syntagm/kit";

/** Names keep spellings that the language has dropped, and run their particles in: Thibault, Duchesne, Desjardins. */
const OLD_SPELLINGS: Changes = [
  [/(?<=[ao]u)l[xtd]$/, "d"],
  [/(?<=ch|qu|fr|n|l)es(?=n[eaio]|mes?$)/, "ê"],
  [/(?<=^(?:l|del|a))is(?=[ln]e)/, "i"],
  [/^des(?=ch|[bcfgjlmnrv])/, "dé"],
  [/(?<=...ain)g$/, ""],
  // A name that ends as Spanish and Italian ones do has no mute e.
  [/e(?=[bcdfglmnprtvz][aeio]|a[^u])(?=.*[ao]$)/g, "é"],
  [/ès$/, "èsse"],
];

/** Letters that English has and French has not, in a word with no accent and no French ending. */
const LOOKS_ENGLISH =
  /^(?!.*(?:ais?|ait|ai?ent|ez|eu[rx]|euse|ique|isme|iste|ien|ienne|ois|ot|au[dx]?|ard|ski|ska)s?$(?<!boards?))(?=.*(?:w|(?<!^de)sh|ck|ght|oo(?!p|rd)|[^g]ea[^un]|oa[dr]))[a-z]+$/;

/** English as French speakers say it. Above all, its last consonant is heard. */
const ENGLISH_SPELLINGS: Changes = [
  [/(?<=[aeiouy].*[^aeiou])er(?=s?$)/, "eur"],
  [/igh/g, "aï"],
  [/ow(?=n)/g, "aou"],
  [/ow(?![aeio])|oa/g, "o"],
  [/ew(?![aeio])/g, "iou"],
  [/ear(?=[nlc])/g, "eur"],
  [/(?<=[aeiouy].*[^aeiou])en(?=d?s?$)/, "enne"],
  [/(?<=[^e][bdgpt]|nned)s?$(?<!(?:ing|ead)s?)/, "e"],
];

/** The letters to guess an unknown word's sounds from. */
export function respelled(word: string, mayBeName: boolean): string {
  const modern = LOOKS_ENGLISH.test(word)
    ? changed(word, ENGLISH_SPELLINGS)
    : mayBeName
      ? changed(word, OLD_SPELLINGS)
      : word;
  // No French word starts with a mute "e", so this one is a capital that has lost its accent.
  return modern.replace(/['-]/g, "").replace(/^e(?=(?:[bcdfgptv][lr]?|[cpt]h|[jlmnqrsz])[aeiouyéè])/, "é");
}
