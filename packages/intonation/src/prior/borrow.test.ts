import { toSemitones } from "@syntagm/utterance";
import { describe, expect, it } from "vitest";
import { recorded } from "../../../../test/prosody/recordings.ts";
import { ENGLISH, syntagm } from "../../../../test/prosody/sentences.ts";
import { assignIntonation, INTONATION_MODELS } from "../index.ts";
import { trainIntonation } from "../training.ts";

const statement = syntagm(["M AA1.M AH0", "M AA1.M AH0"]);
const question = { ...statement, type: "yes-no-question" };
const takes = (count, phrase, lastPitch) =>
  new Array(count).fill(recorded(phrase, (time) => (lastPitch * Math.max(0, time - 500)) / 300));
const statements = takes(100, statement, -3);

/** Its questions fall, unlike the language's contour, so that the two can be told apart. */
const falling = takes(30, question, -5);
const lender = { models: trainIntonation([...statements, ...falling], ENGLISH), sentences: falling };

function endingOf(models, [sentence], model) {
  const [{ groups }] = assignIntonation(sentence, models, ENGLISH, { model, style: "neutral" }).syntagms;
  return toSemitones(groups.at(-1).words.at(-1).syllables.at(-1).phones.at(-1).f0.at(-1).hz, models.range.median);
}

describe("a speaker with a lender", () => {
  const [alone, lent] = [undefined, lender].map((one) => trainIntonation(statements, ENGLISH, one));

  it.each(INTONATION_MODELS)("asks as the lender would in their range, by %s", (model) => {
    expect(endingOf(alone, falling, model)).toBeGreaterThan(1);
    expect(
      Math.abs(endingOf(lent, falling, model) - endingOf({ ...lender.models, range: lent.range }, falling, model)),
    ).toBeLessThan(1);
  });

  it("keeps their own range and statements", () => {
    expect(lent.range).toEqual(alone.range);
    expect(Math.abs(endingOf(lent, statements) - endingOf(alone, statements))).toBeLessThan(0.3);
  });

  it("borrows nothing of a type that they recorded often enough", () => {
    const own = [...statements, ...takes(30, question, 4)];
    expect(trainIntonation(own, ENGLISH, lender)).toEqual(trainIntonation(own, ENGLISH));
  });
});
