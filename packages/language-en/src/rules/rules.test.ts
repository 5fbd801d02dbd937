import { pronounceLine, readText } from "@syntagm/linguistic";
import { describe, expect, it } from "vitest";
import { language } from "../fixtures/load.ts";

describe.each(language.rules.filter(({ examples }) => Object.keys(examples).length > 0))("$name", ({ examples }) => {
  it.each(Object.entries(examples))("reads %j", (written, spoken) => {
    expect(pronounceLine(written, language, "words")).toBe(spoken);
  });
});

it.each([
  ["Dr. Lee paid 3.14 to Mr. J. R. Gray.", 1],
  ["Ann B. Cole Jr. left. She stayed.", 2],
  ["Bring pens, etc. We start at 9 a.m. Be there.", 3],
  ["She left the U.S. The rest stayed.", 2],
  ["It was 1990. 1991 was worse.", 2],
])("counts the sentences of %j", (text, count) => {
  expect([...readText(text, language)]).toHaveLength(count);
});

it("points each word at what it was written as", () => {
  const text = "Dr. Lee’s $3 FBI cafe\u0301";
  const [{ words }] = readText(text, language);
  expect(words.map(({ start, end }) => text.slice(start, end)).join("|")).toBe("Dr.|Lee’s|$3|$3|F|B|I|cafe\u0301");
});
