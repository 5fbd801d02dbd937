import { englishPhones } from "@syntagm/language-en";
import { PAUSE } from "@syntagm/utterance";
import { CONTEXT_SLOTS, Slot } from "@syntagm/voice";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { RATE, sentenceOf, toneInventory } from "../../voice/fixtures/tone-inventory.ts";
import { plainKernels } from "./kernels/plain.ts";
import { Selector } from "./selector.ts";
import { GENERAL_WEIGHTS } from "./weights.ts";

const phoneSet = englishPhones();
const symbols = [PAUSE, ...phoneSet.keys()];

function voiceOf(fragments, kernels) {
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
    kernels,
  );
  const select = (say, rest) => [...selector.select(sentenceOf({ phones: say.split(" "), ...rest }))];
  const phonesOf = (units) => units.map((unit) => symbols[inventory.contexts[unit * CONTEXT_SLOTS + Slot.phone]]);
  return { inventory, selector, select, phonesOf };
}

describe.each([
  ["SIMD", undefined],
  ["plain", plainKernels],
])("the selector, on %s kernels", (_name, kernels) => {
  it("takes a recorded word whole", () => {
    const { select } = voiceOf([{ say: "K AE1 B" }, { say: "K AE1 T" }, { say: "B AE1 T" }], kernels);
    expect(select("K AE1 T")).toEqual([7, 8, 9, 10, 11, 12]);
  });

  it("joins in the middle of a phone, where both diphones were recorded", () => {
    const { select } = voiceOf([{ say: "K AE1 B" }, { say: "M AE1 T" }], kernels);
    expect(select("K AE1 T")).toEqual([0, 1, 2, 10, 11, 12]);
  });

  it("prefers the unit whose spectrum continues the last one", () => {
    const { select } = voiceOf(
      [{ say: "K AE1 B" }, { say: "M AE1 T", cepstrum: 30 }, { say: "M AE1 T", cepstrum: 3 }],
      kernels,
    );
    expect(select("K AE1 T").slice(3)).toEqual([17, 18, 19]);
  });

  it("ends a word with a unit that ended one, and takes a coda from a coda", () => {
    const [ONSET, VOWEL, CODA, STARTS, ENDS] = [0, 4, 8, 2, 1];
    const lastUnit = (say, ...recorded) =>
      voiceOf(
        recorded.map((places) => ({ say, places })),
        kernels,
      )
        .select(say)
        .at(-1);
    expect(lastUnit("L EY1", [ONSET + STARTS, VOWEL], [ONSET + STARTS, VOWEL + STARTS + ENDS])).toBe(8);
    expect(lastUnit("EY1 L", [VOWEL + STARTS, ONSET + ENDS], [VOWEL + STARTS, CODA])).toBe(8);
  });

  it("follows the plan's F0, but not a shift that PSOLA will add", () => {
    const { select } = voiceOf(
      [
        { say: "AA1", period: 100 },
        { say: "AA1", period: 64 },
      ],
      kernels,
    );
    expect(select("AA1", { hz: 160 })).toEqual([0, 1]);
    expect(select("AA1", { hz: 250 })).toEqual([3, 4]);
    expect(select("AA1", { hz: 250, prosody: { pitch: 8 } })).toEqual([0, 1]);
  });

  it("speaks a phone that was never recorded as its nearest", () => {
    const { select, phonesOf } = voiceOf([{ say: "SH AA1 M K" }], kernels);
    expect(phonesOf(select("ZH AO1 N"))).toEqual(["SH", "SH", "AA1", "AA1", "M", "M"]);
  });

  it("does without a sentence's own units when they are barred", () => {
    const { selector } = voiceOf([{ say: "K AE1 T" }, { say: "K AE1 T", period: 70 }], kernels);
    const targets = selector.targetsOf(sentenceOf({ phones: ["K", "AE1", "T"] }));
    expect([...selector.search(targets, GENERAL_WEIGHTS, { first: 0, end: 7 })]).toEqual([7, 8, 9, 10, 11, 12]);
  });

  it("never drops a phone", () => {
    const { select, inventory } = voiceOf([{ say: "S IY1" }], kernels);
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...phoneSet.keys()), { minLength: 1, maxLength: 20 }), (phones) => {
        expect(select(phones.join(" ")).map((unit) => inventory.halves[unit])).toEqual(phones.flatMap(() => [0, 1]));
      }),
    );
  });
});
