import { dateOrder } from "@syntagm/kit";
import type { Said } from "@syntagm/linguistic";
import { letterNames, plainSpelling } from "../letters.ts";
import { asOrdinal, digitWords, numberWords, pairWords, yearWords } from "../rules/number-words.ts";

type Words = readonly (string | Said)[];
type Reader = (text: string, format: string | undefined, region?: string) => Words | undefined;

const MONTHS = "january february march april may june july august september october november december";
const SIGNS = `. dot|, comma|- dash|_ underscore|/ slash|\\ backslash|@ at|# hash|* star|+ plus|= equals|& ampersand|% percent|\
$ dollar|! exclamation mark|? question mark|: colon|; semicolon|' apostrophe|" quote|( open parenthesis|\
) close parenthesis|[ open bracket|] close bracket|{ open brace|} close brace|< less than|> greater than|~ tilde|^ caret`;
const ROMAN: Readonly<Record<string, number>> = { I: 1, V: 5, X: 10, L: 50, C: 100, D: 500, M: 1000 };
const NUMBER = /^([-−+]?)(\d{1,3}(?:,\d{3}){1,4}|\d{0,15})(\.\d{1,30})?$/;

const whole = (digits: string | number): string => numberWords(String(Number(digits)));
const counted = (count: string, unit: string): string => `${whole(count)} ${unit}${Number(count) === 1 ? "" : "s"}`;

function letter(name: string): Said {
  return { text: name, pos: "NOUN", phones: letterNames(name).join(" ") };
}

const characters: Reader = (text) =>
  [...text.normalize("NFC").replace(/\s/g, "")].flatMap((character): Words => {
    if (/\d/.test(character)) return [digitWords(character)];
    const plain = plainSpelling(character);
    if (plain) return [...plain].map(letter);
    return [
      SIGNS.split("|")
        .find((sign) => sign[0] === character)
        ?.slice(2) ?? character,
    ];
  });

const cardinal: Reader = (text) => {
  if (/^[IVXLCDM]{1,15}$/i.test(text)) {
    const values = [...text.toUpperCase()].map((numeral) => ROMAN[numeral]!);
    return [whole(values.reduce((sum, value, i) => sum + (value < (values[i + 1] ?? 0) ? -value : value), 0))];
  }
  const [, sign, integer = "", fraction = ""] = NUMBER.exec(text.replace(/ (?=\d{3})/g, ",")) ?? [];
  if (integer + fraction === "") return undefined;
  const words = numberWords(integer.replace(/^0+(?=\d)/, "") + fraction);
  return [sign ? `${sign === "+" ? "plus" : "minus"} ${words}` : words];
};

const ordinal: Reader = (text) => {
  const words = /\.\d/.test(text) ? undefined : cardinal(text.replace(/(?<=\d)(?:st|nd|rd|th|\.)$/i, ""), undefined);
  return words && [asOrdinal(words[0] as string)];
};

const fraction: Reader = (text) => {
  const plain = text.replace(/ ?[¼-¾⅐-⅞]/, (sign) => ` ${sign.trim().normalize("NFKC")}`).trim();
  const [, integer, above, below] = /^(?:(\d{1,9})[ +])?(\d{1,9}) ?[/⁄] ?([1-9]\d{0,8})$/.exec(plain) ?? [];
  if (!above || !below) return undefined;
  const one = Number(above) === 1;
  const named = below === "2" ? (one ? "half" : "halve") : below === "4" ? "quarter" : asOrdinal(whole(below));
  const part = below === "1" ? "over one" : named.replace(/^one (?=\w+$)/, "") + (one ? "" : "s");
  return [
    integer
      ? `${whole(integer)} and ${one && /^[24]$/.test(below) ? "a" : whole(above)} ${part}`
      : `${whole(above)} ${part}`,
  ];
};

