import { copyFileSync, readFileSync } from "node:fs";
import { phonesOf } from "@syntagm/utterance";
import { readVoice } from "@syntagm/voice";
import { afterEach, expect, it, vi } from "vitest";
import { scratchFolder } from "../../../../test/scratch-folder.ts";
import { Synthesizer } from "../index.ts";
import { inOwnRange } from "../render/own-range.ts";
import { DEFAULT_VOICE, packagedVoiceUrl } from "./built-in-voices.ts";
import { loadVoice } from "./voice.ts";
import { loadVoiceSet } from "./voice-set.ts";

const SMALL = new URL("../../../voice/fixtures/version-2.voice", import.meta.url);
const OLD_PLAN = JSON.parse(readFileSync(new URL("../../fixtures/version-1.plan.json", import.meta.url), "utf8"));
const pitches = (sentence) => phonesOf(sentence).flatMap(({ phone }) => phone.f0.map(({ hz }) => hz));

const home = process.cwd();
afterEach(() => {
  process.chdir(home);
  vi.restoreAllMocks();
});

it.each([undefined, "default"])("gives heart at its own rate for the voice %s", async (voice) => {
  const [usual, named] = await Promise.all([Synthesizer.load({ voice }), Synthesizer.load({ voice: "heart" })]);
  expect(usual.voice).toMatchObject({ name: "heart", sampleRate: 24000 });
  const speech = await usual.synthesize("Yes.");
  expect(speech.sampleRate).toBe(24000);
  expect(speech.samples).toEqual((await named.synthesize("Yes.")).samples);
  expect((await usual.synthesize("Yes.", { sampleRate: 16000 })).sampleRate).toBe(16000);
});

it.each(["john", "heart", "default"])("takes %s for the built-in voice, and a path for the file", async (name) => {
  const { description } = await loadVoice(name);
  process.chdir(scratchFolder());
  copyFileSync(SMALL, name);
  expect((await loadVoice(name)).description).toEqual(description);
  expect((await loadVoice(`./${name}`)).description).toEqual(readVoice(readFileSync(SMALL)).description);
});

it("takes a language for its voice, and refuses one that the voice does not speak", async () => {
  expect((await Synthesizer.load({ language: "en-US" })).voice.name).toBe("heart");
  await expect(Synthesizer.load({ language: "de" })).rejects.toThrow(
    'language must be one of en, uk, fr, hu, not "de"',
  );
  await expect(Synthesizer.load({ language: "uk", voice: SMALL })).rejects.toThrow('speaks "en", not "uk"');
});

it("keeps one copy of a language, whoever else gives up on it", async () => {
  vi.resetModules();
  const { loadLanguage } = await import("./languages.ts");
  const controller = new AbortController();
  const [first, second] = [loadLanguage("en", { signal: controller.signal }), loadLanguage("en")];
  controller.abort();
  await expect(first).rejects.toMatchObject({ name: "AbortError" });
  expect(await second).toBe(await loadLanguage("en"));

  const voices = await loadVoiceSet({ voice: SMALL, voices: { other: "john" } });
  expect(voices.get("other").language).toBe(voices.get(undefined).language);
});

it("moves a plan to the pitch of the voice that renders it", async () => {
  const [john, small] = [await Synthesizer.load({ voice: "john" }), await loadVoice(SMALL)];
  const [sentence] = john.plan("Is it raining?").sentences;
  const { median } = (await loadVoice("john")).intonation.range;
  expect(sentence.voicePitch).toBe(median);
  const ratio = small.intonation.range.median / median;
  expect(Math.abs(Math.log2(ratio))).toBeGreaterThan(0.1);
  expect(pitches(inOwnRange(sentence, small))).toEqual(pitches(sentence).map((hz) => expect.closeTo(hz * ratio, 6)));
});

it("takes a plan with no pitch to be john's in the default voice alone", async () => {
  const [sentence] = OLD_PLAN.sentences;
  for (const source of ["john", SMALL]) expect(inOwnRange(sentence, await loadVoice(source))).toEqual(sentence);
  for (const source of ["default", DEFAULT_VOICE, packagedVoiceUrl(DEFAULT_VOICE)]) {
    const voice = await loadVoice(source);
    const higher = { ...voice, intonation: { range: { median: 220.2 } } };
    expect(pitches(inOwnRange(sentence, higher))).toEqual(pitches(sentence).map((hz) => expect.closeTo(2 * hz, 6)));
  }
});
