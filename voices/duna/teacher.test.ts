import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { cueSheet } from "../teacher/cue-sheet.ts";
import { plainSentences } from "./source-text.ts";
import { teacher } from "./teacher.ts";

const language = teacher.language.create(readFileSync(teacher.language.dataUrl));
const sheetOf = (text) => cueSheet(text, language, teacher);

it("spells Hungarian for the teacher", () => {
  const spelt = sheetOf("A magyar asszony látja.").phones.map((phone) => phone.tokens + phone.after);
  expect(spelt.join("").trim()).toBe("ʌ mˈʌɟʌr ˈʌssoɲ lˈaːcːʌ.");
});

it("puts the peak of a yes/no question on its last syllable but one, and then falls", () => {
  const { phones, melodies } = sheetOf("Megérkezett a villamos?");
  const melody = melodies.flat();
  const [at, peak] = melody.reduce((best, anchor) => (anchor[1] > best[1] ? anchor : best));
  expect(phones[Math.floor(at)].tokens).toBe("ˈʌ");
  expect(peak - melody.at(-1)[1]).toBeGreaterThan(5);
});

it("takes only plain sentences from the sources", () => {
  const paragraph = "Hideg a víz! Nyissa meg a Fájlok ablakát. Itt egy zombi. Van wifi? Tudod-e, hol a kulcs?";
  expect(plainSentences(paragraph)).toEqual(["Hideg a víz!", "Tudod-e, hol a kulcs?"]);
});