const date: Reader = (text, format, region = "US") => {
  if (/[a-z]/i.test(text)) return [text];
  if (/^(?=.*\?)(?:\d{4}|\?{4})(?:\d\d|\?\?){2}$/.test(text)) {
    // As in VoiceXML: yyyymmdd, with question marks for what is not known.
    const parts = [text.slice(0, 4), text.slice(4, 6), text.slice(6)];
    return date(parts.join(" ").replaceAll("?", ""), [..."ymd"].filter((_, i) => !parts[i]!.includes("?")).join(""));
  }
  let fields: string[] = text.match(/\d+/g) ?? [];
  const guess =
    fields[0]?.length === 4
      ? "ymd"
      : fields.length === 2 && fields[1]!.length === 4
        ? "my"
        : Number(fields[0]) > 12 || (dateOrder("en", region) === "dmy" && !(Number(fields[1]) > 12))
          ? "dmy"
          : "mdy";
  const order =
    format?.replace(/[^dmy]|(.)(?=\1)/g, "") ?? (/^\d{8}$/.test(text) ? "ymd" : guess.slice(0, fields.length));
  if (/^\d{8}$/.test(text) && order.length === 3)
    fields = new RegExp(order.replace(/[dm]/g, "(..)").replace("y", "(....)")).exec(text)?.slice(1) ?? [];
  if (fields.length === 0 || fields.length !== order.length) return undefined;
  const [day, month, year] = [..."dmy"].map((field) => fields[order.indexOf(field)]);
  const name = MONTHS.split(" ")[Number(month) - 1];
  if ((month && !name) || (day && !(Number(day) >= 1 && Number(day) <= 31)) || (year && year.length > 4))
    return undefined;
  const years =
    year && (/^[1-9]\d{3}$/.test(year) ? yearWords(year) : year.length === 2 ? pairWords(year) : whole(year));
  return [name, day && asOrdinal(whole(day)), years].filter((words): words is string => Boolean(words));
};

const time: Reader = (text, format) => {
  const [, minutes, seconds] = /^(\d{1,3})' ?(\d\d?)"$/.exec(text) ?? [];
  if (minutes && seconds) return [counted(minutes, "minute"), "and", counted(seconds, "second")];
  const [, hour, minute = "00", second = "00", half] =
    /^([01]?\d|2[0-4])(?:[:.]?([0-5]\d)(?:[:.]([0-5]\d))?)? ?(?:([ap])\.?(?:m\.?)?)?$/i.exec(text) ?? [];
  if (!hour) return undefined;
  const onTheHour = half ? [] : [format === "hms24" || Number(hour) > 12 || Number(hour) === 0 ? "hundred" : "o'clock"];
  return [
    whole(hour),
    ...(minute === "00" ? onTheHour : [pairWords(minute)]),
    ...(second === "00" ? [] : ["and", counted(second, "second")]),
    ...(half ? [letter(half.toLowerCase()), letter("m")] : []),
  ];
};

const duration: Reader = (text, format = "hms") => {
  if (!/^\d{1,4}(?::\d\d){1,2}$/.test(text)) return undefined;
  const counts = text.split(":");
  const units = ["hour", "minute", "second"].slice(counts.length === 2 && format.startsWith("m") ? 1 : 0);
  const parts = counts.flatMap((count, i) => (Number(count) > 0 ? counted(count, units[i]!) : []));
  return parts.length > 1 ? parts.toSpliced(-1, 0, "and") : [parts[0] ?? "zero seconds"];
};

const telephone: Reader = (text) => {
  if (!/\d/.test(text)) return undefined;
  // An x straight after a letter belongs to a number that is spelt, such as 1-800-FLEX1.
  const [, number = text, extension] = /^(.*?)(?<![a-z])(?:x|ext\.?|extension) ?(\d{1,8})$/i.exec(text) ?? [];
  const spelt = (part: string): Words => characters(part.replace(/[-‐–().,]/g, ""), undefined)!;
  return extension ? [...spelt(number), "extension", ...spelt(extension)] : spelt(number);
};

/** A voice has no tone to cover a word with, so it says one. */
const expletive: Reader = () => ["bleep"];

/** The ordinary rules read these rightly, and say-as only confirms it. */
const asWritten: Reader = (text) => [text];

const withOneCapital = (word: string): string => word[0] + word.slice(1).toLowerCase();
/** A name in capitals is no initialism. */
const name: Reader = (text) => [
  text.replace(/\b[A-Z]{2,}\b/g, (word) => (/^[IVX]+$|^[^AEIOUY]+$/.test(word) ? word : withOneCapital(word))),
];
/** Before a comma, "CT" is a court, and after one a state. */
const address: Reader = (text) => [
  text.replace(/(?<=\w )(?:ST|AVE|RD|BLVD|DR|LN|CT|PL|HWY|PKWY)\b(?! \d{5})/g, withOneCapital),
];

const READERS: Readonly<Record<string, Reader>> = {
  characters,
  "spell-out": characters,
  verbatim: characters,
  letters: characters,
  digits: characters,
  number_digit: characters,
  alphanumeric: characters,
  cardinal,
  number: (text, format = "cardinal") => (format === "number" ? undefined : sayAs(text, format, undefined)),
  ordinal,
  fraction,
  date,
  time,
  duration,
  telephone,
  expletive,
  bleep: expletive,
  name,
  currency: asWritten,
  unit: asWritten,
  address,
};

/** The words for the content of `say-as`, or undefined if it is not of that kind. */
export function sayAs(text: string, kind: string, format: string | undefined, region?: string): Words | undefined {
  return Object.hasOwn(READERS, kind) ? READERS[kind]!(text, format, region) : undefined;
}
