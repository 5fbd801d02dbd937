import { readFileSync } from "node:fs";
import { english } from "@syntagm/language-en";
import { analyzeText } from "@syntagm/linguistic";
import { expect, it } from "vitest";
import { modelPhonemes } from "./piper-phonemes.ts";

const language = english.create(readFileSync(english.dataUrl));
const write = (text: string) => Array.from(analyzeText(text, language), modelPhonemes).join(" ");

// The expected strings are eSpeak NG's, with the voice "en".
it.each(
  Object.entries({
    happy: "hˈapi",
    cities: "sˈɪtiz",
    possible: "pˈɒsɪbəl",
    around: "ɐɹˈaʊnd",
    hurry: "hˈʌɹi",
    sorry: "sˈɒɹi",
    story: "stˈɔːɹi",
    very: "vˈɛɹi",
    water: "wˈɔːtə",
    father: "fˈɑːðə",
    long: "lˈɒŋ",
    little: "lˈɪtəl",
  }),
)("writes %s as eSpeak does", (word, phonemes) => {
  expect(write(word)).toBe(`${phonemes}.`);
});

it.each([
  ["sauce", "sˈɒs", "source", "sˈɔːɹs"],
  ["tuba", "tˈuːbɐ", "tuner", "tˈuːnəɹ"],
  ["spa", "spˈɒ", "spar", "spˈɑːɹ"],
  ["cotton", "kˈɒtən", "pattern", "pˈatɜːn"],
])("keeps the r out of %s (%s) and in %s (%s)", (plain, plainPhonemes, rhotic, rhoticPhonemes) => {
  expect([write(plain), write(rhotic)]).toEqual([`${plainPhonemes}.`, `${rhoticPhonemes}.`]);
});

it("leaves function words unstressed, links r to a vowel, and keeps the punctuation", () => {
  expect(write("Is the water in a cup, John?")).toMatch(/^ˈ?ɪz ðə wˈɔːtəɹ ɪn ɐ kˈʌp, dʒˈɒn\?$/);
  expect(write("Stop!")).toBe("stˈɒp!");
});

it("uses only symbols that the models were trained on", () => {
  const lines = ["everyday.txt", "conversation.txt"].map((name) =>
    readFileSync(new URL(`../../voices/heart/${name}`, import.meta.url), "utf8"),
  );
  expect(write(lines.join("\n"))).toMatch(/^[abdefhijklmnpstuvwzðŋɐɑɒɔəɛɜɡɪɹʃʊʌʒθˈˌː ,.;?!]+$/);
});
