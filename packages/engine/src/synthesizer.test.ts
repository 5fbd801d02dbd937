import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, it } from "vitest";
import wavefile from "wavefile";
import { SyntagmError, Synthesizer } from "./index.ts";

const TEXT = "Dr. Lee paid $3. Is it raining?";
const OLD_VOICE = new URL("../../voice/fixtures/version-1.voice", import.meta.url);
const same = (a, b) => Buffer.from(a.toWav()).equals(b.toWav());
const rms = (samples) => Math.sqrt(samples.reduce((sum, sample) => sum + sample ** 2, 0) / samples.length);

function medianPitch({ trace }) {
  return trace.f0.map(({ hz }) => hz).sort((a, b) => a - b)[trace.f0.length >> 1];
}

let tts;
let speech;
beforeAll(async () => {
  tts = await Synthesizer.load();
  speech = await tts.synthesize(TEXT, { trace: true });
});

describe("synthesize", () => {
  it("times each word, and points to its source", () => {
    expect(speech.words.map(({ text }) => text).join(" ")).toBe("doctor lee paid three dollars is it raining");
    expect(speech.sentences.map(({ start, end }) => TEXT.slice(start, end))).toEqual([
      "Dr. Lee paid $3.",
      "Is it raining?",
    ]);
    expect(TEXT.slice(speech.words[3].start, speech.words[4].end)).toBe("$3");
    const times = speech.phones.flatMap(({ startTime, endTime }) => [startTime, endTime]);
    expect([...times, speech.duration]).toEqual([...times, speech.duration].sort((a, b) => a - b));
  });

  it("has sound in its words and none between its sentences", () => {
    const between = (from, to) =>
      speech.samples.subarray(Math.round(from * speech.sampleRate), Math.round(to * speech.sampleRate));
    for (const { startTime, endTime } of speech.words) expect(rms(between(startTime, endTime))).toBeGreaterThan(0.01);
    expect(rms(between(speech.sentences[0].endTime, speech.sentences[1].startTime))).toBeLessThan(2 ** -16);
  });

  it("gives the same samples after other work, and in another instance", async () => {
    await tts.synthesize("Something else entirely, to disturb every cache.");
    expect(same(await tts.synthesize(TEXT), speech)).toBe(true);
    expect(same(await (await Synthesizer.load()).synthesize(TEXT), speech)).toBe(true);
  });

  it("changes rate, pitch, volume and sample rate by what is asked", async () => {
    expect((await tts.synthesize(TEXT, { rate: 2 })).duration / speech.duration).toBeCloseTo(0.5, 1);
    const higher = await tts.synthesize(TEXT, { pitch: 4, trace: true });
    expect(12 * Math.log2(medianPitch(higher) / medianPitch(speech))).toBeCloseTo(4, 0);
    expect(rms((await tts.synthesize(TEXT, { volume: -6 })).samples) / rms(speech.samples)).toBeCloseTo(0.5, 1);
    const resampled = await tts.synthesize(TEXT, { sampleRate: 44100 });
    expect(resampled.samples.length / 44100).toBeCloseTo(speech.duration, 3);
    expect(resampled.words.at(-1).startTime).toBeCloseTo(speech.words.at(-1).startTime, 3);
  });

  it("writes a WAV file that another reader opens", () => {
    const wav = new wavefile.WaveFile(speech.toWav());
    expect(wav.fmt).toMatchObject({ numChannels: 1, sampleRate: speech.sampleRate, bitsPerSample: 16 });
    expect(wav.getSamples(false, Int16Array)).toEqual(
      Int16Array.from(speech.samples, (sample) => Math.round(sample * 32767)),
    );
  });

  it("makes nothing of nothing", async () => {
    expect(await tts.synthesize("  ")).toMatchObject({ duration: 0, words: [] });
  });

  it.each([
    [{ rate: 9 }, "rate must be a number from 0.25 to 4, not 9"],
    [{ pitch: Number.NaN }, "pitch must be a number from -12 to 12, not NaN"],
    [{ sampleRate: 8000.5 }, "sampleRate must be a whole number"],
    [{ modify: "often" }, 'modify must be one of never, needed, always, not "often"'],
  ])("refuses %o", async (options, message) => {
    await expect(tts.synthesize(TEXT, options)).rejects.toThrow(message);
  });
});

