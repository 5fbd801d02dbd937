// From a word as it is written to the same in regular spelling, with `|` where the parts of a compound meet.
import type { HungarianTables } from "./data.ts";
import { VOWELS } from "./letters.ts";

type Changes = readonly (readonly [RegExp, string])[];

/** The endings of number, possession and case, and of the adjective in -i. */
const ENDINGS =
  /^(?:[aeoö]?k|i|j?[aeáé]i?|[aeoö]?s)?(?:[aeoö]?[tn]|n[ae]k|b[ae]n?|[brt][óő]l|r[ae]|h[oeö]z|n[áé]l|ig|ért|ként|é|(?:[b-df-hj-np-tvz]|[cz]s|sz|[glnt]y)[ae]l)?$/;

/** Whether what follows a hyphen is an ending, and no word. */
export const isSuffix = (letters: string): boolean => ENDINGS.test(letters);

/** Words and roots whose spelling misleads. */
const IRREGULAR: Changes = [
  [/^egy(?=$|et$|ik|es(?!ül|ít)|ütt|en$|é$|ig$)/, "eggy"],
  [/(?<=..en|..on|c|ven|van|száz|ezer)egy(?=$|et$|es)/, "eggy"],
  [/egyszer/, "eccer"],
  [/(?<=^|^leg)kiseb/, "kisseb"],
  [/^(cse|dü|ju|mé|plé|rü)h(?=$|[^aáeéiíoóöőuúüűh])/, "$1"],
  [/(?<=te|pszi|me|mon[ae]r|anar|hierar|oligar|^ar|^or|^e|^ma|^pe|^ja|almana|eunu|bron|hipo|szto)ch/, "h"],
];

/** German, Italian and English names, by letters that no Hungarian name has there. */
const FOREIGN_NAMES: Changes = [
  [/(?<=^[hw]|^kl|^rh|st|sch|^schw)ei(?=[lmn](?:[^aeiouáé]|$)|[lmn]er|ss|der)|(?<=^h)ei(?=[dnz])/, "áj"],
  [/(?<=..ri|.ba)ch/, "h"],
  [/(?<=[ai])tz(?=e[lr]|$)/, "cc"],
  [/cch(?=[ei])/, "kk"],
  [/cci(?=[aou])|cc(?=i$)/, "ccs"],
  [/(?<=..)c(?=ell[io]$)/, "cs"],
  [/(?<=^[^aeiou]{2}|^[kw])ee(?=[dfnpt])/, "í"],
];

/** The spellings that families have kept: Kossuth, Rákóczi, Gaál, Eötvös, Zichy, Babits. */
const OLD_SPELLINGS: Changes = [
  [/(?<=..[^aeiou][ae])y$/, "i"],
  [/ck(?=[aeiouy])/g, "kk"],
  [/ck/g, "k"],
  [/(?<=[tg])hy/g, "i"],
  [/(?<=[tg])h(?=$|[^aáeéiíoóöőuúüű]|n[ae]k$|[aeo]t$)|(?<=^t)h/g, ""],
  [/aá/, "á"],
  [/(?<!^b|^l)eé/, "é"],
  [/oó|oo(?=[rs]$)/, "ó"],
  [/(?<!^b|^l)e([öő])/, "$1"],
  [/(?<!s|^te|^pszi|^me)ch(?![oeö]z$|[áa]z|r)|(?<=.[iáo])ts$/, "cs"],
];

/** Letters that Hungarian does not use on its own. */
const FOREIGN_LETTERS: Changes = [
  [/cz(?!aj|ár|av|en[eé]|ón|ör|ub)/g, "c"],
  [/sch/g, "s"],
  [/^sh|sh$/, "s"],
  [/^chr/, "kr"],
  [/^ch|(?<=[nt])t?ch(?![aáeéiíoóöőuúüű])/, "cs"],
  [/(?<=[aeiou])ch(?![aáeéiíoóöőuúüű])/, "h"],
  [/ck$/, "kk"],
  [/tz$/, "c"],
  [/^ph/, "f"],
  [/qu/g, "kv"],
  [/q/g, "k"],
  [/w/g, "v"],
  [/(?<=^e)x(?=[aeiu])/, "gz"],
  [/xx?/g, "ksz"],
  [/(?<![glnt])y(?=[aáeéoóuú])|(?<=[aáeéoóu])y/g, "j"],
  [/(?<![glnt])y/g, "i"],
];

