import { anyOf, clauseAfter, type RuleSource, table, textBefore } from "@syntagm/kit";
import type { Lexicon } from "../lexicon/lexicon.ts";
import { AMOUNT, counted, countsFeminine, readAmount, sayAmount } from "./amounts.ts";
import { cardinal, digitGroup, fraction } from "./number-words.ts";
import { DOT, END, rule } from "./rule.ts";

const CURRENCIES = `€ EUR eur=euro~, $ USD $US US$=dollar~, CAD $CA=dollar~ canadien~, £ GBP=*livre~ sterling, ¥ JPY=yen~,
  CHF=franc~ suisse~, FCFA=franc~ C F A, FF=franc~, ₽=rouble~, ₹=*roupie~, ¢=cent~`;
const SCALES = "k K=mille, M million millions=million, Md Mds Mrd Mrds G milliard milliards=milliard";
const UNITS = `%=pour cent, ‰=pour mille, ° º=degré~, °C ºC ℃=degré~ celsius, °F=degré~ fahrenheit, km Km=kilomètre~, m=mètre~,
  dm=décimètre~, cm=centimètre~, mm=millimètre~, µm μm=micromètre~, nm=nanomètre~, ha=hectare~, t=*tonne~,
  kg Kg=kilogramme~, g gr=gramme~, mg=milligramme~, µg μg=microgramme~, l L=litre~, hl=hectolitre~, dl dL=décilitre~,
  cl cL=centilitre~, ml mL=millilitre~, j=jour~, h=*heure~, min mn=*minute~, s sec=*seconde~, ms=*milliseconde~,
  km/h kmh=kilomètre~ heure, tr=tour~, W=watt~, kW=kilowatt~, MW=mégawatt~, GW=gigawatt~, Wh=watt~ heure,
  kWh=kilowatt~ heure, MWh=mégawatt~ heure, GWh=gigawatt~ heure, TWh=térawatt~ heure, V=volt~, kV=kilovolt~,
  mA=milliampère~, mAh=milliampère~ heure, Hz=hertz, kHz=kilohertz, MHz=mégahertz, GHz=gigahertz, dB=décibel~,
  hPa=hectopascal~, kcal=*kilocalorie~, cal=*calorie~, kJ=kilojoule~, ko Ko kB KB=kilooctet~, Mo MB=mégaoctet~, Go GB=gigaoctet~,
  To TB=téraoctet~, Mb Mbit=mégabit~, Gb Gbit=gigabit~, px=pixel~, fps ips=*image~ par seconde, ch=chevaux,
  ng=nanogramme~, mol=*mole~, mmol=*millimole~, µmol μmol=*micromole~, mEq=milliéquivalent~, UI=*unité~ internationale~,
  mmHg=millimètre~ de mercure, Gy=gray~, mSv=millisievert~, Bq=becquerel~, bpm=battement~ par minute, hab=habitant~, pt pts=point~`;
const VULGAR_FRACTIONS = "½=1/2, ⅓=1/3, ⅔=2/3, ¼=1/4, ¾=3/4";
/** A larger denominator is a mark or a count: "quinze sur vingt". */
const MAX_DENOMINATOR = 10;
/** What comes before a label or the end of a score, which does not agree with the word after it. */
const COUNTS_NOTHING =
  /(?:(?<!\p{L})(?:article|page|étape|chapitre|version|figure|niveau|ligue|formule|numéro|n°) ?|(?<!\d)\d-|\p{L})$/iu;

let units: ReadonlyMap<string, string> | undefined;

