import { englishPhones } from "@syntagm/language-en";
import { PAUSE } from "@syntagm/utterance";
import { CEPSTRA, CONTEXT_SLOTS, COST_TERMS, FEATURES, PITCH_FEATURE, PITCH_STEP, Slot } from "@syntagm/voice";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { MEDIAN, RATE, sentenceOf, toneInventory } from "../../voice/fixtures/tone-inventory.ts";
import { STEPS_PER_DEVIATION } from "./constants.ts";
import { Selector } from "./selector.ts";
import { GENERAL_WEIGHTS } from "./weights.ts";

const phoneSet = englishPhones();
const symbols = [PAUSE, ...phoneSet.keys()];

function voiceOf(fragments) {
  const { inventory } = toneInventory(
    symbols,
    fragments.map(({ say, ...rest }) => ({ phones: say.split(" "), ...rest })),
  );
  // Only fragments of two phones may have `places`, so each is five points.
  fragments.forEach(({ places = [] }, fragment) => {
    for (let unit = 0; unit < 2 * places.length; unit++)
      inventory.contexts[(5 * fragment + unit) * CONTEXT_SLOTS + Slot.placeInSyllable] = places[unit >> 1];
  });
  const selector = new Selector(
    { inventory, network: [], weights: GENERAL_WEIGHTS, recordings: { sampleRate: RATE } },
    phoneSet,
  );
  const select = (say, rest) => [...selector.select(sentenceOf({ phones: say.split(" "), ...rest }))];
  const phonesOf = (units) => units.map((unit) => symbols[inventory.contexts[unit * CONTEXT_SLOTS + Slot.phone]]);
  return { inventory, selector, select, phonesOf };
}

