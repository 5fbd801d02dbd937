import { joinPhones, phrase, readText } from "@syntagm/linguistic";
import { mapPhones } from "@syntagm/utterance";
import { expect, it } from "vitest";
import { loadLanguage } from "../../engine/src/load/languages.ts";
import { learnAccent } from "./accent.ts";

const english = await loadLanguage("en");

/** What is learnt from takes in which the aligner heard `word` as `phones`. */
function learnt(text, word, phones, times = 6) {
  const [reading] = readText(text, english);
  const words = reading.words.map((read) =>
    read.text === word ? { ...read, syllables: read.variants.find((variant) => joinPhones(variant) === phones) } : read,
  );
  const sentence = mapPhones(phrase({ ...reading, words }, english), ({ symbol }) => ({ symbol, ms: 80, f0: [] }));
  return learnAccent(new Array(times).fill({ text, sentences: [sentence] }), english).pronunciations;
}

it.each([
  ["The new car left.", "new", "N Y UW1"],
  ["It became cold.", "became", "B IY0 K EY1 M"],
  ["We could go home.", "could", "K AH0 D"],
  ["Take your coat.", "your", "Y ER0"],
])("learns a harmless variant: %s", (text, word, phones) => {
  expect(learnt(text, word, phones)).toEqual({ [word]: phones });
  expect(learnt(text, word, phones, 3)).toEqual({});
});

it.each([
  ["a stressed vowel", "Ten years passed.", "years", "Y ER0 Z"],
  ["a stressed vowel", "A good dog barked.", "good", "G IH0 D"],
  ["a last consonant", "The last bus left.", "last", "L AE1 S"],
  ["a last consonant", "We don't know.", "don't", "D OW1 N"],
  ["an onset", "She has gone home.", "has", "AH0 Z"],
])("learns no variant that loses %s: %s", (_, text, word, phones) => {
  expect(learnt(text, word, phones)).toEqual({});
});

it("keeps the usual stress, which the aligner cannot hear", () => {
  expect(learnt("Come with me.", "with", "W IH1 TH")).toEqual({ with: "W IH0 TH" });
});

it("uses a reduction only on a function word inside a phrase", () => {
  const said = (text) => {
    const [{ words }] = readText(text, english, { pronunciations: { will: "W AH0 L" } });
    return joinPhones(words.find((word) => word.text === "will").syllables);
  };
  expect(["We will go.", "Yes, we will.", "It is the will of the people."].map(said)).toEqual([
    "W AH0 L",
    "W IH1 L",
    "W IH1 L",
  ]);
});
