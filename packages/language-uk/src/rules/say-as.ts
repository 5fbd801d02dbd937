import { createSayAs, table } from "@syntagm/kit";
import { SYMBOLS } from "./abbreviations.ts";
import { MONTHS } from "./dates.ts";
import { cardinal, decimal, digitGroup, digits, fraction, ordinal } from "./number-words.ts";
import { saidWords } from "./rule.ts";
import { spellOut } from "./words.ts";

const MARKS = `.=крапка, ,=кома, -=дефіс, _=підкреслення, /=слеш, \\=зворотний слеш, #=решітка, *=зірочка, !=знак о́клику,
  ?=знак питання, :=двокрапка, ;=крапка з комою, ' ’ ʼ=апостроф, " « »=лапки́, (=ліва дужка, )=права дужка,
  [=ліва квадратна дужка, ]=права квадратна дужка, {=ліва фігурна дужка, }=права фігурна дужка, <=менше, >=більше,
  ~=тильда, ^=карет, |=вертикальна риска, \`=зворотний апостроф, $=до́лар, %=відсоток, &=амперса́нд,
  — –=тире́, …=три кра́пки`;

/** The name of a sign as it is said when a text is spelt out, if it has one. */
export function signName(sign: string): string | undefined {
  return table(MARKS).get(sign) ?? SYMBOLS[sign];
}

function number(text: string): string | undefined {
  const [, minus, whole, places] = /^([-−])?(\d{1,15})(?:[.,](\d{1,12}))?$/.exec(text.replace(/\s/g, "")) ?? [];
  return whole && `${minus ? "мінус " : ""}${places ? decimal(Number(whole), places) : cardinal(Number(whole))}`;
}

/** The words for the content of SSML's `say-as`. */
export const sayAs = createSayAs<string>(
  {
    code: "uk",
    said: saidWords,
    character: (sign) => (/\d/.test(sign) ? digits(sign) : (signName(sign) ?? spellOut(sign))),
    number,
    ordinal: (value) => ordinal(value),
    fraction: (above, below, whole) => `${whole ? `${cardinal(whole)} і ` : ""}${fraction(above, below)}`,
    date: ({ day, month, year }) =>
      `${day ? ordinal(Number(day), "neuter") : ""} ${MONTHS.split("|")[Number(month) - 1] ?? ""} ${year ? `${ordinal(Number(year), "masculine", "genitive")} ро́ку` : ""}`,
    time: ({ hour, minute, second, half }) =>
      `${Number(hour) ? ordinal(Number(hour), "feminine") : "нуль"} ${digitGroup(minute, "feminine")} ${second === "00" ? "" : digitGroup(second, "feminine")} ${half ? spellOut(`${half}m`) : ""}`,
    telephone: (text) =>
      Array.from(text.matchAll(/\+|\d{1,3}/g), ([group]) => (group === "+" ? "плюс" : digitGroup(group))).join(" "),
  },
  "UA",
);