describe("stream", () => {
  it("gives synthesize's audio and times, a sentence at a time", async () => {
    const chunks = [];
    for await (const chunk of tts.stream(TEXT)) chunks.push(chunk);
    expect(chunks.map(({ startTime }) => startTime)).toEqual([0, chunks[0].duration]);
    expect(chunks.flatMap(({ words }) => words)).toEqual(speech.words);
    expect(Float32Array.from(chunks.flatMap(({ samples }) => [...samples]))).toEqual(speech.samples);
  });

  it("stops when it is aborted", async () => {
    const controller = new AbortController();
    const stream = tts.stream(TEXT, { signal: controller.signal });
    await stream.next();
    controller.abort();
    await expect(stream.next()).rejects.toMatchObject({ name: "AbortError" });
  });
});

describe("a plan", () => {
  const storedPlan = (options) => JSON.parse(JSON.stringify(tts.plan(TEXT, options)));
  const firstPhone = (plan) => plan.sentences[0].syntagms[0].groups[0].words[0].syllables[0].phones[0];

  it("renders to what synthesize gives, after being stored", async () => {
    const options = { rate: 1.3, pitch: -2 };
    expect(same(await tts.render(storedPlan(options)), await tts.synthesize(TEXT, options))).toBe(true);
  });

  it("is heard as edited", async () => {
    const plan = storedPlan();
    firstPhone(plan).ms = 300;
    const [first] = (await tts.render(plan, { modify: "always" })).phones;
    expect(first.endTime - first.startTime).toBeCloseTo(0.3, 3);
  });

  it("gets a new melody when its type is changed", async () => {
    const plan = storedPlan();
    expect(tts.replan(plan)).toEqual(plan);
    plan.sentences[1].syntagms[0].type = "finality";
    const lastPitch = ({ sentences }) =>
      sentences[1].syntagms[0].groups
        .at(-1)
        .words.at(-1)
        .syllables.flatMap(({ phones }) => phones.flatMap(({ f0 }) => f0))
        .at(-1).hz;
    expect(12 * Math.log2(lastPitch(plan) / lastPitch(tts.replan(plan)))).toBeGreaterThan(3);
  });

  it.each([
    [
      (plan) => Object.assign(firstPhone(plan), { symbol: "Q" }),
      /words\[0\].syllables\[0\].phones\[0\].symbol must be a phone of the language, not "Q"/,
    ],
    [(plan) => Object.assign(firstPhone(plan), { ms: -1 }), /ms must be a number from 1 to 10000, not -1/],
    [
      (plan) => Object.assign(plan.sentences[1].syntagms[0], { nucleus: 9 }),
      /sentences\[1\].syntagms\[0\].nucleus must be one of 0/,
    ],
    [(plan) => Object.assign(plan, { version: 2 }), /version 2.*update Syntagm/],
    [(plan) => Object.assign(plan, { language: "uk" }), /is in "uk" but the voice speaks "en"/],
  ])("that was spoilt is refused, naming the place (%#)", async (spoil, message) => {
    const plan = storedPlan();
    spoil(plan);
    await expect(tts.render(plan)).rejects.toThrow(message);
  });
});

describe("load", () => {
  it("takes a URL, bytes or a Blob", async () => {
    const bytes = readFileSync(OLD_VOICE);
    const spoken = [];
    for (const voice of [OLD_VOICE, bytes, new Uint8Array(bytes).buffer, new Blob([bytes])]) {
      spoken.push(await (await Synthesizer.load({ voice })).synthesize("Hello."));
    }
    expect(spoken.every((one) => same(one, spoken[0]) && one.duration > 0.3)).toBe(true);
  });

  it.each([
    ["nowhere/x.voice", /cannot read nowhere\/x.voice: there is no such file/],
    ["nobody", /no voice named "nobody"/],
    ["package.json", /package.json: this is not a voice file/],
    [7, /a voice must be a path/],
  ])("refuses %s", async (voice, message) => {
    await expect(Synthesizer.load({ voice })).rejects.toThrow(message);
    await expect(Synthesizer.load({ voice })).rejects.toBeInstanceOf(SyntagmError);
  });
});

describe("files of version 1", () => {
  it("still speak: the stored plan in the stored voice", async () => {
    const plan = JSON.parse(readFileSync(new URL("../fixtures/version-1.plan.json", import.meta.url), "utf8"));
    const { words, samples } = await (await Synthesizer.load({ voice: OLD_VOICE })).render(plan);
    expect(words.map(({ text }) => text).join(" ")).toBe("well is it raining");
    expect(rms(samples)).toBeGreaterThan(0.02);
  });
});
