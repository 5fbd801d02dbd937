import { wordsOf } from "@syntagm/utterance";
import fc from "fast-check";
import { afterEach, beforeAll, expect, it, vi } from "vitest";
import { loadVoiceSet } from "../load/voice-set.ts";
import { planTask, tasksOfPieces, tasksOfText } from "./tasks.ts";

let voiceSet;
beforeAll(async () => {
  voiceSet = await loadVoiceSet({});
});
afterEach(() => vi.useRealTimers());

const tokensOf = (text) => text.match(/ ?\p{L}+| ?\d{1,3}| ?\S|\s/gu);
const textOf = (sentence) =>
  wordsOf(sentence)
    .map(({ text }) => text)
    .join(" ");
const never = new Promise(() => {});

/** The sentences of an eager stream whose tokens come so many milliseconds apart. */
async function listen(text, apart = 50, heldBack = 0) {
  let clock = 0;
  const now = vi.spyOn(performance, "now").mockImplementation(() => clock);
  async function* source() {
    for (const token of tokensOf(text)) {
      clock += apart;
      yield token;
    }
  }
  const sentences = [];
  for await (const task of tasksOfPieces(source(), voiceSet, { eager: true })) {
    sentences.push(planTask(task, voiceSet, {}).planned);
    clock += heldBack;
  }
  now.mockRestore();
  return sentences;
}

it("speaks the first clause as a continuation, and whole sentences once it is ahead", async () => {
  const sentences = await listen("As everyone knows, it rains, so stay in. Read, cook, or sleep, and then go out.");
  expect(sentences.map(textOf)).toEqual([
    "as everyone knows",
    "it rains so stay in",
    "read cook or sleep and then go out",
  ]);
  expect(sentences.map(({ syntagms }) => syntagms.at(-1).type)).toEqual(["non-finality", "finality", "finality"]);
});

it("keeps to whole sentences for a listener who plays each before asking for the next", async () => {
  const sentences = await listen("As everyone knows, it rains. Read, cook, or sleep. Then, go out.", 0, 5000);
  expect(sentences.map(textOf)).toEqual(["as everyone knows", "it rains", "read cook or sleep", "then go out"]);
});

it("gives the rest of a question the melody of the whole", async () => {
  const sentences = await listen("What would you like to eat for your dinner this evening?");
  expect(sentences.length).toBeGreaterThan(1);
  expect(sentences.at(-1).syntagms.at(-1).type).toBe("wh-question");
});

it.each([
  [
    "It cost $1,284,500.25 on May 5, 2020 at the shop in town.",
    /one million two hundred .* cents/,
    /may fifth twenty twenty/,
  ],
  ["We met in Portland, Oregon with Mary Ann Evans Jr. and left.", /portland oregon/, /mary ann evans junior/],
  ["Take $f(a, b) = a + b, c$ or \\(g(x, y), h\\) and then stop.", /f of a b equals a plus b c/, /g of x y h/],
])("cuts inside no number, name or formula of %j, however slowly it comes", async (text, ...wholes) => {
  const pieces = (await listen(text, 10_000)).map(textOf);
  expect(pieces.length).toBeGreaterThan(1);
  for (const whole of wholes) expect(pieces.join(" | ")).toMatch(whole);
});

it("says the same words at the same places as a stream of whole sentences", async () => {
  const parts = [
    "Dr. Lee",
    "paid $3.14",
    "we know that",
    "the old house",
    "in Paris,",
    "is there,",
    "so; then",
    "5 km",
    "e.g. this",
  ];
  const more = [
    "**very** good",
    "(as it was)",
    '"no," he said',
    "a—b",
    "it ends.",
    "Why not?",
    "\n- one",
    "\n\n",
    "x = 2, y = 3",
  ];
  const view = (sentences) => sentences.flatMap(wordsOf).map(({ text, start }) => `${text} ${start}`);
  await fc.assert(
    fc.asyncProperty(fc.array(fc.constantFrom(...parts, ...more), { minLength: 1, maxLength: 8 }), async (list) => {
      const text = list.join(" ");
      const whole = Array.from(tasksOfText(text, voiceSet, {}), (task) => planTask(task, voiceSet, {}).planned);
      expect(view(await listen(text, 10_000))).toEqual(view(whole));
    }),
    { numRuns: 60 },
  );
});

it.each([
  ["Let me check that for you.", 350],
  ["Let me see", 1050],
  ["It is 3.", 1050],
])("speaks %j when the source falls silent", async (text, patience) => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  async function* source() {
    yield text;
    await never;
  }
  const tasks = tasksOfPieces(source(), voiceSet, { eager: true });
  let end = 0;
  const all = (async () => {
    while (end < text.length) end = (await tasks.next()).value.segment.end;
  })();
  await vi.advanceTimersByTimeAsync(patience - 100);
  expect(end).toBeLessThan(text.length);
  await vi.advanceTimersByTimeAsync(100);
  await all;
});

it("does not wait for the next sentence where two run together, even if it is not eager", async () => {
  async function* source() {
    yield* tokensOf("Let me check that.The shop is");
    await never;
  }
  const { value } = await tasksOfPieces(source(), voiceSet, {}).next();
  expect(textOf(planTask(value, voiceSet, {}).planned)).toBe("let me check that");
});