function moneyRules(): RuleSource[] {
  const [currencies, scales] = [table(CURRENCIES), table(SCALES)];
  const currency = `(${anyOf(currencies.keys())})`;
  const scale = `(${anyOf(scales.keys())})`;
  const say = (written: string, sign: string, multiple = "", cents?: string): string => {
    const amount = readAmount(written);
    const unit = currencies.get(sign)!;
    const places = cents ?? amount.places;
    if (multiple || places.length > 2 || places === "") return counted(amount, unit, scales.get(multiple));
    const small = Number(places.padEnd(2, "0"));
    if (Number(amount.whole) === 0 && small > 0) return `${cardinal(small)} centime${small > 1 ? "s" : ""}`;
    return `${counted({ ...amount, places: "" }, unit)} ${small > 0 ? cardinal(small) : ""}`;
  };
  return [
    rule(
      "money",
      String.raw`(${AMOUNT}) ?(?:${scale} ?)?${currency}(?:(?<=\d€)(\d\d))?${END}`,
      ([, amount, multiple, sign, cents]) => say(amount!, sign!, multiple, cents),
      {
        "12,50 €": "douze euros cinquante",
        "1€05": "un euro cinq",
        "0,99 $": "quatre-vingt-dix-neuf centimes",
        "21 £": "vingt et une livres sterling",
        "2,5 Md€": "deux virgule cinq milliards d'euros",
        "45 k€": "quarante-cinq mille euros",
        "3 000 000 $": "trois millions de dollars",
      },
    ),
    rule(
      "money after its sign",
      `([€$£¥]) ?(${AMOUNT})(?: ?${scale})?${END}`,
      ([, sign, amount, multiple]) => say(amount!, sign!, multiple),
      { $5: "cinq dollars", "€1.50": "un euro cinquante" },
    ),
  ];
}

/** The name of a unit, if the symbol is one. */
export function unitName(symbol: string, plural: boolean): string | undefined {
  units ??= table(UNITS);
  return units
    .get(symbol)
    ?.replace("*", "")
    .replaceAll("~", plural ? "s" : "");
}

function measureRule(): RuleSource {
  units ??= table(UNITS);
  const unit = `(${anyOf(units.keys())})((?<=m)[23²³])?`;
  const nameOf = (symbol: string, power = "") =>
    units!.get(symbol)! + (power && (/[2²]/.test(power) ? " carré~" : " cube~"));
  return rule(
    "measure",
    String.raw`(${AMOUNT}) ?${unit}(?:/${unit}|(?<=\dm|\d m) ?(\d\d)(?![,.]?\d))?(?:(?<=[%‰°])|${END}(?!-[it]))(?:(?<=j|hab|min|sec|gr)${DOT})?`,
    ([, amount, symbol, power, per, perPower, centimetres]) => {
      const rate = per ? `par ${nameOf(per, perPower).replace(/[*~]/g, "")}` : "";
      return `${counted(readAmount(amount!), nameOf(symbol!, power))} ${rate} ${centimetres ? digitGroup(centimetres) : ""}`;
    },
    {
      "1,5 km": "un virgule cinq kilomètre",
      "21 t": "vingt et une tonnes",
      "80 m²": "quatre-vingts mètres carrés",
      "130 km/h": "cent trente kilomètres heure",
      "3 g/l": "trois grammes par litre",
      "1m75": "un mètre soixante-quinze",
      "-3 °C": "moins trois degrés celsius",
      "12,5 %": "douze virgule cinq pour cent",
    },
  );
}

function sayRatio(above: number, below: number): string {
  const isFraction =
    above < below && above > 0 && (below < MAX_DENOMINATOR || (above === 1 && /^10+$/.test(`${below}`)));
  return isFraction ? fraction(above, below) : `${cardinal(above)} sur ${cardinal(below)}`;
}

