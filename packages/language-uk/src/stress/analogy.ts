import { vowelsOf } from "../letters.ts";

/** First parts that leave the stress of a known word where it is. */
const PREFIX =
  /^(?:не|пів|напів|най|якнай|щонай|супер|мега|міні|мікро|макро|анти|екс|віце|веб|кібер|онлайн|інтернет|відео|аудіо|авто|еко|біо|євро|крипто|нейро|медіа|соц|мед|держ|спец|адмін|сільгосп|політ|пра|одно|дво|три|чотири|сорока|сто|[а-я']+(?:яти|сти|семи|восьми|[сз]от)(?=річ|літ|ден|годин|хвилин|поверх|відсот|метр|кілом|тисяч))['-]?(?=.{4})/;
/** Endings of English loans that always have the stress: дедла́йн, фреймво́рк, хеште́г. */
const LOAN_ENDING = /(?<=[аеєиіїоуюя].*)(?:лайн|ворк|тег|бук|шот|бек|чейн|кейс|плей|сайт)(?:[ауіи]|ом|ів|ами?|ах)?$/;
/** A known ending of fewer letters than this is too often there by chance to be a compound's last part. */
const SHORTEST_LAST_PART = 7;
/** Suffixes of surnames that always have the stress, on their first vowel: Петре́нко, Собчу́к, Саркіся́н. */
const SURNAME_SUFFIX = /(?<=...)(?:[еє]нк(?:[оау]|ом|ові)|(?<=[чщ])ук|юк|(?<=[^аеєиіїоуюя])ян|[еє]вич|[аі]дзе|ишин)$/;
/** Endings of Italian, Spanish and French names, whose first vowel has the stress: Боні́ні, Марсьє́, Дюбуа́. */
const FOREIGN_ENDING =
  /(?<=...)(?:[іиоа]н[іо]|е(?:лл|тт)[іоа]|[ау]чч[іо]|е[сн]ку|(?<=[^аеєиіїоуюя]ь|')є|(?<=у)а|(?<=ь)йо)$/;
/** Surnames whose stress moves on to any ending: Собчука́. */
const MOVING_SURNAME = /(?<=..)(?:[чщ]ук|юк)(?=(?:[ау]|ом|ові)$)/;
/** The endings of a name's other cases, each with the endings that its nominative may have. */
const NAME_ENDINGS: readonly (readonly [RegExp, readonly string[]])[] = [
  [/(?:[ау]|ом|ові|і)$/, ["", "о"]],
  [/(?:[яюі]|ем|еві)$/, ["ь"]],
  [/(?:[иіуо]|ою)$/, ["а"]],
  [/(?:[іїю]|[еє]ю)$/, ["я"]],
];

/** The stress of a word that the dictionary lacks, from a word that it has or from a suffix that always takes it. */
export function stressByAnalogy(
  word: string,
  isName: boolean,
  stressOf: (known: string, isName: boolean) => number | undefined,
): number | undefined {
  const syllablesBefore = (letter: number) => vowelsOf(word.slice(0, letter)).length;
  const lastPart = (from: number) => {
    // The spelling of 1933 to 1990 had no "ґ", and that of 2019 changed "проект".
    const part = word.slice(from).replaceAll("ґ", "г").replace("проєк", "проек");
    const syllable = part === word ? undefined : stressOf(part, isName && from === 0);
    return syllable === undefined ? undefined : syllablesBefore(from) + syllable;
  };
  const prefixed = lastPart(0) ?? lastPart(PREFIX.exec(word)?.[0].length ?? 0);
  if (prefixed !== undefined) return prefixed;
  // The first half of "житлово-комунальний" is stressed as its adjective is.
  const adjective = /..о$/.test(word) ? stressOf(word.replace(/о$/, "ий"), false) : undefined;
  if (adjective !== undefined) return Math.min(adjective, vowelsOf(word).length - 2);
  if (isName) return asName(word, stressOf);
  const loan = LOAN_ENDING.exec(word);
  if (loan) return syllablesBefore(loan.index);
  for (let from = 3; from <= word.length - SHORTEST_LAST_PART; from++) {
    const found = lastPart(from);
    if (found !== undefined) return found;
  }
  return undefined;
}

function asName(word: string, stressOf: (known: string, isName: boolean) => number | undefined): number | undefined {
  const moving = MOVING_SURNAME.exec(word);
  const at = moving ? moving.index + moving[0].length : SURNAME_SUFFIX.exec(word)?.index;
  if (at !== undefined) return vowelsOf(word.slice(0, at)).length;
  for (const [ending, nominatives] of NAME_ENDINGS) {
    if (!ending.test(word)) continue;
    for (const nominative of nominatives) {
      const known = stressOf(word.replace(ending, nominative), true);
      if (known !== undefined) return known;
    }
  }
  const foreign = FOREIGN_ENDING.exec(word);
  return foreign ? vowelsOf(word.slice(0, foreign.index)).length : undefined;
}
