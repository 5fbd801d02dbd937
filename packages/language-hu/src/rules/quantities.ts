import { anyOf, clauseAfter, type RuleSource, table, textBefore, WORD_END } from "@syntagm/kit";
import { withSuffix } from "../letters.ts";
import {
  attributive,
  cardinal,
  decimal,
  digitGroup,
  digits,
  fraction,
  MAX_DIGITS,
  numberWithSuffix,
} from "./number-words.ts";
import { DOT, rule, SUFFIX } from "./rule.ts";

/** A number as Hungarian writes it: spaces or full stops between thousands, and a decimal comma. For patterns. */
export const AMOUNT = String.raw`(?:[1-9]\d{0,2}(?:(?: \d{3}){1,7}|(?:\.\d{3}){1,7})(?!\d)|\d{1,40})(?:[,.]\d{1,20}(?![,.]?\d))?`;

/** A currency, and after a slash its hundredth. */
const CURRENCIES = `Ft HUF ft=forint/fillér, € EUR=euró/cent, $ USD=dollár/cent, £=font/penny, GBP=angol font/penny, CHF=svájci frank,
  ¥ JPY=jen, RON=lej, CZK=cseh korona, PLN=zloty, eFt=ezer forint, MFt mFt=millió forint`;
const UNITS = `%=százalék, ‰=ezrelék, °=fok, °C ℃ C°=celsius fok, °F=fahrenheit fok, km=kilométer, m=méter, dm=deciméter, cm=centiméter,
  mm=milliméter, µm μm=mikrométer, nm=nanométer, ha=hektár, t=tonna, q=mázsa, kg=kilogramm, dkg dag=dekagramm, g=gramm,
  mg=milligramm, µg μg=mikrogramm, l L=liter, hl=hektoliter, dl=deciliter, cl=centiliter, ml=milliliter, h ó=óra, p min=perc,
  mp s sec=másodperc, ms=ezredmásodperc, W=watt, kW=kilowatt, MW=megawatt, GW=gigawatt, kWh=kilowattóra, MWh=megawattóra,
  V=volt, kV=kilovolt, mA=milliamper, mAh=milliamperóra, Hz=hertz, kHz=kilohertz, MHz=megahertz, GHz=gigahertz, dB=decibel,
  hPa=hektopascal, kcal=kilokalória, kJ=kilojoule, kB KB=kilobájt, MB=megabájt, GB=gigabájt, TB=terabájt, Mbit=megabit,
  Gbit=gigabit, px=pixel, db=darab, fő=fő, LE=lóerő, mmol=millimol, Hgmm=higanymilliméter, ek=evőkanál, tk=teáskanál`;
const SCALES = "e E=ezer, M=millió, mrd Mrd md Md=milliárd, ezer=ezer, millió=millió, milliárd=milliárd";

/** The words of what `AMOUNT` matches. */
export function sayAmount(written: string): string {
  const grouped = /^[1-9]\d{0,2}(?:\.\d{3})+(?:,|$)/.test(written);
  const [whole = "", places = ""] = written.replace(grouped ? /[ .]/g : / /g, "").split(/[,.]/);
  if (!grouped && written.includes(".")) return `${cardinal(whole)} pont ${digitGroup(places)}`;
  return whole.length > MAX_DIGITS
    ? digits(whole)
    : /^0\d/.test(whole) && !places
      ? digitGroup(whole)
      : decimal(whole, places);
}

let units: ReadonlyMap<string, string> | undefined;

/** The name of a unit, if the symbol is one. */
export function unitName(symbol: string): string | undefined {
  units ??= table(UNITS);
  return units.get(symbol);
}

/** Whether the text after a number is what it counts. */
const counts = (later: string): boolean =>
  /^ (?!(?:és|vagy|meg|is|az?|volt|van|lesz|között|után|előtt|óta|x)(?!\p{L}))\p{Ll}/u.test(later);

