import { pronounceLine, readText } from "@syntagm/linguistic";
import { describe, expect, it } from "vitest";
import { language } from "../fixtures/load.ts";

describe.each(language.rules.filter(({ examples }) => Object.keys(examples).length > 0))("$name", ({ examples }) => {
  it.each(Object.entries(examples))("reads %j", (written, spoken) => {
    expect(pronounceLine(written, language, "words")).toBe(spoken);
  });
});

it.each([
  ["$x^2 - 2x - 3 = 0$", "ікс у квадраті мінус два ікс мінус три дорівнює нуль"],
  ["$\\frac{1}{2} \\ne \\pi$", "одна друга не дорівнює пі"],
  ["2^10, 10⁶, $5 і 7$", "два у степені десять десять у степені шість п'ять доларів і сім доларів"],
  ["~10 хв, звіт.pdf, Times", "приблизно десять хвилин звіт крапка пі ді еф таймс"],
])("reads the signs of %j", (written, spoken) => expect(pronounceLine(written, language, "words")).toBe(spoken));

it.each([
  ["1. Помийте.\n2. Подайте.", 2],
  ["Він живе в м. Львів на вул. І. Франка.", 1],
  ["Купили хліб, сир і т. д. Потім пішли.", 2],
  ["У 1991 р. Україна стала незалежною.", 1],
  ["Це сталося ще в далекому минулому, у 1991 р. Минуло багато часу.", 2],
  ["Квиток коштує 20 грн. Це недорого.", 2],
  ["Маємо 5 тис. грн. на все.", 1],
])("counts the sentences of %j", (text, count) => {
  expect([...readText(text, language)]).toHaveLength(count);
});
