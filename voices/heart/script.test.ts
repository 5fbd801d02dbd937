import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { cueSheet } from "../teacher/cue-sheet.ts";
import { asWhQuestion, asYesNoQuestion, withEmphasis } from "./recast.ts";
import { teacher } from "./teacher.ts";

const language = teacher.language.create(readFileSync(teacher.language.dataUrl));
const sheetOf = (text) => cueSheet(text, language, teacher);
const tokensOf = (text) => sheetOf(text).phones.reduce((all, { tokens, after }) => all + tokens + after, "");
const first = (choices) => choices[0];

describe("the teacher's input", () => {
  it.each([
    ["cot", "kˈɑt"],
    ["taught", "tˈɔt"],
    ["water", "wˈɔTəɹ"],
    ["button", "bˈʌtən"],
    ["little", "lˈɪTᵊl"],
  ])("spells %s as %s", (word, tokens) => {
    expect(tokensOf(`${word}.`)).toBe(`${tokens}. `);
  });

  it("leaves a plain statement's melody alone", () => {
    expect(sheetOf("The door was open.").melodies).toEqual([]);
  });

  it("raises the end of a yes/no question, by an amount that varies with the take", () => {
    const ends = ["Was the door open?", "Was the gate open?"].map((text) => sheetOf(text).melodies[0].at(-1)[1]);
    expect(Math.min(...ends)).toBeGreaterThan(4);
    expect(ends[0]).not.toBe(ends[1]);
  });

  it("puts the peak on a starred word", () => {
    const { phones, melodies } = sheetOf("I said *blue* today.");
    const [peak] = melodies[0].toSorted((a, b) => b[1] - a[1]);
    expect(phones[Math.floor(peak[0])].tokens).toBe("ˈu");
  });
});

it("recasts statements", () => {
  expect(asYesNoQuestion("The door was open.", first)).toBe("Was the door open?");
  expect(asYesNoQuestion("He had a cold.", first)).toBe("Did you know he had a cold?");
  expect(asWhQuestion("I will go.", first)).toBe("Why will I go?");
  expect(withEmphasis("It was from home.", first)).toBe("It was from *home*.");
});
