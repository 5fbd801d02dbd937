import type { Said } from "@syntagm/linguistic";
import { plainSpelling } from "../letters.ts";
import { spellOut } from "./acronyms.ts";
import { AMOUNT, readAmount, sayAmount } from "./amounts.ts";
import { sayDate, sayTelephone, sayTime } from "./dates.ts";
import { cardinal, digits, fraction, ordinal, romanValue } from "./number-words.ts";
import { saidWords } from "./rule.ts";
import { signName } from "./signs.ts";

const ACCENTS: Readonly<Record<string, string>> = {
  "\u0301": "accent aigu",
  "\u0300": "accent grave",
  "\u0302": "accent circonflexe",
  "\u0308": "tréma",
  "\u0327": "cédille",
};

function sayCharacter(character: string): string {
  return ACCENTS[character] ?? signName(character) ?? (digits(character) || spellOut(plainSpelling(character) ?? ""));
}

function sayNumber(text: string): string | undefined {
  const roman = romanValue(text);
  const [, minus, amount] = new RegExp(`^([-−])?(${AMOUNT})$`, "u").exec(text) ?? [];
  return roman ? cardinal(roman) : amount && `${minus ? "moins " : ""}${sayAmount(readAmount(amount))}`;
}

function sayFormattedDate(text: string, format = /^\d{4}/.test(text) ? "ymd" : "dmy"): string | undefined {
  const fields = text.split(/[-./ ]/);
  if (fields.length > format.length || !fields.every((field) => /^\d{1,4}$/.test(field))) return undefined;
  return sayDate(...Array.from("dmy", (letter) => fields[format.indexOf(letter)]));
}

function wordsFor(text: string, kind: string, format: string | undefined): string | undefined {
  if (/^(?:characters|spell-out|verbatim|letters|digits)$/.test(kind)) {
    return Array.from(text.normalize("NFD"), sayCharacter).join(" ");
  }
  if (kind === "cardinal" || kind === "number") return sayNumber(text);
  if (kind === "date") return sayFormattedDate(text, format);
  if (kind === "telephone") return /^[\d\s()+.-]+$/.test(text) ? sayTelephone(text) : undefined;
  if (kind === "ordinal") {
    const value = romanValue(text) ?? Number(/^\d{1,15}(?=\p{L}{0,4}$)/u.exec(text)?.[0]);
    return value > 0 ? ordinal(value, /re$/.test(text) || format === "feminine") : undefined;
  }
  if (kind === "fraction") {
    const [, whole, above, below] = /^(?:(\d{1,9})[+ ])?(\d{1,9})\/([2-9]|[1-9]\d{1,8})$/.exec(text) ?? [];
    return above && `${whole ? `${cardinal(Number(whole))} et ` : ""}${fraction(Number(above), Number(below))}`;
  }
  const [, hours, minutes, seconds] = /^(2[0-4]|[01]?\d) ?[:h.] ?([0-5]\d)?(?::([0-5]\d))?$/.exec(text) ?? [];
  return kind === "time" && hours ? sayTime(hours, minutes, seconds) : undefined;
}

/** The words for the content of SSML's `say-as`, or undefined if it is not of its kind. */
export function sayAs(text: string, kind: string, format: string | undefined): Said[] | undefined {
  const words = wordsFor(text.trim().replace(/\s/g, " "), kind, format)?.trim();
  return words ? saidWords(words) : undefined;
}
