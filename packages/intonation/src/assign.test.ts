import { COMMUNICATIVE_TYPES, mapPhones, phonesOf } from "@syntagm/utterance";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { melodyOf, PHONE_MS, planOf, recorded } from "../../../test/prosody/recordings.ts";
import { anySyntagm, anyWords, ENGLISH, sentence, syntagm } from "../../../test/prosody/sentences.ts";
import { assignIntonation, INTONATION_MODELS, INTONATION_STYLES, untrainedIntonation } from "./index.ts";
import { pitchAt } from "./melody.ts";
import { trainIntonation } from "./training.ts";

const MAMA = "M AA1.M AH0";
const corpus = (takes, pitch, types = COMMUNICATIVE_TYPES) =>
  trainIntonation(
    fc
      .sample(anyWords, takes)
      .map((words, take) => recorded(syntagm(words, { type: types[take % types.length] }), pitch)),
    ENGLISH,
  );
/** A speaker who recorded nothing but level statements. */
const monotonous = corpus(80, () => 0, ["finality"]);
const voices = [
  monotonous,
  corpus(100, (time) => time / 500),
  ...[1, 5].map((takes) => corpus(takes, (time) => 4 * Math.sin(time / 90))),
];
const pair = syntagm([MAMA, MAMA], { type: "non-finality" });
const twoAccents = (time) => 2 * Math.cos((2 * Math.PI * (time - 150)) / 400) - time / 400;
const pairReader = trainIntonation(new Array(400).fill(recorded(pair, twoAccents)), ENGLISH);

describe.each(INTONATION_MODELS)("the %s model", (model) => {
  // The voices are passed by number, which keeps a failure's report short.
  const anyReader = fc.tuple(fc.nat(voices.length - 1), fc.constantFrom(...INTONATION_STYLES)).map(
    ([voice, style]) =>
      (phrase) =>
        melodyOf(phrase, voices[voice], { model, style }),
  );

  it("gives any syntagm ordered targets that a voice can reach, even from one take", () => {
    fc.assert(
      fc.property(anySyntagm, anyReader, (phrase, read) => {
        const melody = read(phrase);
        expect(melody.length).toBeGreaterThan(0);
        expect(melody.every(({ time }, index) => time > (melody[index - 1]?.time ?? -1))).toBe(true);
        expect(melody.every(({ pitch }) => Math.abs(pitch) < 16)).toBe(true);
      }),
    );
  });

  it("raises a question within its last syllable when that is the nucleus", () => {
    const melody = melodyOf(syntagm([MAMA, "K AE1 T"], { type: "yes-no-question" }), monotonous, { model });
    expect(pitchAt(melody, 580) - pitchAt(melody, 500)).toBeGreaterThan(3);
  });

  it("lets a wh-question fall from its nucleus", () => {
    fc.assert(
      fc.property(anyWords, (words) => {
        const melody = melodyOf(syntagm(words, { type: "wh-question" }), monotonous, { model });
        const nucleusStart = phonesOf(sentence(syntagm(words.slice(0, -1)))).length * PHONE_MS;
        const peak = Math.max(...melody.filter(({ time }) => time >= nucleusStart).map(({ pitch }) => pitch));
        expect(peak - melody.at(-1).pitch).toBeGreaterThan(2);
      }),
    );
  });

  it("gives the word with emphasis the highest peak", () => {
    fc.assert(
      fc.property(anyWords, fc.nat(), anyReader, (words, place, read) => {
        const focus = place % words.length;
        const phrase = syntagm(words.with(focus, `*${words[focus]}`));
        const peak = read(phrase).reduce((a, b) => (b.pitch > a.pitch ? b : a));
        expect(phonesOf(sentence(phrase))[Math.floor(peak.time / PHONE_MS)].within.groupIndex).toBe(focus);
      }),
    );
  });

  it("keeps the marked types apart, though the speaker recorded none", () => {
    const melodies = COMMUNICATIVE_TYPES.map((type) =>
      melodyOf(syntagm([MAMA, MAMA], { type }), monotonous, { model }),
    );
    for (const [index, a] of melodies.entries()) {
      for (const b of melodies.slice(index + 1)) {
        expect(Math.max(...a.map(({ time, pitch }) => Math.abs(pitch - pitchAt(b, time))))).toBeGreaterThan(0.6);
      }
    }
  });

  it("learns a speaker's two accents, and moves more in the expressive style", () => {
    const [neutral, expressive] = INTONATION_STYLES.map((style) => melodyOf(pair, pairReader, { model, style }));
    for (const time of [150, 350, 550, 750])
      expect(Math.abs(pitchAt(neutral, time) - twoAccents(time))).toBeLessThan(0.8);
    const fall = (melody) => pitchAt(melody, 550) - pitchAt(melody, 350);
    expect(fall(expressive)).toBeGreaterThan(1.1 * fall(neutral));
  });

  it("plans a sentence with no words", () => {
    expect(assignIntonation(sentence(), monotonous, ENGLISH, { model, style: "neutral" }).syntagms).toEqual([]);
  });

  it("is named in the error when the voice lacks it", () => {
    expect(() => planOf(syntagm([MAMA]), { range: monotonous.range }, { model })).toThrow(
      `no intonation model "${model}"`,
    );
  });
});

it("stores every model as plain JSON", () => {
  expect(JSON.parse(JSON.stringify(voices))).toEqual(voices);
});

it("learns the level of sounds, of words and of the sentence's end", () => {
  const phrase = syntagm([MAMA, MAMA, MAMA]);
  const truth = phonesOf(sentence(phrase)).map(
    ({ phone, within }) =>
      (phone.symbol === "M" ? -4 : 2) + 3 * within.syllable.stress - (within.groupIndex === 2 ? 5 : 0),
  );
  const take = mapPhones(
    recorded(phrase, () => 0),
    (phone, index) => ({ ...phone, level: truth[index] }),
  );
  const models = trainIntonation(new Array(100).fill(take), ENGLISH);
  const levels = (voice, model) => phonesOf(planOf(phrase, voice, { model })).map(({ phone }) => phone.level);
  expect(levels(models, "superpositional")).toEqual(truth.map((level) => expect.closeTo(level, 0)));
  expect(levels(models, "communicative")[0]).toBeUndefined();
  expect(levels(untrainedIntonation(models.range))[0]).toBeUndefined();
});
