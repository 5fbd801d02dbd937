import { readFileSync } from "node:fs";
import { readText } from "@syntagm/linguistic";
import { scan, splitSentences } from "@syntagm/linguistic/training";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { LOOK_BEHIND } from "../../../linguistic/src/scan.ts";
import * as abbreviations from "../../training/tables/abbreviations.ts";
import { key } from "../../training/tables/signs.ts";
import { INITIALISMS } from "../../training/tables/word-kinds.ts";
import { language } from "../fixtures/load.ts";

/** Pairs of lines: what is written, with ⏎ and ␛ for a line feed and an escape, and its sentences between bars. */
const cases = readFileSync(new URL("../fixtures/real-text.txt", import.meta.url), "utf8")
  .trim()
  .split("\n\n")
  .map((pair) => pair.split("\n"))
  .map(([written, spoken]) => [written.replaceAll("⏎", "\n").replaceAll("␛", "\x1b"), spoken]);

const say = (text, options = {}) =>
  Array.from(readText(text, language, options), ({ words }) => words.map((word) => word.text).join(" ")).join(" | ");

describe.each(cases)("%j", (written, spoken) => {
  it("is read rightly, however its lines end and its spaces are typed", () => {
    expect(say(written)).toBe(spoken);
    expect(say(written.replaceAll("\n", "\r\n"))).toBe(spoken);
    expect(say(written.replaceAll("\n", "\r"))).toBe(spoken);
    expect(say(written.replaceAll(" ", "\u00a0").normalize("NFD"))).toBe(spoken);
  });
});

it("points the parts of a name and an address at their own letters", () => {
  const text = "Hi @SamRivers\nsee example.org/docs 👍";
  const words = [...readText(text, language)].flatMap((reading) => reading.words);
  expect(words.map(({ start, end }) => text.slice(start, end)).join(" ")).toBe(
    "Hi @ Sam Rivers see example . org / docs 👍 👍",
  );
});

it.each([
  ["Привет 你好", "Cyrillic and Han script"],
  ["γειά σου τι κάνεις σήμερα φίλε", "Greek script"],
  ["გამარჯობა", "Georgian script"],
  ["\ue000", "U+E000"],
])("warns of %j, and reads the rest", (foreign, name) => {
  const warnings = [];
  expect(say(`We said ${foreign} twice`, { onWarning: (warning) => warnings.push(warning) })).toBe("we said twice");
  expect(warnings).toEqual([{ message: expect.stringContaining(name), start: 8, end: 8 + foreign.length }]);
});

const MARKUP = String.raw`<b> </b> <p> <table> <break/> < > $ \frac { } ^ _ √ [ ( ) | = sqrt x 2`.split(" ");
const fragments = [
  ...cases.flatMap(([written]) => written.split(/(?<=[\s/.-])/)),
  ...Array.from({ length: 8 }, () => MARKUP).flat(),
];
const mixed = fc
  .array(
    fc.oneof({ arbitrary: fc.constantFrom(...fragments), weight: 9 }, fc.string({ unit: "binary", maxLength: 2 })),
    {
      maxLength: 30,
      size: "max",
    },
  )
  .map((parts) => parts.join(""));
const sentencesOf = (text, from = 0) => [...splitSentences(scan(text, language, undefined, from))];
const FIELDS = ["text", "written", "phones", "mark", "start", "end"];
const spoken = ({ tokens }) => tokens.map(({ text }) => text).join(" ");

it("makes speakable words with ordered offsets of any mixture of tokens", () => {
  fc.assert(
    fc.property(mixed, (text) => {
      const words = [...readText(text, language)].flatMap((reading) => reading.words);
      const faulty = words.filter(
        ({ text: word, start, end, syllables }, at) =>
          !/^[a-z'-]+$/.test(word) ||
          /undefined/.test(word) ||
          !syllables.every(({ phones }) => phones.every(({ symbol }) => language.phones.has(symbol))) ||
          !(start >= (words[at - 1]?.start ?? 0) && start < end && end <= text.length),
      );
      expect(faulty).toEqual([]);
    }),
    { numRuns: 400 },
  );
}, 60_000);

it("needs no more text around a sentence than the scanner says", () => {
  fc.assert(
    fc.property(mixed, (text) => {
      const whole = sentencesOf(text);
      whole.slice(0, -1).forEach((sentence, index) => {
        const next = whole[index + 1];
        if (sentence.continues || next.start < sentence.tokens.at(-1).end) return;
        let cut = next.tokens[0].end;
        while (cut < text.length && !/\s/.test(text.slice(next.start, cut))) cut++;
        expect(spoken(sentencesOf(text.slice(0, cut))[index])).toBe(spoken(sentence));
      });
      const padded = `${"word ".repeat(LOOK_BEHIND)}${text}`;
      const from = padded.length - text.length;
      expect(sentencesOf(padded.slice(from - LOOK_BEHIND), LOOK_BEHIND).map(spoken)).toEqual(
        sentencesOf(padded, from).map(spoken),
      );
    }),
    { numRuns: 150 },
  );
}, 60_000);

it("reads the same without the short cut for plain words", () => {
  const thorough = { ...language, rules: language.rules.filter(({ name }) => name !== "plain word or mark") };
  expect(thorough.rules).toHaveLength(language.rules.length - 1);
  const ruled = [abbreviations, { key }, INITIALISMS]
    .flatMap(Object.values)
    .flatMap((list) => list.match(/\b[a-z]{2,}/gi));
  const texts = [
    ...cases.map(([written]) => written),
    ...cases.map(([written], i) => `So it ends.${["\n", "\r\n", "\n\n"][i % 3]}${written}`),
    ...ruled.map((word) => `Go ${word} IV to ${word}. See ${word} Lee or ${word}.\nLee is in`),
  ];
  const differ = (text) =>
    JSON.stringify([...scan(text, language)], FIELDS) !== JSON.stringify([...scan(text, thorough)], FIELDS);
  expect([...new Set(texts), ...fc.sample(mixed, { numRuns: 200, seed: 1 })].filter(differ)).toEqual([]);
}, 60_000);

it("bounds every repeat in every rule, which keeps reading linear", () => {
  const withoutLiterals = (source) => source.replace(/\\[pu]\{\w+\}|\\./g, "x").replace(/\[[^\]]*\]/g, "x");
  const unbounded = language.rules.filter(({ pattern }) => /[*+]|,\}/.test(withoutLiterals(pattern.source)));
  expect(unbounded.map(({ name }) => name)).toEqual([]);
});
