import { expect, it } from "vitest";
import { glossExamples, proseSentences, suitability } from "./source-text.ts";

it("takes a gloss's whole clauses as sentences, and leaves its bare phrases", () => {
  const gloss = '001 | without heat; "a cold room"; "she felt cold"; "Is it cold?"';
  expect(glossExamples(gloss)).toEqual(["She felt cold.", "Is it cold?"]);
});

it("cuts prose at the ends of sentences, not at titles or initials", () => {
  expect(proseSentences("“Who’s there?” It was Mr. J. Hill. He left.")).toEqual([
    "Who's there?",
    "It was Mr. J. Hill.",
    "He left.",
  ]);
});

it("refuses listed words, but not words that only contain them", () => {
  const sentences = ["We hate rats.", "We like brats.", "Thou art late.", "We met NATO.", "We met (him)."];
  expect(sentences.filter(suitability(["rat"]))).toEqual(["We like brats."]);
});