/** Letters that only seem to be a digraph, and a "j" that opens a word of its own. */
const SEAMS: Changes = [
  [/(?<=[cz])(?=s[áé]g)(?<!^[cz])/g, "|"],
  [/(?<=[cz])(?=sz)/g, "|"],
  [/(?<=^[lm]eg)(?=gy[aáoóöőuúüűií]|gyeng|gyenn|gyaláz)/, "|"],
  [
    /(?<=^(?:át|szét)|[^aáeéiíoóöőuúüű|][aáeéiíoóöőuúüű]{1,2}[a-z]?t)(?=j(?:ár|el[^ek]|og|egy|áté|átsz|avít|ut|ö[vnt]))|(?<=^(?:át|szét))(?=s)/,
    "|",
  ],
];

const changed = (word: string, changes: Changes): string =>
  changes.reduce((spelling, [old, now]) => spelling.replace(old, now), word);

/** The shortest stem that is looked for, before an ending or in a compound. */
const MIN_STEM = 3;
const MIN_FOREIGN_STEM = 5;

/** A listed foreign word or name as it is said, with any endings after it. */
function asForeign(word: string, tables: HungarianTables): string | undefined {
  const whole = tables("foreign", word);
  if (whole) return whole;
  for (let length = word.length - 1; length >= MIN_FOREIGN_STEM; length--) {
    const [stem, ending] = [word.slice(0, length), word.slice(length)];
    if (tables("stem", stem) !== undefined) return undefined;
    // A last vowel is written long before an ending: "Chicagóban".
    const said =
      tables("foreign", stem) ??
      tables("foreign", stem.replace(/ó$/, "o")) ??
      tables("foreign", stem.replace(/á$/, "a"))?.replace(/a$/, "á");
    if (said && ENDINGS.test(ending)) return said + ending;
  }
  return undefined;
}

/** Parts a compound where its seam looks like a digraph: "víz|sugár", "arc|sérülés", "vad|zab". */
function withSeams(word: string, tables: HungarianTables): string {
  const isStem = (part: string) => tables("stem", part) !== undefined;
  return word.replace(/(?<=..[cz])(?=s..)|(?<=..d)(?=z..)|(?<=..s)(?=sz..)|(?<=..g)(?=gy..)/g, (_, at: number) => {
    const [left, right] = [word.slice(0, at), word.slice(at)];
    const endsInStem = Array.from(left, (_, from) => left.slice(from)).some(
      (part) => part.length >= MIN_STEM && isStem(part),
    );
    const opensStem = Array.from(right, (_, to) => right.slice(0, to + 1)).some(
      (part) => part.length >= MIN_STEM && isStem(part),
    );
    return endsInStem && opensStem && !isStem(word.slice(0, at + 1)) ? "|" : "";
  });
}

/** The regular spelling of a word in plain letters. `isName` allows the old spellings of families. */
export function respelled(word: string, isName: boolean, tables: HungarianTables): string {
  const [stem = "", suffix] = word.split("-");
  if (suffix) return respelled(stem, isName, tables) + suffix;
  const foreign = asForeign(word, tables);
  if (foreign) return foreign;
  const modern = changed(isName ? changed(changed(word, FOREIGN_NAMES), OLD_SPELLINGS) : word, IRREGULAR);
  return changed(withSeams(changed(modern, FOREIGN_LETTERS), tables), SEAMS);
}

/** Whether a word is spelt as Hungarian spells, or is listed. */
export function isKnown(word: string, tables: HungarianTables): boolean {
  const isNative = [...word].some((letter) => VOWELS.includes(letter)) && !/[qwx]|(?<![glnt])y|^[cpst]h|sch/.test(word);
  return isNative || word === "s" || asForeign(word, tables) !== undefined;
}
