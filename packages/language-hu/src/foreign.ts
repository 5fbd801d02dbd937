// Hungarian keeps the spelling of foreign names and new loans, and says them as their own languages do.
import type { ForeignNames } from "@syntagm/kit";
import type { HungarianTables } from "./data.ts";
import { isSuffix, plainSpelling } from "./letters.ts";
import { respelled } from "./respell.ts";

/** Letters that no Hungarian word has, not even in a compound. Without them, only a name is suspected. */
const LOOKS_FOREIGN =
  /[qw]|(?<![glnt])y|^[cpst]h|^c[aolr]|sch|^[^aeiouáéíóúöüőű]{0,3}(?<!^[kz])(?:oo|ou)|(?<!^[bln]|^de|^re)ee[^aeiouáéíóúöüőű]?$/;
/** Endings of case that are seldom a foreign name's own letters: "Blair|nek", "Klaus|szal", "Bologná|ban". */
const SURE_ENDING =
  /(?<=...)(?:(?:[áé]k|j[áé])?(?:n[ae]k|b[ae]n|[brt][óő]l|h[oeö]z|n[áé]l|ért|ként)|(?<=[^aeiou])(?:ra|ba|ig|(?<=[^bcdfgptv])re|(?<=[^m])be)|(?<=[aeiouyáéó])v[ae]l|(?<=([^aeiouls]))\1[ae]l|(?<=[lsxzhc])(?:la|le(?<=lle)|sz[ae]|[cs]a)l|(?<=[áéó])(?:j[áé])?[tnki]|j[áé][tn]|öt|né)$/;
/** Those that often are, as in "Margot". */
const UNSURE_ENDING = /(?<=....)(?:[oe]?[tn]|[ié]|[oe]k)$/;
/** No common word ends so, even at the start of a sentence: "Tóth", "Zsolnay". */
const OLD_NAME = /^\p{Lu}.*(?:[cgt]h|[^glnt]y|[io]ts)$/u;
const MAX_NAME_LETTERS = 30;
/** A shorter stem turns up by chance at the start of Hungarian words. */
const MIN_LISTED_STEM = 5;
/** The same for a common word, or a word that has been found foreign, where chance does less harm. */
const MIN_STEM = 4;

const SPELT: Readonly<Record<string, string>> = Object.fromEntries(
  "aː:á eː:é iː:í oː:ó uː:ú øː:ő yː:ű ʌ:a æ:e ɛ:e ə:e œ:ö ø:ö y:ü ɪ:i ʊ:u ɔ:o s:sz ʃ:s ʒ:zs ʧ:cs ʤ:dzs ʦ:c x:h ɲ:ny c:ty ɟ:gy w:v ˈ:"
    .split(" ")
    .map((pair) => pair.split(":")),
);

/** The regular spelling of the sounds that `ForeignNames` gives. No consonant fuses with a "j" there. */
export function spellingOf(sounds: string): string {
  return sounds
    .replace(/(?<=[ʦz])(?=[sʃ])|(?<=[dtn])(?=j)/g, "|")
    .replace(/.ː?/g, (sound) => SPELT[sound] ?? SPELT[sound[0]!] ?? sound[0]!)
    .replace(/[^a-záéíóöőúüű|]/g, "");
}

/** A last vowel is written long before an ending: "Chicagóban". */
const shortened = (stem: string): string => stem.replace(/[áéó]$/, (long) => "aeo"["áéó".indexOf(long)]!);
const lengthened = (said: string): string => said.replace(/[aeo]$/, (short) => "áéó"["aeo".indexOf(short)]!);

/** A word of a table as it is said, with any ending after it. */
function listed(word: string, table: "irregular" | "foreign", tables: HungarianTables): string | undefined {
  const whole = tables(table, word);
  if (whole) return whole;
  const shortest = table === "foreign" ? MIN_STEM : MIN_LISTED_STEM;
  for (let length = Math.min(word.length - 1, MAX_NAME_LETTERS); length >= shortest; length--) {
    const [stem, ending] = [word.slice(0, length), word.slice(length)];
    const said = tables(table, stem) ?? lengthened(tables(table, shortened(stem)) ?? "");
    // A compound's seam holds whatever follows.
    if (said && (isSuffix(ending) || (said !== stem && said.replaceAll("|", "") === stem))) return said + ending;
    if (tables("stem", stem) !== undefined) return undefined;
  }
  return undefined;
}

