import { Synthesizer } from "@syntagm/engine";
import { voiceSetOf } from "@syntagm/engine/internal";
import { beforeAll, expect, it } from "vitest";
import { Reading } from "./reading.ts";
import { Slicer } from "./slicer.ts";

let tts: Synthesizer;
beforeAll(async () => {
  tts = await Synthesizer.load();
});

const LONG = "When the rain had stopped, and the road was dry again, we walked down to the harbour. Nobody came.";
const MARKED =
  '<speak><mark name="a"/>One,<mark name="b"/><break time="1s"/><mark name="c"/>two.<mark name="d"/></speak>';
const { signal } = new AbortController();
const partsOf = (...args) => new Reading(...args).parts();

it.each([
  [LONG, 44100, {}],
  [LONG, 48000, { rate: 1.7, pitch: 3, modify: "always" }],
  ["Yes, no, perhaps?", 16000, {}],
  [MARKED, 22050, { ssml: true }],
])("slices %j at %i Hz into the engine's own samples, with each cue once and in place", async (text, rate, options) => {
  const whole = await tts.synthesize(text, { ...options, sampleRate: rate });
  const samples = new Float32Array(whole.samples.length);
  const cues = [];
  let at = 0;
  for await (const slice of new Slicer(rate).slices(partsOf(text, voiceSetOf(tts), { ...options, signal }))) {
    cues.push(...slice.cues.map((cue) => ({ ...cue, time: (at + cue.frame) / rate })));
    samples.set(slice.samples, at);
    at += slice.samples.length;
  }
  expect(at).toBe(whole.samples.length);
  expect(samples.findIndex((sample, i) => sample !== whole.samples[i])).toBe(-1);
  for (const type of ["sentence", "word", "phone", "mark"]) {
    const expected = whole[`${type}s`].map(({ startTime, time = startTime }) => expect.closeTo(time, 3));
    expect(cues.filter((cue) => cue.type === type).map(({ time }) => time)).toEqual(expected);
  }
});

it("sends the first phrase of a long sentence ahead", async () => {
  const { value } = await partsOf(LONG, voiceSetOf(tts), { signal }).next();
  expect(value.words.map(({ text }) => text).join(" ")).toBe("when the rain had stopped");
});

it("leaves nothing of a cancelled utterance in the next", async () => {
  const slicer = new Slicer(48000);
  const first = async (text) => (await slicer.slices(partsOf(text, voiceSetOf(tts), { signal })).next()).value.samples;
  const alone = await first("Hello there.");
  await first(LONG);
  expect(Buffer.from((await first("Hello there.")).buffer).equals(Buffer.from(alone.buffer))).toBe(true);
});