describe("the selector", () => {
  it("takes a recorded word whole", () => {
    const { select } = voiceOf([{ say: "K AE1 B" }, { say: "K AE1 T" }, { say: "B AE1 T" }]);
    expect(select("K AE1 T")).toEqual([7, 8, 9, 10, 11, 12]);
  });

  it("joins in the middle of a phone, where both diphones were recorded", () => {
    const { select } = voiceOf([{ say: "K AE1 B" }, { say: "M AE1 T" }]);
    expect(select("K AE1 T")).toEqual([0, 1, 2, 10, 11, 12]);
  });

  it("prefers the unit whose spectrum continues the last one", () => {
    const { select } = voiceOf([{ say: "K AE1 B" }, { say: "M AE1 T", cepstrum: 30 }, { say: "M AE1 T", cepstrum: 3 }]);
    expect(select("K AE1 T").slice(3)).toEqual([17, 18, 19]);
  });

  it("ends a word with a unit that ended one, and takes a coda from a coda", () => {
    const [ONSET, VOWEL, CODA, STARTS, ENDS] = [0, 4, 8, 2, 1];
    const lastUnit = (say, ...recorded) =>
      voiceOf(recorded.map((places) => ({ say, places })))
        .select(say)
        .at(-1);
    expect(lastUnit("L EY1", [ONSET + STARTS, VOWEL], [ONSET + STARTS, VOWEL + STARTS + ENDS])).toBe(8);
    expect(lastUnit("EY1 L", [VOWEL + STARTS, ONSET + ENDS], [VOWEL + STARTS, CODA])).toBe(8);
  });

  it("follows the plan's F0, but not a shift that PSOLA will add", () => {
    const { select } = voiceOf([
      { say: "AA1", period: 100 },
      { say: "AA1", period: 64 },
    ]);
    expect(select("AA1", { hz: 160 })).toEqual([0, 1]);
    expect(select("AA1", { hz: 250 })).toEqual([3, 4]);
    expect(select("AA1", { hz: 250, prosody: { pitch: 8 } })).toEqual([0, 1]);
  });

  it("speaks a phone that was never recorded as its nearest", () => {
    const { select, phonesOf } = voiceOf([{ say: "SH AA1 M K" }]);
    expect(phonesOf(select("ZH AO1 N"))).toEqual(["SH", "SH", "AA1", "AA1", "M", "M"]);
  });

  it("does without a sentence's own units when they are barred", () => {
    const { selector } = voiceOf([{ say: "K AE1 T" }, { say: "K AE1 T", period: 70 }]);
    const targets = selector.targetsOf(sentenceOf({ phones: ["K", "AE1", "T"] }));
    expect([...selector.search(targets, GENERAL_WEIGHTS, { first: 0, end: 7 })]).toEqual([7, 8, 9, 10, 11, 12]);
  });

  it("finds the path that exhaustive search finds", () => {
    // The costs are small, and there are few units, so that the beam drops nothing.
    const weights = {
      ...Object.fromEntries(COST_TERMS.map((term) => [term, 0])),
      pitch: 0.002,
      join: 0.02,
      joinSpectrum: 0.2,
    };
    const take = fc.record({ period: fc.integer({ min: 60, max: 110 }), cepstrum: fc.integer({ min: -20, max: 20 }) });
    const word = fc.integer({ min: 150, max: 270 });
    fc.assert(
      fc.property(fc.array(take, { minLength: 2, maxLength: 4 }), word, word, (takes, ...pitches) => {
        const { selector, inventory } = voiceOf(takes.map((rest) => ({ say: "AA1 AA1", ...rest })));
        const feature = (unit, index) => inventory.features[unit * FEATURES + index];
        const wanted = pitches.map((hz) => 12 * Math.log2(hz / MEDIAN));
        const costOf = (path) =>
          path.reduce((sum, unit, step) => {
            const target = 2 * weights.pitch * (feature(unit, PITCH_FEATURE) * PITCH_STEP - wanted[step >> 1]) ** 2;
            if (step === 0 || unit === path[step - 1] + 1) return sum + target;
            const jump = Math.sqrt(CEPSTRA) * Math.abs(feature(unit, 0) - feature(path[step - 1], 0));
            return sum + target + 3 * weights.join + (weights.joinSpectrum * jump) / STEPS_PER_DEVIATION;
          }, 0);
        const halves = [0, 1].map((half) => [...inventory.halves.keys()].filter((u) => inventory.halves[u] === half));
        const paths = [0, 1, 0, 1].reduce(
          (found, half) => found.flatMap((path) => halves[half].map((unit) => [...path, unit])),
          [[]],
        );
        const targets = selector.targetsOf(sentenceOf(...pitches.map((hz) => ({ phones: ["AA1"], hz }))));
        expect(costOf([...selector.search(targets, weights)])).toBeCloseTo(Math.min(...paths.map(costOf)), 2);
      }),
      { numRuns: 30 },
    );
  });

  it("finds the nearest pitch among more units than its shortlist holds, in any order", () => {
    const weights = { ...Object.fromEntries(COST_TERMS.map((term) => [term, 0])), pitch: 0.02, join: 1 };
    const periods = Array.from({ length: 50 }, (_, i) => 60 + i);
    fc.assert(
      fc.property(fc.shuffledSubarray(periods, { minLength: 26 }), fc.nat(), (recorded, choice) => {
        const { selector } = voiceOf(recorded.map((period) => ({ say: "AA1", period })));
        const wanted = choice % recorded.length;
        const targets = selector.targetsOf(sentenceOf({ phones: ["AA1"], hz: RATE / recorded[wanted] }));
        expect([...selector.search(targets, weights)]).toEqual([3 * wanted, 3 * wanted + 1]);
      }),
      { numRuns: 30 },
    );
  });

  it("never drops a phone", () => {
    const { select, inventory } = voiceOf([{ say: "S IY1" }]);
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...phoneSet.keys()), { minLength: 1, maxLength: 20 }), (phones) => {
        expect(select(phones.join(" ")).map((unit) => inventory.halves[unit])).toEqual(phones.flatMap(() => [0, 1]));
      }),
    );
  });
});