/** Nouns after which "1/3" is the first of three. */
const COUNTED =
  /(?<!\p{L})(?:étape|page|fichier|question|diapositive|diapo|partie|épisode|essai|tentative|jour|semaine|niveau|tâche|chapitre|image|photo|piste|lot|tour|leçon|exercice|phase|manche|tome|élément|note|notée?|score|progression) ?:? [([]?$/iu;

/** Counts and marks, which look like fractions and dates. */
export function counterRules(): RuleSource[] {
  return [
    rule(
      "count or mark",
      String.raw`(?<![\d/,])(\d{1,6}(?:[,.]\d\d?)?)( ?)/\2([1-9]\d{0,5})(?![/,.]?\d)${END}`,
      (match) => {
        const [, done = "", , all] = match;
        const [amount, later] = [readAmount(done), clauseAfter(match)];
        const isCounted = COUNTED.test(textBefore(match)) && !/^ d(?:[eu] |es |['’])/.test(later);
        const isPlural =
          /^ (?!des |les |dans |sans |sous |plus |vers |heures|tasses|litres|cuill)\p{Ll}{3,}s(?!\p{L})/u.test(later) &&
          !/\b(?:[Ll]e|[Dd]u|au) $/.test(textBefore(match));
        const fits = Number(amount.whole) <= Number(all) && (amount.places !== "" || isCounted || isPlural);
        return fits ? `${sayAmount(amount)} sur ${cardinal(Number(all))}` : undefined;
      },
      { "Étape 1/3, 4,5/5, 2/5 tâches": "étape un sur trois quatre virgule cinq sur cinq deux sur cinq tâches" },
    ),
  ];
}

/** Money, measures, fractions and plain numbers. */
export function quantityRules(lexicon: Lexicon): RuleSource[] {
  const vulgar = table(VULGAR_FRACTIONS);
  const scales = table(SCALES);
  const sayNumber = (match: RegExpExecArray): string =>
    sayAmount(
      readAmount(match[0]),
      !COUNTS_NOTHING.test(textBefore(match)) && countsFeminine(clauseAfter(match), lexicon),
    );
  return [
    rule(
      "round the clock",
      String.raw`(24|7) ?[hj]? ?/ ?\1${END}`,
      ([written, count]) =>
        count === "7"
          ? `sept ${written.includes("j") ? "jours " : ""}sur sept`
          : "vingt-quatre heures sur vingt-quatre",
      { "24h/24 et 7j/7": "vingt-quatre heures sur vingt-quatre et sept jours sur sept" },
    ),
    rule("four-wheel drive", `4[x×]4${END}(?! ?=)`, () => "quatre-quatre", { "un 4x4": "un quatre-quatre" }),
    ...moneyRules(),
    rule(
      "thousands or millions of something",
      String.raw`(${AMOUNT}) ?(k(?= \p{Ll}{3})|M(?= d[e'’])|Mr?ds?${END})`,
      ([, amount, scale]) => counted(readAmount(amount!), "", scales.get(scale!)).replace(/ de $/, ""),
      { "1,2 Md d'euros, 10k abonnés": "un virgule deux milliard d'euros dix mille abonnés" },
    ),
    measureRule(),
    rule(
      "fraction",
      String.raw`(?:(\d{1,6})/(\d{1,6})(?![\d/]|[,.]\d)(?:è?me|e)?|([½⅓⅔¼¾]))`,
      (match) => {
        const [above, below] = (vulgar.get(match[3] ?? "")?.split("/") ?? match.slice(1, 3)).map(Number);
        if (above! > 1000 && below! > 1000) return `${cardinal(above!)} ${cardinal(below!)}`;
        const words = sayRatio(above!, below!);
        if (!/(?<![\d,])\d{1,2} ?$/.test(textBefore(match)) || words.includes(" sur ")) {
          return words === "un demi" && countsFeminine(clauseAfter(match), lexicon) ? "une demi" : words;
        }
        return `et ${words.replace("un demi", "demi")}`;
      },
      { "3/4": "trois quarts", "2 ½": "deux et demi", "15/20": "quinze sur vingt", "1/2 heure": "une demi heure" },
    ),
    rule(
      "version or address",
      String.raw`(?![1-9]\d{0,2}(?:\.\d{3}){2,4}(?![.]?\d))\d{1,5}(?:\.\d{1,5}){2,7}`,
      ([written]) => written.split(".").map(digitGroup).join(" point "),
      { "2.10.4": "deux point dix point quatre" },
    ),
    rule("number", AMOUNT, sayNumber, {
      "1 vidéo, 1 nouvelle, 1 nouvel ami": "une vidéo une nouvelle un nouvel ami",
      "3-1 face à Lens, l'article 1 vise": "trois à un face à lens l'article un vise",
      "1,000,000 et 1,200.50 $": "un million et mille deux cents dollars cinquante",
      "71 ; 80 ; 81 ; 200 ; 201": "soixante et onze quatre-vingts quatre-vingt-un deux cents deux cent un",
      "1\u202f234\u202f567": "un million deux cent trente-quatre mille cinq cent soixante-sept",
      "80.000": "quatre-vingt mille",
      "3,05": "trois virgule zéro cinq",
      "21 femmes et 21 hommes": "vingt et une femmes et vingt et un hommes",
      "1 grande maison": "une grande maison",
      "007": "zéro zéro sept",
    }),
  ];
}
