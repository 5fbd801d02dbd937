import { oneOf } from "@syntagm/linguistic";
import { plainSpelling } from "../letters.ts";
import type { Lexicon } from "../lexicon/lexicon.ts";
import { cardinal, digitGroup, digits, MAX_DIGITS } from "./number-words.ts";

/** A number as French writes it: spaces or full stops between thousands, and a decimal comma. Commas part thousands only where they cannot be decimal. For patterns. */
export const AMOUNT = String.raw`(?:[1-9]\d{0,2}(?:(?: \d{3}){1,4}|(?:\.\d{3}){1,4}|(?:['’]\d{3}){1,4}|(?:,\d{3}){2,4}|,\d{3}(?=\.\d))(?!\d)|\d{1,40})(?:[,.]\d{1,20}(?![,.]?\d))?`;

/** Nouns that have no gender in the dictionary, or both, and are mostly feminine when they are counted. */
const isUsuallyFeminine =
  oneOf(`auto barbe bosse carrière chance claque crème crêpe critique enseigne fin foi gorge main
  maison manche mémoire œuvre oeuvre ombre orange ordonnance page part partie poche radio remarque rose somme souri
  technique trompette vague vidéo voile voiture`);

/** A written amount, taken apart. */
export interface Amount {
  readonly whole: string;
  /** The digits after the decimal mark, or "". */
  readonly places: string;
  readonly mark: string;
}

/** Takes apart what `AMOUNT` matches. */
export function readAmount(written: string): Amount {
  const grouped = /^[1-9]\d{0,2}(?:\.\d{3})+(?:,|$)/.test(written);
  const separators = grouped ? /[ .]/g : /,\d{3}[,.]/.test(written) ? /,/g : /[ '’]/g;
  const [, whole, mark, places = ""] = /^(\d*)([,.]?)(\d*)$/.exec(written.replace(separators, "")) ?? [
    "",
    written.replace(/\D/g, ""),
    "",
  ];
  return { whole: whole!, places, mark: mark === "." ? "point" : "virgule" };
}

/** The words of an amount. */
export function sayAmount({ whole, places, mark }: Amount, feminine = false): string {
  const isCode = whole.length > MAX_DIGITS;
  const words = isCode ? digits(whole) : /^0\d/.test(whole) ? digitGroup(whole) : cardinal(Number(whole), feminine);
  return places ? `${words} ${mark} ${places.length > 3 ? digits(places) : digitGroup(places)}` : words;
}

/** A noun with "de", elided before a vowel. */
function withDe(noun: string): string {
  return /^(?:[aeiouéœ]|h(?!ertz))/.test(noun) ? `d'${noun}` : `de ${noun}`;
}

/** An amount of a unit. In the unit's name `~` is the plural's "s", and a leading `*` marks a feminine. */
export function counted(amount: Amount, unit: string, scale = ""): string {
  const plural = Number(amount.whole) >= 2;
  const number =
    sayAmount(amount, unit[0] === "*" && !scale) + (scale && ` ${scale}${plural && scale !== "mille" ? "s" : ""}`);
  const noun = unit.replace("*", "").replaceAll("~", plural || scale ? "s" : "");
  return `${number} ${/illi(?:on|ard)s?$/.test(number) && !noun.startsWith("pour ") ? withDe(noun) : noun}`;
}

/** Whether the text after a number starts with a feminine noun, perhaps after an adjective. */
export function countsFeminine(after: string, lexicon: Lexicon): boolean {
  // The short forms of "cuillère".
  if (/^ (?:c$|c ?à|cuil)/.test(after)) return true;
  // An adjective with no noun after it may be one itself: "1 nouvelle".
  let feminine = false;
  for (const written of /^ (\p{L}[\p{L}-]*)(?: (\p{L}+))?/u.exec(after)?.slice(1) ?? []) {
    const word = written && plainSpelling(written);
    if (!word) break;
    const entries = lexicon.entries(word);
    const { wordClass } = entries[0]!;
    if (/^(?:auxiliary|preposition|determiner|coordinator|adverb)$/.test(wordClass)) break;
    const noun = entries.find((entry) => entry.wordClass === "noun");
    feminine = noun?.feminine === true || isUsuallyFeminine(word.replace(/s$/, ""));
    if (wordClass !== "adjective") break;
  }
  return feminine;
}
