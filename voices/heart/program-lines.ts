/** Generates what programs say with numbers and letters, which prose has too little of. */

const MONTHS = "January February March April May June July August September October November December".split(" ");
const DAYS = "Monday Tuesday Wednesday Thursday Friday Saturday Sunday".split(" ");
const UNITS = "miles kilometers meters feet minutes seconds hours days percent degrees megabytes grams".split(" ");
const STREETS = ["Main Street", "Park Avenue", "Oak Road", "River Drive", "Hill Lane", "the highway", "Market Square"];
const COMPASS = "north south east west northeast southwest".split(" ");
const LETTERS = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"];
const SHORT_NAMES = "API URL HTML CSS PDF USB CPU GPS FAQ SQL XML DNS SDK TV UK AI ID".split(" ");

/** `count` lines, of every pattern in turn. */
export function programLines(count: number, random: () => number): string[] {
  const pick = <T>(choices: readonly T[]): T => choices[Math.floor(random() * choices.length)]!;
  const number = (from: number, to: number): number => from + Math.floor(random() * (to - from + 1));
  const digits = (length: number): string => Array.from({ length }, () => number(0, 9)).join("");
  const clock = (): string => `${number(1, 12)}:${String(number(0, 59)).padStart(2, "0")} ${pick(["AM", "PM"])}`;
  const patterns: (() => string)[] = [
    () => `${pick(["It is", "The time is", "Your alarm is set for", "We open at"])} ${clock()}.`,
    () => `${pick(DAYS)}, ${pick(MONTHS)} ${number(1, 28)}, ${pick([number(1900, 1999), number(2000, 2040)])}.`,
    () => `${pick(["The total is", "That comes to", "Your balance is"])} $${number(1, 999)}.${number(10, 99)}.`,
    () => `${pick(["About", "It is", "Only", "Another", "More than"])} ${number(2, 99)} ${pick(UNITS)}.`,
    () =>
      `${pick(["In", "After"])} ${number(2, 9) * 100} ${pick(["feet", "meters"])}, turn ${pick(["left", "right"])} onto ${pick(STREETS)}.`,
    () => `Head ${pick(COMPASS)} on ${pick(STREETS)}, then take exit ${number(1, 60)}.`,
    () => `${pick(["Call", "The number is", "Dial"])} ${number(200, 999)}-555-${digits(4)}.`,
    () =>
      `${pick(["The code is", "It is spelled", "Type"])} ${Array.from({ length: 4 }, () => pick(LETTERS)).join("-")}.`,
    () => `${pick(["Gate", "Row", "Seat", "Room"])} ${number(1, 40)}${pick(LETTERS.slice(0, 6))}.`,
    () =>
      `${pick(["There are", "We found", "It has"])} ${number(1000, 999_999).toLocaleString("en-US")} ${pick(["results", "people", "words"])}.`,
    () =>
      `${number(2, 20)} ${pick(["plus", "minus", "times", "divided by"])} x equals ${number(0, 99)}.${number(1, 9)}.`,
    () => `${pick(["Open", "Check", "Copy", "Use"])} the ${pick(SHORT_NAMES)}, not the ${pick(SHORT_NAMES)}.`,
    () => `${pick(["Did you say", "Is it", "Do you want"])} ${number(0, 100)}?`,
  ];
  return Array.from({ length: count }, (_, index) => patterns[index % patterns.length]!());
}

/** Each digit, teen, ten and letter alone, as a keypad or a screen reader says them. */
export function loneSymbols(): string[] {
  const numbers = [...Array(21).keys(), 30, 40, 50, 60, 70, 80, 90, 100, 1000];
  return [...numbers, ...LETTERS].map((symbol) => `${symbol}.`);
}
