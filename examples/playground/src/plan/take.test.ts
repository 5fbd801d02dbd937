import { contourName as engineContourName } from "@syntagm/intonation";
import { COMMUNICATIVE_TYPES } from "@syntagm/utterance";
import { Synthesizer } from "syntagm";
import { beforeAll, expect, it } from "vitest";
import { vowelsOf } from "../../server/vowels.ts";
import { contourName } from "./contour-names.ts";
import { EditHistory } from "./edits.ts";
import { anchorsOf, lineThrough, targetsOf, toSemitones } from "./melody.ts";
import { phonesOf, phrasesOf, wordsOf } from "./phrases.ts";
import { makeTake } from "./take.ts";

const TEXT = "Many of our animals were running along the river.";

let tts;
let phrase;
let vowels;
beforeAll(async () => {
  vowels = await vowelsOf(".", "en");
  tts = await Synthesizer.load();
  [phrase] = phrasesOf(tts.plan(TEXT));
});

it("speaks an unedited text as the library does", async () => {
  const { speech } = await makeTake(tts, TEXT, { rate: 1.2 }, new Map(), vowels);
  expect(Buffer.from(speech.toWav()).equals((await tts.synthesize(TEXT, { rate: 1.2 })).toWav())).toBe(true);
});

it.each(["neutral", "expressive"])(
  "follows a bend that `needed` would tolerate, at a typical point of a melody in the %s style",
  async (style) => {
    const misses = [];
    for (const [index, anchor] of anchorsOf(phrase.syntagm, vowels).entries()) {
      const bend = index % 2 ? 2.5 : -2.5;
      const edits = new Map([[phrase.key, { bends: { [index]: bend } }]]);
      const { predicted, speech } = await makeTake(tts, TEXT, { style }, edits, vowels);
      const { syntagm } = phrasesOf(predicted)[0];
      const { startTime, endTime } = speech.phones[anchor.phone];
      const distance = ({ time }) => Math.abs(time - startTime - anchor.at * (endTime - startTime));
      const period = speech.trace.f0.reduce((best, next) => (distance(next) < distance(best) ? next : best));
      misses.push(Math.abs(toSemitones(period.hz) - lineThrough(syntagm, targetsOf(syntagm))(anchor) - bend));
    }
    expect(misses.sort((a, b) => a - b)[misses.length >> 1]).toBeLessThan(1.1);
  },
);

it("keeps a type through a change of settings, and drops the bends of the melody that it replaces", async () => {
  const history = new EditHistory();
  history.change(phrase.key, { bends: { 0: 3 } });
  history.change(phrase.key, { type: "yes-no-question" });
  const { plan } = await makeTake(tts, TEXT, { style: "expressive", pitch: 2 }, history.current, vowels);
  expect(plan.sentences[0].syntagms[0].type).toBe("yes-no-question");
  expect(history.current.get(phrase.key)).toEqual({ type: "yes-no-question" });
  expect(history.undo()).toEqual([phrase.key]);
  expect(history.current.get(phrase.key)).toEqual({ bends: { 0: 3 } });
});

it("puts the points on vowels, in French too", async () => {
  const french = await Synthesizer.load({ language: "fr" });
  const [{ syntagm }] = phrasesOf(french.plan("La pluie tombe bien."));
  const phones = phonesOf(wordsOf(syntagm));
  const held = anchorsOf(syntagm, await vowelsOf(".", "fr")).map(({ phone }) => phones[phone].symbol);
  expect([...new Set(held)]).toEqual(["a", "i", "ɔ̃", "ɛ̃"]);
});

it("keeps a phrase's key when words are added before it, and tells repeats apart", () => {
  const keys = (text) => phrasesOf(tts.plan(text)).map(({ key }) => key);
  expect(keys("It rains hard. We run. We run.").slice(1)).toEqual(keys("It rains. We run. We run.").slice(1));
  expect(new Set(keys("We run. We run.")).size).toBe(2);
});

it("names contours as the engine does", () => {
  const syntagms = COMMUNICATIVE_TYPES.map((type) => ({ ...phrase.syntagm, type }));
  expect(syntagms.map(contourName)).toEqual(syntagms.map(engineContourName));
});
