import { readFileSync } from "node:fs";
import { mapPhones, phonesOf, toSemitones } from "@syntagm/utterance";
import { describe, expect, it } from "vitest";
import { BASE_HZ, melodyOf, PHONE_MS, recorded } from "../../../../test/prosody/recordings.ts";
import { ENGLISH, sentence, syntagm, WORDS } from "../../../../test/prosody/sentences.ts";
import { assignIntonation, INTONATION_MODELS } from "../index.ts";
import { pitchAt } from "../melody.ts";
import { trainIntonation } from "../training.ts";

const MAMA = "M AA1.M AH0";
const statement = syntagm([MAMA, MAMA]);
const question = { ...statement, type: "yes-no-question" };
const continuation = { ...statement, type: "non-finality", boundary: "comma" };
/** The end of those phrases' melodies, and the middle of their nuclear vowel. */
const [END, NUCLEUS] = [780, 550];

const takes = (count, phrase, lastPitch) =>
  new Array(count).fill(recorded(phrase, (time) => (lastPitch * Math.max(0, time - 500)) / 300));
const statements = takes(200, statement, -3);
const speaker = (...others) => trainIntonation([...statements, ...others.flat()], ENGLISH);
const [noQuestions, threeFalling, manyFalling] = [0, 3, 30].map((count) => speaker(takes(count, question, -5)));
const fallsAtCommas = speaker(takes(60, continuation, -3), takes(30, continuation, 2));
const stored = JSON.parse(
  readFileSync(new URL("../../../../test/prosody/fixtures/version-1.models.json", import.meta.url), "utf8"),
);

/** Its speaker's questions did not rise, so the residuals cancel the language's rise. */
const version1 = {
  ...stored.intonation,
  communicative: { departures: { type: { "Q last": [0, 0, 0, 0, 0, 0, -40, -70, -130, -200] } }, variants: {} },
};

/** A language whose questions peak on the nucleus and then fall, unless no syllable is left. */
const PEAKING = {
  ...ENGLISH,
  contours: {
    ...ENGLISH.contours,
    "yes-no-question": {
      beforeNucleus: new Array(10).fill(0),
      nucleus: [0, 0, 0.5, 1, 1.5, 2, 2.4, 2.2, 0.5, -1],
      afterNucleus: new Array(10).fill(-1),
      truncatedNucleus: [0, 0, 0, 0.5, 1, 1.5, 2, 2.4, 2.4, 2.4],
    },
  },
};

describe.each(INTONATION_MODELS)("the %s model", (model) => {
  const endOf = (phrase, models) => pitchAt(melodyOf(phrase, models, { model }), END);
  const peakingPhones = (words) => {
    const timed = mapPhones(sentence(syntagm(words, { type: "yes-no-question" })), ({ symbol }) => ({
      symbol,
      ms: PHONE_MS,
    }));
    return phonesOf(assignIntonation(timed, noQuestions, PEAKING, { model, style: "neutral" })).map(({ phone }) =>
      Math.max(...phone.f0.map(({ hz }) => toSemitones(hz, BASE_HZ))),
    );
  };

  it("raises an English question when the speaker recorded none, or too few to tell", () => {
    expect(endOf(question, noQuestions)).toBeGreaterThan(4);
    expect(endOf(question, threeFalling)).toBeGreaterThan(3);
  });

  it("has an English question high before the vowel of an accented last syllable is over", () => {
    const melody = melodyOf(syntagm([MAMA, "M AA1 M"], { type: "yes-no-question" }), noQuestions, { model });
    expect(pitchAt(melody, NUCLEUS + PHONE_MS / 4)).toBeGreaterThan(3);
  });

  it("lets a question fall when the speaker's own do", () => {
    expect(endOf(question, manyFalling)).toBeLessThan(-3.5);
  });

  it("keeps the language's tail for a speaker whose questions all end in the nucleus", () => {
    const melody = melodyOf({ ...question, nucleus: 0 }, manyFalling, { model });
    expect(pitchAt(melody, END)).toBeGreaterThan(4);
  });

  it("learns continuation from the commas that were not read as full stops", () => {
    expect(endOf(continuation, fallsAtCommas)).toBeGreaterThan(1);
    expect(pitchAt(melodyOf(statement, fallsAtCommas, { model }), NUCLEUS)).toBeLessThan(0);
  });

  it.each([0, 1, 2])("peaks on nucleus %i and falls, in a language that asks so", (nucleus) => {
    const pitches = peakingPhones([MAMA, MAMA, MAMA].with(nucleus, `*${MAMA}`));
    expect(pitches.indexOf(Math.max(...pitches))).toBe(4 * nucleus + 1);
    expect(Math.max(...pitches) - pitches.at(-1)).toBeGreaterThan(3);
  });

  it("does not fall in that language when the nucleus is the last syllable", () => {
    expect(peakingPhones([MAMA, "AH0.L OW1 N"]).at(-1)).toBeGreaterThan(4);
  });

  it("raises English questions with a stored model of format 1", () => {
    for (const word of WORDS) {
      const [asked, stated] = ["yes-no-question", "finality"].map(
        (type) => melodyOf(syntagm([MAMA, word], { type }), version1, { model }).at(-1).pitch,
      );
      expect(asked - stated).toBeGreaterThan(6);
    }
  });
});
