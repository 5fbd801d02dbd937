import { Synthesizer } from "@syntagm/engine";
import { loadLanguage } from "@syntagm/engine/internal";
import { writeVoice } from "@syntagm/voice";
import { beforeAll, expect, it } from "vitest";
import { plainSentence, spokenCorpus } from "../../packages/builder/src/fixtures/spoken-corpus.ts";
import { makeVoice } from "../../packages/builder/src/make-voice.ts";

const TEXT = plainSentence(0);
let corpus;
let voice;
let tts;
beforeAll(async () => {
  corpus = await spokenCorpus(8);
  // The speaker says "the" as "thee" in the first take.
  const [the] = corpus.takes[0].sentences[0].syntagms
    .flatMap(({ groups }) => groups)
    .at(-1)
    .words.slice(-2);
  the.syllables[0].phones[1].symbol = "IY0";
  voice = writeVoice(await makeVoice(corpus, await loadLanguage("en"), { name: "a", licence: "MIT", network: false }));
  tts = await Synthesizer.load({ voice });
}, 60_000);

const joinsIn = ({ trace }) => trace.units.filter(({ joined }) => joined).length;
const isRecorded = (text, options, speaker = tts) => speaker.plan(text, options).sentences[0].recorded === true;

it("gives back each recorded sentence with no join, and with the lengths that it was spoken with", async () => {
  for (const { text, phones } of corpus.takes) {
    const speech = await tts.synthesize(text, { trace: true });
    expect(joinsIn(speech)).toBe(0);
    const spoken = (phones.at(-2).end - phones[1].start) / corpus.sampleRate;
    expect(Math.abs(speech.phones.at(-2).endTime - speech.phones[1].startTime - spoken)).toBeLessThan(0.015);
  }
});

it("keeps the variant that was spoken, unless a lexicon has the word", async () => {
  const vowelOfThe = async (speaker) => (await speaker.synthesize(TEXT)).phones.at(-5).symbol;
  expect(await vowelOfThe(tts)).toBe("IY0");
  expect(await vowelOfThe(await Synthesizer.load({ voice, lexicon: { the: "/ðə/" } }))).toMatch(/^AH/);
});

it("runs on where the speaker did, whatever the commas", async () => {
  const speech = await tts.synthesize(TEXT.replace(" by", ", by"), { trace: true });
  expect(joinsIn(speech)).toBe(0);
  expect(speech.words.slice(1).map(({ startTime }) => startTime)).toEqual(
    speech.words.slice(0, -1).map(({ endTime }) => endTime),
  );
});

it("searches as usual when other prosody is asked for", async () => {
  expect(isRecorded(TEXT, { rate: 1.5, volume: -3 })).toBe(true);
  expect(isRecorded(TEXT.replace(".", "?"))).toBe(false);
  expect(isRecorded(TEXT, { style: "expressive" })).toBe(false);
  expect(isRecorded(TEXT, {}, await Synthesizer.load({ voice, prosody: "untrained" }))).toBe(false);
  for (const markup of ["<emphasis>sailor</emphasis>", 'sailor<break time="1s"/>'])
    expect(isRecorded(`<speak>${TEXT.replace("sailor", markup)}</speak>`, { ssml: true })).toBe(false);
});

it("speaks the plan of a recorded sentence as its text, and hears an edit to it", async () => {
  const stored = JSON.stringify(tts.plan(TEXT));
  const plain = await tts.render(JSON.parse(stored));
  expect(Buffer.from(plain.samples.buffer).equals(Buffer.from((await tts.synthesize(TEXT)).samples.buffer))).toBe(true);
  const slow = await tts.render(JSON.parse(stored, (key, value) => (key === "ms" ? 1.5 * value : value)));
  expect(Math.abs(slow.words.at(-1).endTime / plain.words.at(-1).endTime / 1.5 - 1)).toBeLessThan(0.1);
});
