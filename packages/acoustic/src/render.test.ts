import { PITCH_FRAME, trackPitch } from "@syntagm/signal";
import { Core } from "@syntagm/simd";
import { phonesOf, phraseOf } from "@syntagm/utterance";
import { PLAIN_TOOLS, RecordingReader } from "@syntagm/voice";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { MEDIAN, RATE, sentenceOf, toneInventory } from "../../voice/fixtures/tone-inventory.ts";
import { MODIFY_MODES, renderUnits as renderPhrase } from "./render.ts";

const phones = ["a", "a", "a"];
const OUTPUT_GAIN = 10 ** (3 / 20);
/** Three fragments of seven points: at 200 Hz; at 222 Hz and half as loud; at 200 Hz and near full scale. */
const { inventory, audio } = toneInventory(
  ["#", "a"],
  [{ phones }, { phones, period: 72, gain: 0.15 }, { phones, gain: 1.4 }],
);
/** A source whose codec stores each sample as it is, in a packet of its own, so that it gives no more than it is asked for. */
async function sourceOf(recording) {
  const recordings = { sampleRate: RATE, packetSamples: 1, packetOffsets: new Int32Array(recording.length + 1) };
  const decode = (_, first, end, samples) => !samples.set(recording.subarray(first, end));
  const codec = { reach: () => [0, 0], start: async () => decode };
  return {
    sampleRate: RATE,
    reader: await RecordingReader.of({ inventory, recordings }, PLAIN_TOOLS, new Core(), codec),
  };
}
const source = await sourceOf(audio);

function renderUnits(sentence, units, from, modify) {
  const request = { modify, lead: sentence.lead, trace: true };
  const rendering = renderPhrase(phraseOf(phonesOf(sentence), MEDIAN), units, from, request);
  return { ...rendering, samples: rendering.samples.slice() };
}

const WHOLE = [0, 1, 2, 3, 4, 5];
const JOINED = [0, 1, 2, 10, 11, 12];
const reflecting = { ...source, reflections: true };
const render = (units, modify, word, from = source) =>
  renderUnits(sentenceOf({ phones, ...word }), Int32Array.from(units), from, modify);
const peak = (samples) => samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
const f0Of = (samples) => [...trackPitch(samples, RATE).subarray(40 / PITCH_FRAME, -40 / PITCH_FRAME)];
const periodsOf = ({ pulses }) => pulses.filter((_, i) => i % 2 === 1);
const largestChange = (values) =>
  Math.max(...values.slice(1).map((value, i) => Math.abs(Math.log2(value / values[i]))));

function expectPitch(samples, hz) {
  for (const found of f0Of(samples)) expect(Math.abs(found / hz - 1)).toBeLessThan(0.015);
}

