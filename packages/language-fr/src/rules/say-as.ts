import { createSayAs } from "@syntagm/kit";
import { plainSpelling } from "../letters.ts";
import { spellOut } from "./acronyms.ts";
import { AMOUNT, readAmount, sayAmount } from "./amounts.ts";
import { sayDate, sayTelephone, sayTime } from "./dates.ts";
import { cardinal, digits, fraction, ordinal } from "./number-words.ts";
import { saidWords } from "./rule.ts";
import { signName } from "./signs.ts";

const ACCENTS: Readonly<Record<string, string>> = {
  "\u0301": "accent aigu",
  "\u0300": "accent grave",
  "\u0302": "accent circonflexe",
  "\u0308": "tréma",
  "\u0327": "cédille",
};

function character(written: string): string {
  const nameOf = (part: string) =>
    ACCENTS[part] ?? signName(part) ?? (digits(part) || spellOut(plainSpelling(part) ?? ""));
  return Array.from(written.normalize("NFD"), nameOf).join(" ");
}

function number(text: string): string | undefined {
  const [, minus, amount] = new RegExp(`^([-−])?(${AMOUNT})$`, "u").exec(text) ?? [];
  return amount && `${minus ? "moins " : ""}${sayAmount(readAmount(amount))}`;
}

/** The words for the content of SSML's `say-as`. */
export const sayAs = createSayAs<string>(
  {
    code: "fr",
    said: saidWords,
    character,
    number,
    ordinal: (value, ending, format) => ordinal(value, ending.endsWith("re") || format === "feminine"),
    fraction: (above, below, whole) =>
      `${whole ? `${cardinal(whole)} et ` : ""}${below > 1 ? fraction(above, below) : `${cardinal(above)} sur un`}`,
    date: ({ day, month, year }) => sayDate(day, month, year)!,
    time: ({ hour, minute, second, half }) => `${sayTime(hour, minute, second)} ${half ? spellOut(`${half}m`) : ""}`,
    telephone: sayTelephone,
  },
  "FR",
);