/** Money, measures, fractions and plain numbers, with their suffixes. */
export function quantityRules(): RuleSource[] {
  const [currencies, scales] = [table(CURRENCIES), table(SCALES)];
  const currency = `(${anyOf(currencies.keys())})`;
  const scale = `(?: ?(${anyOf(scales.keys())}))?`;
  const unit = `(${anyOf(table(UNITS).keys())})((?<=m)[23²³])?`;
  const sayMoney = (amount: string, sign: string, multiple = "", suffix = ""): string => {
    const [name = "", cent] = currencies.get(sign)!.split("/");
    const [, whole, cents] = (cent && !multiple && /^(.+),(\d\d)$/.exec(amount)) || [];
    const main = `${attributive(sayAmount(whole ?? amount))} ${scales.get(multiple) ?? ""} ${name}`;
    // A suffix suits the currency's name, so with one the hundredths stay in the number.
    if (!whole || cents === "00") return withSuffix(main, suffix);
    return suffix
      ? withSuffix(`${sayAmount(amount)} ${name}`, suffix)
      : `${main} ${attributive(cardinal(cents!))} ${cent}`;
  };
  const nameOf = (symbol: string, power = "") => (power && (/[2²]/.test(power) ? "négyzet" : "köb")) + unitName(symbol);
  return [
    rule(
      "money",
      `(${AMOUNT})(?:[,.][-–])?${scale} ?${currency}${WORD_END}${SUFFIX}`,
      ([, amount, multiple, sign, suffix]) => sayMoney(amount!, sign!, multiple, suffix),
      { "2500 Ft-ot, 12,50 €, 2 mrd Ft": "kétezer ötszáz forintot tizenkét euró ötven cent két milliárd forint" },
    ),
    rule(
      "money after its sign",
      `([€$£¥]) ?(${AMOUNT})${scale}${WORD_END}${SUFFIX}`,
      ([, sign, amount, multiple, suffix]) => sayMoney(amount!, sign!, multiple, suffix),
      { $5: "öt dollár", "£3-t": "három fontot" },
    ),
    rule(
      "measure",
      `(${AMOUNT}) ?${unit}(?:/${unit})?(?:(?<=[%‰°])|${WORD_END})(?:(?<=db|ó|p|ek|tk)${DOT})?${SUFFIX}`,
      (match) => {
        const [written, amount = "", symbol = "", power, per, perPower, suffix] = match;
        // These are words too: "if" and "and".
        if (
          / (?:ha|s)$/.test(written) &&
          /^ \p{L}/u.test(clauseAfter(match)) &&
          !/^ (?:föld|terület|erdő|alatt)/.test(clauseAfter(match))
        )
          return undefined;
        return withSuffix(
          `${attributive(sayAmount(amount))} ${nameOf(symbol, power)}${per ? ` per ${nameOf(per, perPower)}` : ""}`,
          suffix,
        );
      },
      { "20%-kal, 2 m², 90 km/h-val": "húsz százalékkal két négyzetméter kilencven kilométer per órával" },
    ),
    rule(
      "fraction",
      String.raw`(?:(\d{1,6})/([1-9]\d{0,5})(?![\d/]|[,.]\d)|([¼-¾⅐-⅞]))${SUFFIX}`,
      (match) => {
        const [above = 0, below = 0] = (match[3]?.normalize("NFKC").split("⁄") ?? match.slice(1, 3)).map(Number);
        const isLabel =
          above >= below ||
          /(?:lépés|oldal|kérdés|rész|§|sz\.):? $/i.test(textBefore(match)) ||
          (below > 1900 && below < 2100);
        if (isLabel) return `${cardinal(above)} per ${numberWithSuffix(cardinal(below), match[4])}`;
        const words = `${/(?<![\d,])\d{1,3} ?$/.test(textBefore(match)) ? "és " : ""}${fraction(above, below)}`;
        return match[4] ? withSuffix(words.replace(/fél$/, /^[aeáé]/.test(match[4]) ? "fel" : "fél"), match[4]) : words;
      },
      { "2/3-a, 1½, 12/2020": "két harmada egy és fél tizenkettő per kétezer húsz" },
    ),
    rule(
      "unit after a fraction",
      String.raw`(?<=(?:\d/\d|[¼-¾⅐-⅞]) ?)(?!ha |s )${unit}${WORD_END}${SUFFIX}`,
      ([, symbol = "", power, suffix]) => withSuffix(nameOf(symbol, power), suffix),
      { "1/2 kg": "fél kilogramm" },
    ),
    rule(
      "so many times",
      String.raw`(?<![\p{L}\d])([1-9]\d{0,3})[x×](?!\p{L})`,
      ([, count]) => {
        const words = attributive(cardinal(count!));
        return `${words}sz${/öt$/.test(words) ? "ö" : /(?:[aáoú][^aeéiíö]*|harminc)$/.test(words) ? "o" : "e"}r`;
      },
      { "3x, 5x, 2x4 méter": "háromszor ötször kétszer négy méter" },
    ),
    rule(
      "version or address",
      String.raw`(?![1-9]\d{0,2}(?:\.\d{3}){2,7}(?!\.?\d))\d{1,5}(?:\.\d{1,5}){2,7}${SUFFIX}`,
      ([written, suffix]) => numberWithSuffix(written.match(/\d+/g)!.map(digitGroup).join(" pont "), suffix),
      { "2.10.4-es": "kettő pont tíz pont négyes" },
    ),
    rule(
      "number",
      `(${AMOUNT})${SUFFIX}`,
      (match) => {
        const [, amount = "", suffix] = match;
        const words = sayAmount(amount);
        if (suffix) return numberWithSuffix(words, suffix);
        const isYear = /^(?:1\d|20)\d\d$/.test(amount);
        return !isYear && counts(clauseAfter(match).replace(/^[-–]\d+/, "")) ? attributive(words) : words;
      },
      {
        "5-ös, 3-as, 7-et, 4-gyel, 2-szer, 1000-es": "ötös hármas hetet néggyel kétszer ezres",
        "2 alma, 12, 3,14": "két alma tizenkettő három egész tizennégy század",
        "1 200 000, 1999-ben": "egymillió kétszázezer ezerkilencszázkilencvenkilencben",
      },
    ),
  ];
}