describe("renderUnits", () => {
  it.each(MODIFY_MODES)("copies units that already fit, sample for sample (%s)", (modify) => {
    const { samples } = render(WHOLE, modify);
    const start = inventory.marks[inventory.pointMarks[0]];
    expect(samples.length).toBe(4800);
    for (let i = 80; i < samples.length - 240; i++) expect(samples[i]).toBeCloseTo(audio[start + i] * OUTPUT_GAIN, 5);
  });

  it.each([-4, 4])("shifts by %d semitones and keeps the length", (pitch) => {
    const hz = 200 * 2 ** (pitch / 12);
    const { samples } = render(WHOLE, "needed", { hz, prosody: { pitch } });
    expect(samples.length).toBe(4800);
    expectPitch(samples, hz);
  });

  it.each([0.7, 1.5])("stretches to %d times the length and keeps the pitch", (factor) => {
    const { samples } = render(WHOLE, "needed", { ms: 100 * factor, prosody: { rate: 1 / factor } });
    expect(samples.length).toBe(4800 * factor);
    expectPitch(samples, 200);
  });

  it("leaves a unit alone when it is near its target, unless told always to fit it", () => {
    const target = { hz: 215, ms: 80 };
    expect(render(WHOLE, "needed", target).samples).toEqual(render(WHOLE, "never", target).samples);
    const { samples, ends } = render(WHOLE, "always", target);
    expect([ends[1], ends[3], ends[5]]).toEqual([1280, 2560, 3840]);
    expectPitch(samples, 215);
  });

  it("lengthens a voiced phone that is too short", () => {
    expect(render(WHOLE, "needed", { ms: 144 }).samples.length).toBe(3 * 16 * 120);
  });

  it("does not repeat breathy periods to lengthen a phone, unless told always to fit it", async () => {
    const noise = fc.sample(fc.integer({ min: -100, max: 100 }), { numRuns: audio.length, seed: 1, unbiased: true });
    const breathy = audio.map((sample, i) => sample + noise[i] / 1000);
    const from = await sourceOf(breathy);
    const lengthWith = (modify) =>
      renderUnits(sentenceOf({ phones, ms: 144 }), Int32Array.from(WHOLE), from, modify).samples.length;
    expect(lengthWith("needed")).toBeLessThan(1.02 * 4800);
    expect(lengthWith("always")).toBe(3 * 16 * 144);
  });

  it("pulls a unit towards a far target, and all the way for emphasis", () => {
    const hz = 200 * 2 ** (7 / 12);
    expectPitch(render(WHOLE, "needed", { hz }).samples, 200 * 2 ** (2 / 12));
    expectPitch(render(WHOLE, "needed", { hz, emphasis: "strong" }).samples, hz * 2 ** (-0.4 / 12));
    expectPitch(render(WHOLE, "never", { hz }).samples, 200);
  });

  it("takes more time from a long phone than from a short one in fast speech", () => {
    const sentence = sentenceOf(
      { phones: ["a"], ms: 10, prosody: { rate: 3 } },
      { phones: ["a"], ms: 120, prosody: { rate: 3 } },
    );
    const [needed, always] = ["needed", "always"].map(
      (modify) => renderUnits(sentence, Int32Array.of(0, 1, 2, 3), source, modify).ends,
    );
    // Both recordings last 100 ms. They are first brought near enough to their targets of 30 and 360 ms.
    // The long one grows by two fifths, and no more.
    const [short, long] = [(16 * 30 * 1.7) / 3, (16 * 140) / 3];
    expect(needed[3]).toBe(Math.round(short + long));
    expect(needed[1]).toBeGreaterThan(1.2 * short);
    expect([always[1], always[3]]).toEqual([160, 2080]);
  });

  it("spreads a jump in pitch over many periods", () => {
    expect(12 * largestChange(periodsOf(render(JOINED, "never")))).toBeGreaterThan(1.5);
    expect(12 * largestChange(periodsOf(render(JOINED, "needed")))).toBeLessThan(0.35);
  });

  it.each(MODIFY_MODES)("spreads a 6 dB jump in level (%s)", (modify) => {
    const { samples, pulses } = render(JOINED, modify);
    const peaks = pulses
      .filter((_, i) => i % 2 === 0)
      .map((time) => peak(samples.subarray(time, time + 40)))
      .slice(2, -4);
    expect(6 * largestChange(peaks)).toBeLessThan(1.5);
  });

  it("adds faint reflections if the voice asks for them, unless told never to modify", () => {
    // The second piece is the first one's twin, so that nothing else is changed.
    const twins = [0, 1, 2, 1, 2, 3];
    const [dry, wet] = ["never", "needed"].map((modify) => render(twins, modify, {}, reflecting).samples);
    expect(render(twins, "needed").samples).toEqual(dry);
    const power = (samples) => samples.reduce((sum, sample) => sum + sample ** 2, 0);
    const level = 10 * Math.log10(power(wet.map((sample, i) => sample - dry[i])) / power(dry));
    expect(level).toBeGreaterThan(-34);
    expect(level).toBeLessThan(-24);
    expect(wet.subarray(0, 128)).toEqual(dry.subarray(0, 128));
  });

  it("keeps reflections out of a pause, and out of a word that is turned right down", () => {
    const after = (first, second) => {
      const sentence = sentenceOf({ phones: ["a", "a"], ...first }, { phones: ["a"], ...second });
      return renderUnits(sentence, Int32Array.from(JOINED), reflecting, "needed");
    };
    const paused = after({ pause: 200 }, {});
    expect(peak(paused.samples.subarray(paused.ends[3], paused.starts[4]))).toBe(0);
    const hushed = after({}, { prosody: { volume: -120 } });
    expect(peak(hushed.samples.subarray(hushed.starts[4] + 480))).toBeLessThan(1e-5);
  });

  it("brings phones to the level that the plan gives", () => {
    const { samples } = render(WHOLE, "always", { level: -2 });
    const power = samples.subarray(800, 4000).reduce((sum, sample) => sum + sample ** 2, 0) / 3200;
    expect(10 * Math.log10(power)).toBeCloseTo(-22, 1);
  });

  it("fades in and out by a Hann window", () => {
    const { samples } = render(WHOLE, "never");
    const start = inventory.marks[inventory.pointMarks[0]];
    const expectGain = (i, gain) => expect(samples[i]).toBeCloseTo(audio[start + i] * OUTPUT_GAIN * gain, 4);
    for (let i = 0; i < 80; i++) expectGain(i, Math.sin((Math.PI * i) / 160) ** 2);
    for (let i = 1; i <= 240; i++) expectGain(4800 - 241 + i, Math.cos((Math.PI * i) / 480) ** 2);
  });

  it("gives pauses their exact length", () => {
    const sentence = { ...sentenceOf({ phones: ["a"], pause: 250 }, { phones: ["a"], pause: 100 }), lead: 50 };
    const { samples, starts, ends } = renderUnits(sentence, Int32Array.of(0, 1, 4, 5), source, "needed");
    expect([starts[0], starts[2] - ends[1], samples.length - ends[3]]).toEqual([800, 4000, 1600]);
    expect(peak(samples.subarray(ends[1], starts[2]))).toBe(0);
  });

  it("makes finite sound that never clips, starts and ends at rest, from any units and requests", () => {
    const unit = fc.constantFrom(0, 2, 4, 7, 9, 11, 14, 16, 18);
    const between = (min, max) => fc.double({ min, max, noNaN: true });
    const word = fc.record({
      ms: between(1, 400),
      hz: between(20, 2000),
      prosody: fc.record({ rate: between(0.25, 4), pitch: between(-12, 12), volume: between(-60, 12) }),
    });
    fc.assert(
      fc.property(
        fc.array(unit, { minLength: 6, maxLength: 6 }),
        word,
        fc.constantFrom(...MODIFY_MODES),
        (units, request, modify) => {
          const { samples, starts, ends } = render(
            units.map((first, i) => first + (i & 1)),
            modify,
            request,
            reflecting,
          );
          expect(peak(samples)).toBeLessThan(0.9);
          expect(Math.abs(samples[0]) + Math.abs(samples.at(-1))).toBeLessThan(1e-9);
          expect([...starts, samples.length]).toEqual([0, ...ends]);
          expect([...ends]).toEqual([...ends.toSorted()]);
        },
      ),
      { numRuns: 300 },
    );
  });
});
