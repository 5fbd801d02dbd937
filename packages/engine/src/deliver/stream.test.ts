import { Readable } from "node:stream";
import { readText, Segmenter } from "@syntagm/linguistic";
import fc from "fast-check";
import { beforeAll, expect, it } from "vitest";
import { Synthesizer } from "../index.ts";
import { loadLanguage, loadVoiceSet } from "../internal.ts";
import { tasksOfPieces, tasksOfText } from "../plan/tasks.ts";

const FRAGMENTS = [
  ...[
    "Dr. Lee",
    "paid $3.14",
    "on Elm Dr.",
    "No. 5",
    "the U.S.",
    "Army",
    "at 7 p.m.",
    "Ann B. Cole",
    "etc.",
    "it rains",
  ],
  ...[
    "“Why?”",
    "he asked",
    "Wait...",
    "Stop!",
    "1,000",
    "example.org/a.b",
    "👍🏽",
    "𝒳",
    "你好",
    "cafe\u0301",
    "**bold**",
  ],
  ...[". ", "? ", ", ", " ", " ", " ", "\r\n", "\r\n\r\n", "\n- ", "\n# ", "\n1. ", "[a link](https://example.org)"],
];
const PROSE = `# Notes\r\n\r\nDr. Ames lives on Elm Dr. near St. Paul. Pi is 3.14, e.g. in Fig. 2 of vol. 3. "Why?" he asked.
Ann B. Cole Jr. left at 7 p.m. She joined the U.S. Army on Jan. 5, 2020! It was a hard-wrapped
line that went on... and on. J. K. Lee said no. 12 people came.\n\n- first item\n- second item\n\n1. One\n2. Two\n`;

let tts;
let voiceSet;
beforeAll(async () => {
  [tts, voiceSet] = await Promise.all([Synthesizer.load(), loadVoiceSet({})]);
});

async function all(iterable) {
  const items = [];
  for await (const item of iterable) items.push(item);
  return items;
}
const said = ({ words }) => words.map(({ text }) => text).join(" ");
const never = new Promise(() => {});

it("finds the same sentences, offsets and warnings however the text is cut", async () => {
  const text = fc.array(
    fc.oneof({ weight: 9, arbitrary: fc.constantFrom(...FRAGMENTS) }, fc.string({ unit: "binary" })),
    { maxLength: 60, size: "max" },
  );
  await fc.assert(
    fc.asyncProperty(text, fc.array(fc.integer({ min: 1, max: 12 }), { minLength: 1 }), async (parts, sizes) => {
      const whole = parts.join("");
      const pieces = [];
      for (let at = 0; at < whole.length; at += pieces.at(-1).length)
        pieces.push(whole.slice(at, at + sizes[pieces.length % sizes.length]));
      expect(await all(tasksOfPieces(pieces, voiceSet, {}))).toEqual([...tasksOfText(whole, voiceSet, {})]);
    }),
  );
});

it("reads prose as one scan of the whole text does", () => {
  const view = ({ text, start, end, punctuation }) => [text, start, end, punctuation];
  expect([...tasksOfText(PROSE, voiceSet, {})].map(({ segment }) => segment.tokens.map(view))).toEqual(
    [...readText(PROSE, voiceSet.get(undefined).language)].map(({ words }) => words.map(view)),
  );
});

it("does not cut inside an abbreviation of several words", async () => {
  const segmenter = new Segmenter(await loadLanguage("uk"), () => {});
  expect(
    [...segmenter.push("Сіль, хліб і т. д. тут є."), ...segmenter.end()].map(({ tokens }) => said({ words: tokens })),
  ).toEqual(["сіль хліб і так далі тут є"]);
});

it("gives the same speech from every kind of source", async () => {
  const text = "Dr. Lee paid $3.14 👍\r\nIs the café open? Yes";
  const whole = await tts.synthesize(text);
  const bytes = () => Readable.from([...Buffer.from(text)].map((byte) => Buffer.of(byte)));
  for (const source of [text.split(""), bytes(), Readable.toWeb(bytes())]) {
    const speech = await tts.synthesize(source);
    expect(speech.words).toEqual(whole.words);
    expect(Buffer.from(speech.toWav()).equals(whole.toWav())).toBe(true);
  }
});

it.each([
  ["Hello there. ", "hello there"],
  ["Ask Dr. Lee about 3.14 now! ", "ask doctor lee about three point one four now"],
  ["A heading\n\n", "a heading"],
  ["Bring pens, etc. Then ", "bring pens et cetera"],
])("speaks %j without waiting for more", async (text, words) => {
  async function* source() {
    yield text;
    await never;
  }
  expect(said((await tts.stream(source()).next()).value)).toBe(words);
});

it("reads no further than it is asked, and closes the source when the listener leaves", async () => {
  let read = 0;
  let closed = false;
  function* source() {
    try {
      for (;;) yield `Sentence ${++read} is here. `;
    } finally {
      closed = true;
    }
  }
  for await (const _ of tts.stream(source())) if (read >= 2) break;
  expect([read, closed]).toEqual([2, true]);
});

it("ends a wait for text on an abort, and cancels the source", async () => {
  const controller = new AbortController();
  let reason;
  const source = new ReadableStream({
    start: (stream) => stream.enqueue("One. And"),
    cancel(why) {
      reason = why;
    },
  });
  const stream = tts.stream(source, { signal: controller.signal });
  await stream.next();
  setTimeout(() => controller.abort("enough"), 20);
  await expect(stream.next()).rejects.toBe("enough");
  expect(reason).toBe("enough");
});

it("passes on a source's failure, and refuses what is not text", async () => {
  async function* broken() {
    yield "One. ";
    throw new Error("the line dropped");
  }
  await expect(tts.synthesize(broken())).rejects.toThrow("the line dropped");
  await expect(tts.synthesize([{ delta: "a" }])).rejects.toThrow("each piece of the text must be a string");
  await expect(tts.synthesize(7)).rejects.toThrow("must be a string");
});

it.each([
  ["word ", 1],
  ["7", 1],
  ["Dr. ", 1],
  ["$21 ", 3],
])("loses and repeats nothing in an endless run of %j", (unit, words) => {
  const tasks = [...tasksOfText(unit.repeat(5000), voiceSet, {})];
  expect(tasks.flatMap(({ segment }) => segment.tokens).length).toBe(5000 * words);
});

it("reports text that it skips, even where nothing is said", async () => {
  const heard = [];
  const { warnings, duration } = await tts.synthesize(["你", "好"], { onWarning: (warning) => heard.push(warning) });
  expect(warnings).toEqual([{ message: expect.stringContaining("Han"), start: 0, end: 2 }]);
  expect([heard, duration]).toEqual([warnings, 0]);
  expect(tts.plan("Say 你好.").warnings).toMatchObject([{ start: 4, end: 6 }]);
});
