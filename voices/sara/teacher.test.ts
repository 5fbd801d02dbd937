import { readFileSync } from "node:fs";
import { analyzeText } from "@syntagm/linguistic";
import { phonesOf } from "@syntagm/utterance";
import { expect, it } from "vitest";
import { cueSheet } from "../teacher/cue-sheet.ts";
import { withEarlyNucleus } from "./made-lines.ts";
import { rhythmClass } from "./rhythm.ts";
import { plainSentence } from "./source-text.ts";
import { teacher } from "./teacher.ts";

const language = teacher.language.create(readFileSync(teacher.language.dataUrl));
const sheetOf = (text: string) => cueSheet(text, language, teacher);

it.each([
  ["Гроші.", "ɣrˈɔʃi."],
  ["Життя, знання.", "ʒɪtːʲˈa, znaɲɲˈa."],
  ["Сьогодні вовк п'є сіль.", "sʲoɣˈɔdɲi vˈɔvk pjˈɛ sˈilʲ."],
])("spells %j for the teacher", (text, tokens) => {
  const spelt = sheetOf(text).phones.map((phone) => phone.tokens + phone.after);
  expect(spelt.join("").trim()).toBe(tokens);
});

it.each([
  ["*Мама* купила молоко?", "ˈa", "falls"],
  ["Мама *купила* молоко?", "ˈɪ", "falls"],
  ["Мама купила воду?", "ˈɔ", "falls"],
  ["Мама купила молоко?", "ˈɔ", "stays high"],
])("puts the peak of %j on %s, and then it %s", (text, vowel, end) => {
  const { phones, melodies } = sheetOf(text);
  const melody = melodies.flat();
  const [at, peak] = melody.reduce((best, anchor) => (anchor[1] > best[1] ? anchor : best));
  expect(phones[Math.floor(at)].tokens).toBe(vowel);
  expect(peak - melody.at(-1)[1] > 5 ? "falls" : "stays high").toBe(end);
});

it("tells the vowels of a syntagm apart by their place", () => {
  const [sentence] = analyzeText("Мама спала.", language);
  const phones = phonesOf(sentence);
  const kinds = phones.map((_, index) => rhythmClass(phones, index)).filter((kind) => kind !== "consonant");
  expect(kinds).toEqual(["accented vowel", "weak vowel", "nuclear vowel", "last weak vowel"]);
});

it("takes whole sentences from the source, without the marks of dialogue", () => {
  expect(["— Де «м’яч»?", "• довготермінові;", "Розділ перший"].map(plainSentence)).toEqual([
    "Де м'яч?",
    undefined,
    undefined,
  ]);
});

it("never marks the last word as an early nucleus", () => {
  expect(withEarlyNucleus("Невже мама купила молоко?", (words) => words.at(-1))).toBe("Невже мама *купила* молоко?");
});
