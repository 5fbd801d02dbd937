import { readFileSync } from "node:fs";
import { PITCH_FRAME, trackPitch } from "@syntagm/signal";
import { quantile, toSemitones, wordsOf } from "@syntagm/utterance";
import { describe, expect, it } from "vitest";
import { Synthesizer } from "../synthesizer.ts";

const tts = await Synthesizer.load({ voice: "heart" });
const TEXT = "We found a yellow lemon near the old mill.";
const LEMON = 4;

const throughJson = (plan, reviver) => JSON.parse(JSON.stringify(plan), reviver);
const withoutNotes = (plan) => throughJson(plan, (key, value) => (key === "predicted" ? undefined : value));
const phonesIn = (plan, word) => wordsOf(plan.sentences[0])[word].syllables.flatMap(({ phones }) => phones);
const isSame = (a, b) => Buffer.from(a.samples.buffer).equals(Buffer.from(b.samples.buffer));

async function hear(plan, word, edit = () => {}) {
  const copy = throughJson(plan);
  phonesIn(copy, word).forEach(edit);
  const { samples, sampleRate, words, phones } = await tts.render(copy);
  const { startTime, endTime } = words[word];
  const track = trackPitch(samples, sampleRate).slice((1000 * startTime) / PITCH_FRAME, (1000 * endTime) / PITCH_FRAME);
  const own = samples.subarray(startTime * sampleRate, endTime * sampleRate);
  return {
    hz: quantile(track.filter(Boolean), 0.5),
    ms: 1000 * (endTime - startTime),
    level: 10 * Math.log10(own.reduce((sum, sample) => sum + sample ** 2, 0) / own.length),
    phones: phones.filter((phone) => phone.startTime >= startTime),
  };
}

const moveBy = (shift) => (phone) => {
  for (const point of phone.f0) point.hz = Math.round(10 * point.hz * 2 ** (shift / 12)) / 10;
};

describe.each([
  ["a plan", throughJson],
  ["a plan without notes of its predictions, as earlier releases wrote it,", withoutNotes],
])("%s", (_, stored) => {
  const plan = stored(tts.plan(TEXT));

  it.each([{}, { rate: 1.3, pitch: -2 }, { tempo: "slow", duration: "coefficients", intonation: "tilt" }])(
    "sounds as its text does if it is not edited: %o",
    async (options) => {
      const text = `${TEXT} Well, did you see it?`;
      expect(isSame(await tts.render(stored(tts.plan(text, options))), await tts.synthesize(text, options))).toBe(true);
    },
  );

  it.each([-3, 1, 4])("moves a word by %d semitones, and leaves another alone", async (shift) => {
    const [before, after] = [await hear(plan, LEMON), await hear(plan, LEMON, moveBy(shift))];
    expect(Math.abs(toSemitones(after.hz, before.hz) - shift)).toBeLessThan(0.5);
    expect(after.ms).toBeCloseTo(before.ms, 0);
    const edited = throughJson(plan);
    phonesIn(edited, LEMON).forEach(moveBy(shift));
    expect(Math.abs(toSemitones((await hear(edited, 1)).hz, (await hear(plan, 1)).hz))).toBeLessThan(0.1);
  });

  it.each([0.6, 1.2, 2])("makes a word %d times as long", async (factor) => {
    const after = await hear(plan, LEMON, (phone) => (phone.ms = Math.round(phone.ms * factor)));
    expect(Math.abs(after.ms / (await hear(plan, LEMON)).ms / factor - 1)).toBeLessThan(0.1);
  });

  it.each([170, 260])("sings a word on %d Hz", async (hz) => {
    const after = await hear(plan, LEMON, (phone) => (phone.f0 = [0, 1].map((at) => ({ at, hz }))));
    expect(Math.abs(toSemitones(after.hz, hz))).toBeLessThan(0.5);
  });

  it("gives one phone the length that is written", async () => {
    const { phones } = await hear(plan, LEMON, (phone, i) => (phone.ms = i === 1 ? 300 : phone.ms));
    expect(phones[1].endTime - phones[1].startTime).toBeCloseTo(0.3, 2);
  });
});

it("hears a change to every ms in the JSON", async () => {
  const plan = tts.plan(TEXT);
  const slower = throughJson(plan, (key, value) => (key === "ms" ? 1.25 * value : value));
  const [before, after] = [await tts.render(plan), await tts.render(slower)].map(({ words }) => words.at(-1).endTime);
  expect(Math.abs(after / before / 1.25 - 1)).toBeLessThan(0.08);
});

it("moves a word that has no points with the words around it", async () => {
  const plan = tts.plan(TEXT);
  for (const phone of phonesIn(plan, LEMON)) Object.assign(phone, { f0: [], predicted: `${phone.ms}//` });
  const higher = throughJson(plan, (key, value) => (key === "hz" ? value * 2 ** (3 / 12) : value));
  expect(toSemitones((await hear(higher, LEMON)).hz, (await hear(plan, LEMON)).hz)).toBeCloseTo(3, 0);
});

it("hears a change of level", async () => {
  const plan = tts.plan(TEXT);
  const levelAt = async (level) => (await hear(plan, LEMON, (phone) => (phone.level = level))).level;
  expect((await levelAt(2)) - (await levelAt(-1))).toBeCloseTo(3, 0);
});

it("takes nothing for an edit when another voice speaks a plan", async () => {
  const john = await Synthesizer.load({ voice: "john" });
  const plan = tts.plan(TEXT);
  const { phones } = await john.render(plan);
  const planned = wordsOf(plan.sentences[0]).flatMap((_, word) => phonesIn(plan, word));
  const exact = phones.filter(
    ({ startTime, endTime }, i) => Math.abs(1000 * (endTime - startTime) - planned[i].ms) < 1,
  );
  expect(exact.length).toBeLessThan(phones.length / 2);
});

it("hears an edit to a stored plan that none of the voice's models made", async () => {
  const plan = JSON.parse(readFileSync(new URL("../../fixtures/version-1.plan.json", import.meta.url), "utf8"));
  const before = await hear(plan, 3);
  const after = await hear(plan, 3, (phone) => {
    moveBy(3)(phone);
    phone.ms *= 1.5;
  });
  expect(Math.abs(toSemitones(after.hz, before.hz) - 3)).toBeLessThan(1);
  expect(Math.abs(after.ms / before.ms / 1.5 - 1)).toBeLessThan(0.1);
});
