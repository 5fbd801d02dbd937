import { describe, expect, it } from "vitest";
import { toy } from "./fixtures/toy-language.ts";
import { pronounceLine } from "./pronounce-line.ts";
import { readText } from "./read.ts";
import { joinPhones } from "./read-sentence.ts";
import { MAX_SENTENCE_WORDS } from "./sentences.ts";

const sentences = (text: string) => Array.from(readText(text, toy), ({ start, end }) => text.slice(start, end));

describe("readText", () => {
  it.each([
    ["Da. Net! Kto? da", ["Da.", "Net!", "Kto?", "da"]],
    ['Da "net." "Dom tam"', ['Da "net."', 'Dom tam"']],
    ['Da "kto?" on tam.', ['Da "kto?" on tam.']],
    ["Da... net... Dom", ["Da... net...", "Dom"]],
    ["Dom\r\ntam\r\n\r\nDa\r\rNet", ["Dom\r\ntam", "Da", "Net"]],
    ["dom.org tam", ["dom.org tam"]],
    [" ?! ", []],
  ])("splits %j", (text, expected) => {
    expect(sentences(text)).toEqual(expected);
  });

  it("gives each word its offsets and the marks after it", () => {
    const [reading] = readText("Dom-tam, (2) -- da.", toy);
    expect(reading.words.map((word) => [word.text, word.start, word.end, word.punctuation])).toEqual([
      ["dom", 0, 3, ""],
      ["tam", 4, 7, ",("],
      ["dva", 10, 11, ")—"],
      ["da", 16, 18, "."],
    ]);
  });

  it("warns once of a run of unreadable text, and names its script", () => {
    const warnings = [];
    const [reading] = readText("da γειά σου net", toy, { onWarning: (warning) => warnings.push(warning) });
    expect(reading.words.map((word) => word.text)).toEqual(["da", "net"]);
    expect(warnings).toEqual([{ message: expect.stringContaining("Greek"), start: 3, end: 11 }]);
  });

  it("takes a speaker's pronunciation only if it is a variant", () => {
    const [{ words }] = readText("dom kot", toy, { pronunciations: { dom: "d a m", kot: "k i t" } });
    expect(words.map((word) => joinPhones(word.syllables))).toEqual(["d a m", "k o t"]);
  });

  it("cuts an endless sentence into pieces, losing nothing", () => {
    const pieces = [...readText("dom ".repeat(2.5 * MAX_SENTENCE_WORDS), toy)];
    expect(pieces.map(({ words, continues }) => [words.length / MAX_SENTENCE_WORDS, continues])).toEqual([
      [1, true],
      [1, true],
      [0.5, undefined],
    ]);
  });

  it("cuts text with no punctuation early, before a short word", () => {
    const pieces = [...readText("na dome kota domo ".repeat(40), toy)];
    expect(pieces.map(({ words }) => words.length)).toEqual([28, 28, 28, 76]);
  });

  it("looks no further than one word past the sentence that it yields", () => {
    const seen = [];
    const spell = (word) => seen.push(word) && word;
    readText("Da net. Dom tam. Kot", { ...toy, spell }).next();
    expect(seen).toEqual(["Da", "net", "Dom"]);
  });
});

it("prints a line in the three formats", () => {
  expect(pronounceLine("Voda. 2!", toy, "words")).toBe("voda dva");
  expect(pronounceLine("Voda. 2!", toy, "phones")).toBe("voda[v o d a] dva[d v a]");
  expect(pronounceLine("Voda. 2!", toy, "stress")).toBe("vo\u0301da dva");
});
