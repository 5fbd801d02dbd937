import { readFileSync } from "node:fs";
import { english } from "@syntagm/language-en";
import { ukrainian } from "@syntagm/language-uk";
import { SyntagmError } from "@syntagm/utterance";
import { expect, it } from "vitest";
import { selectScript } from "./select-script.ts";

const language = english.create(readFileSync(english.dataUrl));
const select = (sentences: string[], minutes = 60) => selectScript(sentences.join(" "), { language, minutes });

const VARIED = [
  "The judge chose a huge orange.",
  "We walked home through the snow.",
  "Her voice gave them much pleasure.",
  "Bring five yellow books, please.",
  "Nobody thought about the cat.",
  "Should we measure it again?",
];

it("prefers new sounds to those it has", () => {
  const alike = ["The cat sat on the mat.", "The cat sat on the hat.", "The rat sat on the mat."];
  const script = select([...alike, ...VARIED]);
  expect(script).toHaveLength(9);
  expect(script.slice(0, 7).filter((line) => alike.includes(line))).toHaveLength(1);
});

it("takes a question and an exclamation before more statements that are much alike", () => {
  const statements = ["It is cold today.", "It is old today.", "It is gold today.", "It is sold today."];
  const script = select([...statements, "Is it cold today?", "It is cold today!"]);
  expect(
    script
      .slice(0, 3)
      .map((line) => line.at(-1))
      .sort(),
  ).toEqual(["!", ".", "?"]);
});

it("gives a short script that is the start of a long one", () => {
  // At 150 to 180 words a minute, six seconds hold two or three of these sentences.
  const short = select(VARIED, 0.1);
  expect([2, 3]).toContain(short.length);
  expect(select(VARIED).slice(0, short.length)).toEqual(short);
});

it.each([
  ["a number", "We met in 1905 by the sea."],
  ["an abbreviation", "We met Dr. Lee by the sea."],
  ["a symbol", "We met him * by the sea."],
  ["foreign letters", "We met Тарас by the sea."],
  ["too few words", "Chapter one."],
  ["too many words", `We met ${"him and ".repeat(12)}her.`],
  ["the end of an overlong sentence", `We met ${"him and ".repeat(51)}her.`],
  ["the same words as another", "the judge chose a huge orange."],
])("leaves out a sentence with %s", (_, sentence) => {
  expect(select([VARIED[0], sentence])).toEqual([VARIED[0]]);
});

it("leaves out a word that a long text has only once", () => {
  const text = [...Array(9000).fill(VARIED[0]), "The judge chose a zorbligant.", "The huge judge chose."];
  expect(select(text).sort()).toEqual(["The huge judge chose.", VARIED[0]]);
});

it("puts each sentence on one line, with no stray quotation mark", () => {
  expect(select(['"We walked\r\n  home today."', 'She said "no" to him.']).sort()).toEqual([
    'She said "no" to him.',
    "We walked home today.",
  ]);
});

it("says how many sentences it passed over, and why", () => {
  const summaries: string[] = [];
  const unfit = ["We met in 1905.", "It costs $5 now.", "Go on.", `We met ${"him and ".repeat(51)}her.`, VARIED[0]];
  for (const sentences of [VARIED, [...VARIED, ...unfit]])
    selectScript(sentences.join(" "), { language, minutes: 1, onSummary: (summary) => summaries.push(summary) });
  expect(summaries).toEqual([
    "passed over 0 of 6 sentences",
    "passed over 5 of 11 sentences: 2 with numbers or symbols, 1 with under 3 words, 1 with over 22 words, 1 repeated",
  ]);
});

it("keeps Ukrainian sentences that have words of one syllable, or of none", () => {
  const lines = ["Кіт спить на вікні.", "Я б пішов з ним в ліс.", "Чи є у вас будь-який м'яч?"];
  const options = { language: ukrainian.create(readFileSync(ukrainian.dataUrl)), minutes: 1 };
  expect(selectScript([...lines, "Це хрумзябрик на вікні."].join(" "), options).sort()).toEqual(lines.sort());
});

it("names the cause when it can make no script", () => {
  expect(() => select([])).toThrow(/no sentence to record/);
  for (const minutes of [0, -1, Number.NaN]) expect(() => select(VARIED, minutes)).toThrow(SyntagmError);
});
