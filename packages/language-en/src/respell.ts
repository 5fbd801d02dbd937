import { derive, type Known } from "./morphology.ts";

/** British and older spellings, and the American ones that the dictionary has. */
const SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/(?<=...)our/, "or"],
  [/(?<=...[iy])s(?=e[sdr]?s?$|ing$|ation|able$)/, "z"],
  [/(?<=[tbg])re(?=s?$)/, "er"],
  [/(?<=[tbg])red$/, "ered"],
  [/(?<=..)ence(?=s?$|less)/, "ense"],
  [/(?<=..[aei])ll(?=ed|ing|er|or|ous)/, "l"],
  [/(?<=.)[ao]e(?=[a-z]{3})/, "e"],
  [/(?<=..)xion/, "ction"],
  [/mme(?=s?$)/, "m"],
];

/** The phones of an unknown word that is a known one in another spelling: "colour", "realise", "runnin", "walketh". */
export function respell(word: string, known: Known): readonly string[] | undefined {
  const american = SPELLINGS.map(([pattern, spelling]) => word.replace(pattern, spelling)).filter(
    (other) => other !== word,
  );
  const listed = american.map(known).find(Boolean);
  if (listed) return listed;
  if (/...in$/.test(word)) return known(`${word}g`)?.with(-1, "N");
  if (/...eth$/.test(word)) return known(`${word.slice(0, -3)}ing`)?.with(-1, "TH");
  return /(?:our|is[ei])/.test(word) ? american.map((other) => derive(other, known)).find(Boolean) : undefined;
}

/** The phones of a known word that has an apostrophe in place of a vowel: "reg'lar". */
export function elided(word: string, known: Known): readonly string[] | undefined {
  return /.'./.test(word) ? Array.from("oeaui", (vowel) => known(word.replace("'", vowel))).find(Boolean) : undefined;
}
