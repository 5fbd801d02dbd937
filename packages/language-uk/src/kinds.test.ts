// Kinds of text that other synthesizers are known to misread. The right readings are model-labelled.
import { pronounceLine } from "@syntagm/linguistic";
import { expect, it } from "vitest";
import { language } from "./fixtures/load.ts";

it.each([
  ["Peugeot, Chanel, Bosch і Black Friday", "пежо шанель бош і блек фрайдей"],
  ["5-й день".normalize("NFD"), "п'ятий день"],
  ["При 30 °C", "при тридцяти градусах цельсія"],
  ["при 21 %, при 60 км/год", "при двадцяти одному відсотку при шістдесяти кілометрах на годину"],
  ["Порівняно з 20 %, разом з 1 грн", "порівняно з двадцятьма відсотками разом з однією гривнею"],
  ["для 4 дорослих і 2 дітей", "для чотирьох дорослих і двох дітей"],
  ["Хліб &amp; сіль 👍", "хліб і сіль великий палець угору"],
  ["Він потонув[12] там. Інфор- мація", "він потонув там інформація"],
  ["?", "знак питання"],
])("reads %j", (written, spoken) => expect(pronounceLine(written, language, "words")).toBe(spoken));

it("stresses foreign names, by a list in any case and by their endings", () => {
  expect(pronounceLine("Моне, Тарантіно, Орвелла і Бартоліні", language, "stress")).toBe(
    "моне́ таранті́но о́рвелла і бартолі́ні",
  );
});