/** Whether a table has this very word. */
export const isListed = (word: string, tables: HungarianTables): boolean =>
  (tables("irregular", word) ?? tables("foreign", word)) !== undefined;

/** A word without an ending that is surely Hungarian. The classifier of origins learns from such stems. */
export const withoutEnding = (word: string): string => {
  const stem = word.replace(SURE_ENDING, "");
  return stem === word ? word : shortened(stem);
};

/** The stem of a word in lower case and its origin, unless it passes for Hungarian. */
export function foreignStem(word: string, names: ForeignNames): [stem: string, origin: string] | undefined {
  if (word.length < 3 || word.length > MAX_NAME_LETTERS) return undefined;
  const sure = withoutEnding(word);
  for (const stem of new Set([sure, sure === word ? word.replace(UNSURE_ENDING, "") : sure])) {
    const origin = names.originOf(stem);
    // Hungarian writes a name from another script as it sounds, and few languages share its accents.
    const isSpeltSo =
      /^(?:other|zh)$/.test(origin) || stem.endsWith("ij")
        ? /[qwx]|y|[cksz]h|^j|c[aou]/.test(stem)
        : /^(?:es|pt|hr|pl)$/.test(origin) || !/[áíóúőű]/.test(stem);
    if (origin !== "hu" && isSpeltSo) return [stem, origin];
  }
  return undefined;
}

/** Whether a word is a common noun or adjective, with any ending. */
function isCommon(word: string, tables: HungarianTables): boolean {
  for (let length = Math.min(word.length, MAX_NAME_LETTERS); length >= Math.min(word.length, MIN_STEM); length--)
    if (tables("stem", word.slice(0, length)) !== undefined && isSuffix(word.slice(length))) return true;
  return false;
}

/** A word in plain letters, with any suffix after a hyphen, and the same as it was written. */
export interface Spelt {
  readonly text: string;
  readonly written: string;
  readonly isName: boolean;
}

/** A word's regular spelling, with `|` inside a compound. */
export function regularSpelling(spelt: Spelt, tables: HungarianTables, names: ForeignNames): string {
  const { text, written } = spelt;
  const isName = spelt.isName || OLD_NAME.test(written);
  const [word = "", suffix = ""] = text.split("-");
  if (suffix)
    return regularSpelling({ text: word, written: written.replace(/-[^-]*$/, ""), isName }, tables, names) + suffix;
  const irregular = (isName && tables("irregular", written)) || listed(word, "irregular", tables);
  if (irregular) return irregular;
  const own = written === word ? word : written.normalize().toLowerCase().replace(/\P{L}/gu, "");
  const isDoubtful = (isName || own !== word || LOOKS_FOREIGN.test(word)) && plainSpelling(own) === word;
  const [stem, origin] = (isDoubtful && !isCommon(word, tables) && foreignStem(own, names)) || [];
  if (!stem || !origin) return respelled(word, isName, tables);
  const said = spellingOf(names.soundsOf(stem, origin)!);
  // Letters that Hungarian lacks are lost in the plain spelling, which then may look like another name with an ending.
  const row = own === word ? listed(word, "foreign", tables) : tables("foreign", word);
  return row ?? (own.startsWith(stem) ? said : lengthened(said)) + own.slice(stem.length);
}

/** Whether a word passes for Hungarian, or is listed. */
export function isKnown(word: string, tables: HungarianTables, names: ForeignNames): boolean {
  if (word === "s" || listed(word, "irregular", tables) || isCommon(word, tables)) return true;
  const isNative = /[aáeéiíoóöőuúüű]/.test(word) && !(LOOKS_FOREIGN.test(word) && foreignStem(word, names));
  return isNative || listed(word, "foreign", tables) !== undefined;
}
