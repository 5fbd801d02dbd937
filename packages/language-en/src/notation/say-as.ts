import { type Clock, createSayAs, type DateFields } from "@syntagm/kit";
import type { Said } from "@syntagm/linguistic";
import { letterNames, plainSpelling } from "../letters.ts";
import {
  asOrdinal,
  countWords,
  digitWords,
  fractionWords,
  MONTHS,
  numberWords,
  pairWords,
  yearWords,
} from "../rules/number-words.ts";

type Words = readonly (string | Said)[];
type Reader = (text: string, format: string | undefined) => Words | undefined;

const SIGNS = `. dot|, comma|- dash|_ underscore|/ slash|\\ backslash|@ at|# hash|* star|+ plus|= equals|& ampersand|% percent|\
$ dollar|! exclamation mark|? question mark|: colon|; semicolon|' apostrophe|" quote|( open parenthesis|\
) close parenthesis|[ open bracket|] close bracket|{ open brace|} close brace|< less than|> greater than|~ tilde|^ caret|\
\` backtick|— dash|– dash|… ellipsis|« quote|» quote|“ quote|” quote|‘ apostrophe|’ apostrophe`;
const NUMBER = /^([-−+]?)(\d{1,3}(?:,\d{3}){1,4}|\d{0,15})(\.\d{1,30})?$/;

const whole = (digits: string | number): string => numberWords(String(Number(digits)));

function letter(name: string): Said {
  return { text: name, pos: "NOUN", phones: letterNames(name).join(" ") };
}

function character(written: string): Words {
  if (/\d/.test(written)) return [digitWords(written)];
  const plain = /\p{L}/u.test(written) && plainSpelling(written);
  if (plain) return [...plain].map(letter);
  const sign = SIGNS.split("|").find((each) => each[0] === written);
  return [sign?.slice(2) ?? (written === "|" ? "pipe" : written)];
}

function number(text: string): Words | undefined {
  const [, sign, integer = "", fraction = ""] = NUMBER.exec(text.replace(/ (?=\d{3})/g, ",")) ?? [];
  if (integer + fraction === "") return undefined;
  const words = numberWords(integer.replace(/^0+(?=\d)/, "") + fraction);
  return [sign ? `${sign === "+" ? "plus" : "minus"} ${words}` : words];
}

function fraction(above: number, below: number, integer: number | undefined): Words {
  const part = fractionWords(String(above), String(below), integer !== undefined && (below === 2 || below === 4));
  return [integer === undefined ? part : `${whole(integer)} and ${part}`];
}

function date({ day, month, year }: DateFields): Words {
  const years =
    year && (/^[1-9]\d{3}$/.test(year) ? yearWords(year) : year.length === 2 ? pairWords(year) : whole(year));
  return [MONTHS[Number(month) - 1], day && asOrdinal(whole(day)), years].filter((words): words is string =>
    Boolean(words),
  );
}

function time({ hour, minute, second, half }: Clock, format: string | undefined): Words {
  const onTheHour = half ? [] : [format === "hms24" || Number(hour) > 12 || Number(hour) === 0 ? "hundred" : "o'clock"];
  return [
    whole(hour),
    ...(minute === "00" ? onTheHour : [pairWords(minute)]),
    ...(second === "00" ? [] : ["and", countWords(second, "second")]),
    ...(half ? [letter(half), letter("m")] : []),
  ];
}

const minutesAndSeconds: Reader = (text) => {
  const [, minutes, seconds] = /^(\d{1,3})' ?(\d\d?)"$/.exec(text) ?? [];
  return minutes && seconds ? [countWords(minutes, "minute"), "and", countWords(seconds, "second")] : undefined;
};

const duration: Reader = (text, format = "hms") => {
  if (!/^\d{1,4}(?::\d\d){1,2}$/.test(text)) return undefined;
  const counts = text.split(":");
  const units = ["hour", "minute", "second"].slice(counts.length === 2 && format.startsWith("m") ? 1 : 0);
  const parts = counts.flatMap((count, i) => (Number(count) > 0 ? countWords(count, units[i]!) : []));
  return parts.length > 1 ? parts.toSpliced(-1, 0, "and") : [parts[0] ?? "zero seconds"];
};

function telephone(text: string): Words {
  // An x straight after a letter belongs to a number that is spelt, such as 1-800-FLEX1.
  const [, number = text, extension] = /^(.*?)(?<![a-z])(?:x|ext\.?|extension) ?(\d{1,8})$/i.exec(text) ?? [];
  const spelt = (part: string): Words => [...part.replace(/[-‐–().,\s]/g, "")].flatMap(character);
  return extension ? [...spelt(number), "extension", ...spelt(extension)] : spelt(number);
}

/** A voice has no tone to cover a word with, so it says one. */
const expletive: Reader = () => ["bleep"];

const withOneCapital = (word: string): string => word[0] + word.slice(1).toLowerCase();
/** A name in capitals is no initialism. */
const name: Reader = (text) => [
  text.replace(/\b[A-Z]{2,}\b/g, (word) => (/^[IVX]+$|^[^AEIOUY]+$/.test(word) ? word : withOneCapital(word))),
];
/** Before a comma, "CT" is a court, and after one a state. */
const address: Reader = (text) => [
  text.replace(/(?<=\w )(?:ST|AVE|RD|BLVD|DR|LN|CT|PL|HWY|PKWY)\b(?! \d{5})/g, withOneCapital),
];

/** The words for the content of `say-as`. */
export const sayAs = createSayAs<Words>(
  {
    code: "en",
    said: (words) => words,
    character,
    number,
    ordinal: (value) => [asOrdinal(whole(value))],
    fraction,
    date,
    time,
    telephone,
    own: {
      time: minutesAndSeconds,
      telephone: (text) => (/\d/.test(text) ? telephone(text) : undefined),
      duration,
      expletive,
      bleep: expletive,
      name,
      address,
    },
  },
  "US",
);
