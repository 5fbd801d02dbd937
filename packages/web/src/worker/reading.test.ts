import { Synthesizer } from "@syntagm/engine";
import { voiceSetOf } from "@syntagm/engine/internal";
import { beforeAll, expect, it } from "vitest";
import { Reading } from "./reading.ts";
import { Slicer } from "./slicer.ts";

const TEXT = "We left. When it rained, we ran home. Did you?";
const RATE = 24000;
const { signal } = new AbortController();

let tts: Synthesizer;
beforeAll(async () => {
  tts = await Synthesizer.load({ voice: "john" });
});

const open = (input, options = {}) => new Reading(input, voiceSetOf(tts), { ...options, signal });

async function hear(reading, course) {
  const slices = [];
  for await (const slice of new Slicer(RATE).slices(reading.parts({ rate: 1, ...course }))) slices.push(slice);
  const of = (type) =>
    slices.flatMap(({ cues }) => cues.filter((cue) => cue.type === type).map(({ detail }) => detail));
  return {
    samples: Float32Array.from(slices.flatMap(({ samples }) => [...samples])),
    words: of("word"),
    said: of("word")
      .map(({ text }) => text)
      .join(" "),
    sentences: of("sentence").map(({ index }) => index),
  };
}

it.each([
  ["a text", async () => TEXT],
  ["a stream", async () => new Blob([TEXT]).stream()],
  ["a plan", async () => tts.plan(TEXT)],
  ["finished speech", () => tts.synthesize(TEXT)],
])("jumps forwards and back in %s", async (_, make) => {
  const reading = open(await make());
  const from = (place) => hear(reading, { from: place });
  expect(await from({ sentence: 2 })).toMatchObject({ said: "did you", sentences: [2] });
  expect(await from({ offset: TEXT.indexOf("an home") })).toMatchObject({
    said: "ran home did you",
    sentences: [1, 2],
  });
  expect(await from({ offset: TEXT.indexOf(". Did") })).toMatchObject({ said: "did you", sentences: [2] });
  expect(await from({ sentence: 3 })).toMatchObject({ said: "" });
  expect(await from({ offset: TEXT.length })).toMatchObject({ said: "" });
  expect(await from({ offset: 0 })).toMatchObject({ sentences: [0, 1, 2] });
});

it("goes on from a word with the samples that the whole text has at the new rate", async () => {
  const whole = await tts.synthesize(TEXT, { rate: 1.5 * 1.2 });
  const rest = await hear(open(TEXT, { rate: 1.2 }), { rate: 1.5, from: { sentence: 1, word: 4 }, time: 7 });
  expect(rest).toMatchObject({ said: "ran home did you", sentences: [2] });
  const { startTime } = whole.words.find(({ text }) => text === "ran");
  expect(rest.words.at(-1).startTime).toBeCloseTo(7 + whole.words.at(-1).startTime - startTime, 4);
  const expected = whole.samples.subarray(Math.round(startTime * RATE));
  expect(rest.samples).toHaveLength(expected.length);
  const fade = 0.005 * RATE;
  expect(expected.findIndex((sample, i) => i >= fade && sample !== rest.samples[i])).toBe(-1);
});

it("speaks a plan at another rate", async () => {
  const reading = open(tts.plan(TEXT));
  const ratio = (await hear(reading, {})).samples.length / (await hear(reading, { rate: 2 })).samples.length;
  expect(ratio).toBeGreaterThan(1.8);
  expect(ratio).toBeLessThan(2.2);
});

it("gives a warning once, however often its sentence is made", async () => {
  const warnings = [];
  const reading = open("<speak><u>Hi</u></speak>", { ssml: true, onWarning: (warning) => warnings.push(warning) });
  await hear(reading, {});
  await hear(reading, { from: { offset: 0 } });
  expect(warnings).toHaveLength(1);
});
