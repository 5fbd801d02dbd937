// From a word as it is written to the same in regular spelling, with `|` where the parts of a compound meet.
import { type Changes, changed } from "@syntagm/kit";
import type { HungarianTables } from "./data.ts";

/** Words and roots whose spelling misleads. */
const IRREGULAR: Changes = [
  [/^egy(?=$|et$|ik|es(?!ül|ít)|ütt|en$|é$|ig$)/, "eggy"],
  [/(?<=..en|..on|c|ven|van|száz|ezer)egy(?=$|et$|es)/, "eggy"],
  [/egyszer/, "eccer"],
  [/(?<=^|^leg)kiseb/, "kisseb"],
  [/^(cse|dü|ju|mé|plé|rü)h(?=$|[^aáeéiíoóöőuúüűh])/, "$1"],
];

/** The spellings that families have kept: Kossuth, Rákóczi, Gaál, Eötvös, Zichy, Babits. */
const OLD_SPELLINGS: Changes = [
  [/(?<=..[^aeiou][ae])y$/, "i"],
  [/ck(?=er|y)/, "kk"],
  [/ck(?![aáeéiíoóöőuúüű])(?<!^.ara.k|^pala.k)/, "k"],
  [/(?<=..ri|.ba)ch/, "h"],
  [/(?<=[tg])hy/g, "i"],
  [/(?<=[tg])h(?=$|[^aáeéiíoóöőuúüű]|n[ae]k$|[aeo]t$)|(?<=^t)h/g, ""],
  [/(?<=.[aeoöőü])h(?=[lmnr])|(?<=rt)h(?=[aá])/, ""],
  [/(?<=[eo]vi)c(?![sz])/, "cs"],
  [/(?<=...[^aeiouglnt])y(?=[aeé])/, "i"],
  [/aá/, "á"],
  [/(?<!^b|^l)eé/, "é"],
  [/oó|oo(?=[rs]$)/, "ó"],
  [/(?<!^b|^l)e([öő])/, "$1"],
  [/(?<!s|^te|^pszi|^me|ar)ch(?![oeö]z$|[áa]z|r|[aí]d)|(?<=.[iáo])ts$/, "cs"],
];

/** Letters that Hungarian does not use on its own. */
const FOREIGN_LETTERS: Changes = [
  [/cz(?!aj|ár|av|en[eé]|ón|ör|ub)/g, "c"],
  [/sch/g, "s"],
  [/^sh|sh$/, "s"],
  [/^chr/, "kr"],
  [/^ch|(?<=[nt])t?ch(?![aáeéiíoóöőuúüű])/, "cs"],
  [/(?<!ara|ala)ck$/, "kk"],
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

/** The shortest and the longest stem that is looked for in a compound. */
const MIN_STEM = 3;
const MAX_STEM = 16;

function endsInStem(letters: string, tables: HungarianTables): boolean {
  for (let length = Math.min(letters.length, MAX_STEM); length >= MIN_STEM; length--)
    if (tables("stem", letters.slice(-length)) !== undefined) return true;
  return false;
}

/** Parts a compound where its seam looks like a digraph: "víz|sugár", "arc|sérülés", "vad|zab". */
function withSeams(word: string, tables: HungarianTables): string {
  const isStem = (part: string) => tables("stem", part) !== undefined;
  return word.replace(/(?<=..[cz])(?=s..)|(?<=..d)(?=z..)|(?<=..s)(?=sz..)|(?<=..g)(?=gy..)/g, (_, at: number) => {
    const [left, right] = [word.slice(0, at), word.slice(at, at + MAX_STEM)];
    const opensStem = Array.from(right, (_, to) => right.slice(0, to + 1)).some(
      (part) => part.length >= MIN_STEM && isStem(part),
    );
    return endsInStem(left, tables) && opensStem && !isStem(word.slice(0, at + 1)) ? "|" : "";
  });
}

/** A "ch" is Greek or German, unless its "c" ends a word: "technika", but "lánc|híd" and "arc|hoz". */
function withoutCh(word: string, tables: HungarianTables): string {
  return word.replace(/(?<=[^s])c?ch/g, (letters, at: number) => {
    const isSeam = endsInStem(word.slice(0, at + letters.length - 1), tables) && !/(?:^|[gnr]|ri)arch/.test(word);
    return isSeam || /^ch[oeö]z$/.test(word.slice(at)) ? letters : "h";
  });
}

/** The regular spelling of a Hungarian word or an old loan, in plain letters. `isName` allows the old spellings of families. */
export function respelled(word: string, isName: boolean, tables: HungarianTables): string {
  const modern = changed(isName ? changed(word, OLD_SPELLINGS) : word, IRREGULAR);
  return changed(withSeams(withoutCh(changed(modern, FOREIGN_LETTERS), tables), tables), SEAMS);
}
