import { oneOf } from "@syntagm/linguistic";
import { isPreposition, takesGenitive } from "../function-words.ts";
import type { Dictionary } from "../stress/dictionary.ts";
import { guessPartOfSpeech } from "../tagger.ts";
import { type Case, endsInFew, endsInOne, type Gender } from "./number-words.ts";

const governsGenitive = (word: string): boolean =>
  /^(?:більш|менш|старш|молодш|вищ|нижч|довш|дорожч|дешевш)е?$|^нема(?:є)?$/.test(word) ||
  /^(?:до)?сяг(?:[ануелт]\p{L}*)?$|^(?:браку|вистача|вистачи|потребу|позбав|уникн|уника|зазна(?!ч)|дочека|стосу)\p{L}+$/u.test(
    word,
  );
/** Nouns that a number completes, in the genitive, as it does the names of actions: "за участю сорока країн". */
const takesComplement = (word: string): boolean =>
  /(?:ц[тв]во|цтв[ауі]|[аяеі]нн(?:я|ю|і|ям)|(?:крит|бут|нят)т[яюі]|[аи]ці(?:я|ї|ю|єю))$/.test(word)
    ? !/^(?:насел|знач|відхил|зроста|скороч|підвищ|зниж|збільш|зменш|навча|пита|завда|засіда|стан|видан|відділ)/.test(
        word,
      )
    : /^(?:участ[юіь]|смерт[ьі]|загибел[ьі]|життя|продажу?|закупівл[яюі]|ремонту?|виплат[ауі]|роботу|думк[ау]|спис(?:ок|ку)|переліку?|складі|території|межах|рівні|розмірі|представники|жителі|мешканці|результатами|даними|допомогою)$/.test(
        word,
      );
/** Words that stand between a number and the word that gives it its case. */
const isHedge = oneOf("майже понад приблизно лише тільки щонайменше принаймні усього всього ще аж орієнтовно");
/** Nouns that two, three and four count with a collective numeral: "троє людей". */
const isCollective = oneOf(
  "людей дітей дверей саней ножиць окулярів штанів воріт немовлят дівчат хлоп'ят кошенят цуценят курчат",
);
const COLLECTIVES = ["дво́є", "тро́є", "че́тверо"];
const takesAccusative = oneOf("на за через про понад у в по");
/** Verbs whose object is often an amount: "коштує одну гривню". */
const TAKES_AMOUNT =
  /^(?:кошту|станов|склада|скла[влд]|отрим|одерж|[зс]а?плат|сплач|виплат|виділ|витра[тч]|зароб|налічу|перевищ|зібра|трива|візьм|дода|покла|всип|вли)(?:[ая]|и|ува|ю|у|ля|ме)?(?:[вєю]|л[аио]|[аио]|ть|ють|ти|ме|іть|й(?:те)?|діть|те|)$/;
const governsAccusative = (word: string): boolean => takesAccusative(word) || TAKES_AMOUNT.test(word);
const governsInstrumental = oneOf("між перед над");
const goesWith = oneOf("порівняно порівнянні порівняти разом поруч поряд згідно зв'язку нарівні спільно одночасно");
/** Feminine nouns that the dictionary's other forms do not show to be so, mostly for a rare masculine twin. */
const isListedFeminine = oneOf("ніч річ сіль осінь піч ночі речі печі тисячі гривні пісні доби зірки точки пари");
/** Nouns whose number names them, and so counts nothing after it: "таблиця 1 показує". */
const LABEL =
  /^(?:крок|розділ|пункт|рисун(?:ок|к)|малюн(?:ок|к)|таблиц|статт|сторін[кц]|глав|верс|варіант|додат(?:ок|к)|номер)(?:[аяіуюи]|і[яїю]|ом|[ое]ю)?$/;
const isMasculinePlural = oneOf("дні роки рази тижні місяці кроки бали голоси метри класи столи друзі судді");

/** The case that the word before a number asks for. */
export function caseAfter(previous: string): Case {
  if (takesGenitive(previous) || governsGenitive(previous)) return "genitive";
  if (governsAccusative(previous)) return "accusative";
  if (governsInstrumental(previous)) return "instrumental";
  if (previous === "при") return "locative";
  return previous === "завдяки" ? "dative" : "nominative";
}

/**
 * The word that gives a number its case, from the words before it, the nearest first. It is "до", which stands for any
 * word that asks for the genitive, after a noun that the number completes or an adjective in that case.
 */
export function governor(before: readonly string[]): string {
  const [nearest = "", ...rest] = before;
  // After these, "з" means "with", and "між" stands for any word that asks for the instrumental.
  if (/^(?:з|із|зі)$/.test(nearest) && goesWith(rest[0])) return "між";
  if (isHedge(nearest)) {
    const beyond = governor(rest);
    return isPreposition(beyond) || governsGenitive(beyond) ? beyond : nearest;
  }
  const isGenitiveAdjective = /^(?:останніх|минулих|перших|наступних|найближчих|попередніх|цих|тих|[ву]сіх)$/.test(
    nearest,
  );
  return takesComplement(nearest) || isGenitiveAdjective ? "до" : nearest;
}

/** The collective numeral for a number that stands in the nominative before this noun, if it needs one. */
export function collective(value: number, previous: string, next: string): string | undefined {
  const asked = caseAfter(previous);
  return isCollective(next) && (asked === "nominative" || asked === "accusative") ? COLLECTIVES[value - 2] : undefined;
}

/** Whether a number in the genitive only counts people who are an object, so that only its last word declines. */
export function isAnimateObject(previous: string): boolean {
  if (previous === "у" || previous === "в" || caseAfter(previous) === "genitive") return false;
  return (
    takesAccusative(previous) || /^(?:VERB|ADV)$/.test(guessPartOfSpeech(previous)) || /(?:ли|[нт]о)$/.test(previous)
  );
}

