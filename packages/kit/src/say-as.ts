// SSML's say-as: which kinds there are and how each is written. A language gives only the words.
import type { Notation, Said } from "@syntagm/linguistic";
import { type DateFields, dateOrder, isDate } from "./dates.ts";
import { sumOfRoman } from "./roman.ts";

type Words = readonly (string | Said)[];
type Reader = (text: string, format: string | undefined, region: string) => Words | undefined;

/** A time of day, in figures as they were written. */
export interface Clock {
  readonly hour: string;
  readonly minute: string;
  readonly second: string;
  /** `a` or `p`, on a clock of twelve hours. */
  readonly half?: string | undefined;
}

/** A language's words for each kind of `say-as`. `T` is whatever its `said` reads. */
export interface SayAsWords<T> {
  readonly code: string;
  said(words: T): Words;
  /** A letter, a digit or a sign by its name. */
  character(character: string): T;
  /** A number with the language's own marks and perhaps a sign, or undefined if the text is none. */
  number(written: string): T | undefined;
  /** `ending` is what followed the figures, as in `1re`. */
  ordinal(value: number, ending: string, format: string | undefined): T;
  fraction(above: number, below: number, whole: number | undefined): T;
  date(date: DateFields): T;
  time(clock: Clock, format: string | undefined): T;
  telephone(written: string): T;
  /** Further kinds, and other ways to write the shared ones. They are tried first. */
  readonly own?: Readonly<Record<string, Reader>>;
}

const SPELT = /^(?:characters|spell-out|verbatim|letters|digits|number_digit|alphanumeric)$/;
const ORDINAL = /^(\d{1,3}(?:[, ]\d{3}){1,4}|\d{1,15}|[IVXLCDM]{1,15}|[ivxlcdm]{1,15}$)(\.|-?\p{L}{0,4})$/u;
const FRACTION = /^(?:(\d{1,9})[ +])?(\d{1,9}) ?[/⁄] ?([1-9]\d{0,8})$/;
const CLOCK = /^([01]?\d|2[0-4])(?:(?: ?[:.h] ?)?([0-5]\d)(?:[:.]([0-5]\d))?| ?h)? ?(?:([ap])\.?(?:m\.?)?)?$/i;

function readFields(text: string, format: string | undefined, usual: string): DateFields | undefined {
  if (/^(?=.*\?)(?:\d{4}|\?{4})(?:\d\d|\?\?){2}$/.test(text)) {
    // As in VoiceXML: yyyymmdd, with question marks for what is not known.
    const known = [text.slice(0, 4), text.slice(4, 6), text.slice(6)].map((part) =>
      /\d/.test(part) ? part : undefined,
    );
    return { year: known[0], month: known[1], day: known[2] };
  }
  let fields: string[] = text.match(/\d+/g) ?? [];
  const [first = "", second = ""] = fields;
  const isPacked = /^\d{8}$/.test(text);
  const dayFirst = Number(first) > 12 || (usual === "dmy" && !(Number(second) > 12));
  const guess =
    first.length === 4 ? "ymd" : fields.length === 2 && second.length === 4 ? "my" : dayFirst ? "dmy" : "mdy";
  const order = format?.replace(/[^dmy]|(.)(?=\1)/g, "") ?? (isPacked ? "ymd" : guess);
  if (isPacked && order.length === 3)
    fields = new RegExp(order.replace(/[dm]/g, "(..)").replace("y", "(....)")).exec(text)?.slice(1) ?? [];
  if (fields.length === 0 || fields.length > order.length || fields.some((field) => field.length > 4)) return undefined;
  const [day, month, year] = Array.from("dmy", (field) => fields[order.indexOf(field)]);
  return { day, month, year };
}

function wordsFor<T>(words: SayAsWords<T>, text: string, kind: string, format?: string, region = ""): T | undefined {
  switch (kind) {
    case "cardinal":
      return words.number(/^[IVXLCDM]{1,15}$/i.test(text) ? String(sumOfRoman(text.toUpperCase())) : text);
    case "ordinal": {
      const [, figures, ending = ""] = ORDINAL.exec(text) ?? [];
      if (!figures) return undefined;
      const value = /\d/.test(figures) ? Number(figures.replace(/\D/g, "")) : sumOfRoman(figures.toUpperCase());
      return words.ordinal(value, ending, format);
    }
    case "fraction": {
      const plain = text.replace(/ ?[¼-¾⅐-⅞]/, (sign) => ` ${sign.trim().normalize("NFKC")}`).trim();
      const [, whole, above, below] = FRACTION.exec(plain) ?? [];
      return above ? words.fraction(Number(above), Number(below), whole ? Number(whole) : undefined) : undefined;
    }
    case "date": {
      const date = readFields(text, format, dateOrder(words.code, region));
      return date && isDate(date) ? words.date(date) : undefined;
    }
    case "time": {
      const [, hour, minute = "00", second = "00", half] = CLOCK.exec(text) ?? [];
      return hour ? words.time({ hour, minute, second, half: half?.toLowerCase() }, format) : undefined;
    }
    case "telephone":
      return /^[\d\s()+./‐–-]+$/.test(text) && /\d/.test(text) ? words.telephone(text) : undefined;
    default:
      return undefined;
  }
}

/** Makes a language's `Notation.sayAs`. `home` is the region whose dates it reads unless it is told another. */
export function createSayAs<T>(words: SayAsWords<T>, home: string): NonNullable<Notation["sayAs"]> {
  const { own = {} } = words;
  const sayAs: NonNullable<Notation["sayAs"]> = (written, kind, format, region = home) => {
    const text = written.trim().replace(/\s/g, " ");
    const special = Object.hasOwn(own, kind) ? own[kind]!(text, format, region) : undefined;
    if (special) return special;
    if (SPELT.test(kind))
      return [...text.normalize("NFC").replaceAll(" ", "")].flatMap((each) => words.said(words.character(each)));
    if (kind === "number") return format === kind ? undefined : sayAs(text, format ?? "cardinal", undefined, region);
    // The ordinary rules read these rightly, and say-as only confirms it.
    if (kind === "currency" || kind === "unit" || (kind === "date" && /\p{L}/u.test(text))) return [text];
    const found = wordsFor(words, text, kind, format, region);
    return found === undefined ? undefined : words.said(found);
  };
  return sayAs;
}
