import { entriesOfObject, withLexicon } from "@syntagm/lexicon";
import { analyzeText, joinPhones } from "@syntagm/linguistic";
import { readSsml } from "@syntagm/ssml";
import { type Sentence, wordsOf } from "@syntagm/utterance";
import { expect, it } from "vitest";
import { language } from "./fixtures/load.ts";

function ipa(sentences: Iterable<Sentence>): string {
  const words = [...sentences].flatMap(wordsOf);
  return words.map(({ syllables }) => joinPhones(syllables).replaceAll(" ", "")).join(" ");
}

it.each([
  ["les <emphasis>autres</emphasis> amis", "lez otʁəz ami"],
  ['un <phoneme alphabet="ipa" ph="aj.ˈfɔn">iPhone</phoneme>', "œ̃n ajfɔn"],
  ['l’<sub alias="école">éc.</sub>', "l ekɔl"],
  ['<say-as interpret-as="cardinal">XX</say-as> ans', "vɛ̃t ɑ̃"],
])("links words across the tags of %s", (content, expected) => {
  const roles = new Map([[undefined, { language: "fr", compass: { median: 210, low: 150, high: 300 } }]]);
  const onWarning = ({ message }) => expect.fail(message);
  const sentences = analyzeText(readSsml(`<speak>${content}</speak>`, roles, onWarning), language, { onWarning });
  expect(ipa(sentences)).toBe(expected);
});

it("finds a lexicon's words after an elision, and makes liaisons to them", () => {
  const reader = withLexicon(language, entriesOfObject({ Ubuntu: "/ubuntu/", INRIA: "inria" }, "lexicon"));
  expect(ipa(analyzeText("L’INRIA parle d'Ubuntu, dans Ubuntu.", reader))).toBe("l ɛ̃ʁja paʁl d ubuntu dɑ̃z ubuntu");
});