/** The gender and case of a number, from the words on each side. The ending of the counted word says most. */
export function agreement(
  value: number,
  previous: string,
  after: readonly string[],
  dictionary: Dictionary,
): [Gender, Case] {
  const asked = caseAfter(previous);
  const next = after[0] ?? "";
  const kind = guessPartOfSpeech(next);
  // After a label, only a plural is counted: "на сторінці 2 помилки". No noun ends as "показує" does.
  if ((LABEL.test(previous) && (endsInOne(value) || !/и$/.test(next))) || /[аяую]є$/.test(next))
    return ["masculine", asked];
  if (next.length < 3 || isPreposition(next) || !["NOUN", "ADJ", "VERB"].includes(kind)) return ["masculine", asked];
  if (endsInOne(value)) return agreementOfOne(asked, previous, next, dictionary);
  if (/(?:[аяи]ми|ьми)$/.test(next) && !dictionary.hasCommon(next.slice(0, -1).concat("а")))
    return ["masculine", "instrumental"];
  if (/..[ая]х$/.test(next) && asked !== "genitive" && previous && isPreposition(previous))
    return ["masculine", "locative"];
  if (/..[ая]м$/.test(next) && !dictionary.hasCommon(`${next}а`)) return ["masculine", "dative"];
  // Two, three and four have a noun in the genitive plural only when they are in that case themselves.
  const noun = /[иі]х$/.test(next) ? (after[1] ?? "") : next;
  if (endsInFew(value) && /...(?:[ії]в|ей)$/.test(noun) && dictionary.hasCommon(noun)) return ["masculine", "genitive"];
  const counted =
    after[1] && (/овані$/.test(next) || (/і$/.test(next) && dictionary.hasCommon(`${next.slice(0, -1)}ий`)))
      ? after[1]
      : noun || next;
  return [value % 10 === 2 && isFemininePlural(counted, dictionary) ? "feminine" : "masculine", asked];
}

function agreementOfOne(asked: Case, previous: string, next: string, dictionary: Dictionary): [Gender, Case] {
  if (/..ого$/.test(next)) return ["masculine", "genitive"];
  if (/..ому$/.test(next)) return ["masculine", isPreposition(previous) ? "locative" : "dative"];
  const stem = next.slice(0, -1);
  if (/[оеє]ю$/.test(next)) return ["feminine", "instrumental"];
  if (/[оеє]м$/.test(next) && isPreposition(previous) && asked !== "accusative") return ["masculine", "instrumental"];
  if (asked === "genitive") return [/[иії]$/.test(next) ? "feminine" : "masculine", asked];
  if (/[ії]$/.test(next) && isPreposition(previous)) {
    const feminine = /ці$/.test(next) ? !/(?:ро|міся|буди.|кро)ці$/.test(next) : isFemininePlural(next, dictionary);
    return [feminine ? "feminine" : "masculine", "locative"];
  }
  if (/^(?:суддя|староста|тато|батько|дядько)$/.test(next)) return ["masculine", "nominative"];
  if (/(?:[оеє]|(.)\1я|'я)$/.test(next) && next !== "стаття" && next !== "сім'я") return ["neuter", asked];
  // A masculine noun in -а is a person counted as an object ("призначили 21 керівника"), and in -ові a dative.
  if (/[ая]$/.test(next) && isMasculineStem(stem, dictionary)) return ["masculine", "genitive"];
  if (/[оеє]ві$/.test(next)) return ["masculine", "dative"];
  if (/[ую]$/.test(next) && isMasculineStem(stem, dictionary))
    return ["masculine", isPreposition(previous) ? "locative" : "dative"];
  if (/[ую]$/.test(next) && (dictionary.hasCommon(`${stem}а`) || dictionary.hasCommon(`${stem}я`)))
    return ["feminine", "accusative"];
  return [
    /[ая]$/.test(next) || isSoftFeminine(next, dictionary) ? "feminine" : "masculine",
    asked === "accusative" ? "nominative" : asked,
  ];
}

/** A masculine noun has an instrumental in -ом or -ем, and no feminine twin. */
function isMasculineStem(stem: string, dictionary: Dictionary): boolean {
  const has = (ending: string) => dictionary.hasCommon(stem + ending);
  return ["ом", "ем", "єм"].some(has) && !["ою", "ею", "єю"].some(has);
}

/** A feminine noun that ends in a consonant doubles it in the instrumental (деталлю), unless it ends in -сть. */
function isSoftFeminine(word: string, dictionary: Dictionary): boolean {
  if (isListedFeminine(word)) return true;
  if (/ст[ьі]$/.test(word)) return /[аіо]ст[ьі]$/.test(word) && !/^(?:г[іо]|мі|мо|по|хво)ст.$/.test(word);
  const stem = word.replace(/[ьі]$/, "");
  return /[ьічжш]$/.test(word) && dictionary.hasCommon(`${stem}${stem.at(-1)}ю`) && !dictionary.hasCommon(`${stem}ем`);
}

/** A feminine noun has an instrumental in -ою or -ею, and no masculine twin with a genitive plural in -ів. */
function isFemininePlural(word: string, dictionary: Dictionary): boolean {
  if (isMasculinePlural(word) || !/[иії]$/.test(word)) return false;
  if (isSoftFeminine(word, dictionary)) return true;
  const has = (ending: string) => dictionary.hasCommon(word.slice(0, -1) + ending);
  return (has("ою") || has("ею") || has("єю")) && !has("ий") && !(has("ів") && (has("ом") || has("ем")));
}
