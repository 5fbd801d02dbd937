/** Lines of the kinds that prose has too few of: numbers, lists, letters, and questions with the nucleus anywhere. */

/** Chooses one of several things. */
export type Pick = <T>(choices: readonly T[]) => T;

const MONTHS = "січня лютого березня квітня травня червня липня серпня вересня жовтня листопада грудня".split(" ");
const GOODS =
  `хліб сир молоко масло яблука груші сливи цукор сіль борошно чай каву рис гречку мед горіхи цибулю часник моркву
  зошит олівець фарби папір клей ножиці рушник мило щітку ковдру ліхтар дзеркало ґудзики шапку шарф джинси взуття`.split(
    /\s+/,
  );
const CITIES =
  `Київ Львів Одеса Харків Дніпро Полтава Чернігів Житомир Вінниця Ужгород Херсон Луцьк Рівне Запоріжжя Черкаси
  Чернівці Тернопіль Миколаїв Хмельницький Донецьк Варшава Берлін Париж Лондон Прага Відень`.split(/\s+/);
const LETTERS = [..."БВГҐДЖЗКЛМНПРСТФХЦЧШЩ"];

const upTo = (last: number, first = 1): number[] => Array.from({ length: last - first + 1 }, (_, at) => first + at);

/** A line with numbers, as programs and the news say them. */
export function numberLine(pick: Pick): string {
  const [small, large] = [() => pick(upTo(99)), () => pick(upTo(999, 100))];
  const date = () => `${pick(upTo(30))} ${pick(MONTHS)}`;
  const year = () => pick([pick(upTo(1999, 1800)), pick(upTo(2035, 2000))]);
  const time = () => `${pick(upTo(23))}:${pick(upTo(59, 10))}`;
  const measure = () => pick(["грн", "км", "кг", "хв", "%", "м", "млн грн", "тис. доларів", "год"]);
  return pick([
    () => `Це сталося ${date()} ${year()} року.`,
    () => `У ${year()} році їх було ${large()}.`,
    () => `Зустріч ${date()} о ${time()}.`,
    () => `Зараз ${time()}.`,
    () => `До сплати ${pick(upTo(9999, 100))} грн ${small()} коп.`,
    () => `Залишилося ${small()} ${measure()}.`,
    () => `Від ${small()} до ${large()} ${measure()}.`,
    () =>
      `Ваш код: ${upTo(4)
        .map(() => pick(upTo(9, 0)))
        .join(", ")}.`,
    () => `Надворі ${pick(["−", "+"])}${pick(upTo(30))} °C.`,
    () => `Ціни зросли на ${small()},${pick(upTo(9))} %.`,
    () => `Потяг № ${large()} прибуває на ${pick(upTo(12))}-у колію.`,
    () => `Вам потрібно ${small()} ${measure()}?`,
    () => `${pick([small, large])()}.`,
  ])();
}

/** A list of things, places or letters. */
export function listLine(pick: Pick): string {
  const list = (items: readonly string[], last: string) =>
    `${upTo(pick([2, 3, 4]))
      .map(() => pick(items))
      .join(", ")} ${last} ${pick(items)}`;
  return pick([
    () => `${pick(["Купи", "Візьміть", "Ми привезли", "Не забудь"])} ${list(GOODS, pick(["і", "та"]))}.`,
    () => `${pick(["Це", "Серед них", "Далі будуть"])} ${list(CITIES, "і")}.`,
    () => `Літери ${list(LETTERS, "та")}.`,
  ])();
}

/** Marks one of a line's longer words, but not its last, as the nucleus. */
export function withEarlyNucleus(line: string, pick: Pick): string {
  const words = Array.from(line.matchAll(/(?<![\p{L}'-])(?!Хіба|Невже)\p{L}{4,}(?= [^,]+$)/gu));
  if (words.length === 0) return line;
  const { 0: word, index } = pick(words);
  return `${line.slice(0, index)}*${word}*${line.slice(index + word.length)}`;
}
