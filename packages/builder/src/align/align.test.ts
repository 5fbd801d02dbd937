import { expect, it } from "vitest";
import { align } from "./align.ts";
import { DIMENSIONS } from "./features.ts";
import { fitMixture } from "./mixture.ts";

const sounds = [{ base: "a", manner: "vowel", voiced: true }];
const gaussian = (mean, variance) =>
  fitMixture(new Float32Array(DIMENSIONS).fill(mean), [0], 1, new Float64Array(DIMENSIONS).fill(variance));

/** Aligns a lone vowel to stretches of frames, each given as its length, the value of its features and its level. */
function alignVowel(silence, vowel, stretches) {
  const frames = stretches.flatMap(([length, value, level]) => Array(length).fill({ value, level }));
  const values = Float32Array.from(frames.flatMap(({ value }) => Array(DIMENSIONS).fill(value)));
  const levels = Float32Array.from(frames, ({ level }) => level);
  const script = [{ variants: [[0]], punctuated: true }];
  return align(script, { frames: frames.length, values }, levels, { sounds, states: [silence, vowel, vowel, vowel] })
    .phones;
}

it("aligns a word that is followed by long gated silence", () => {
  const stretches = [
    [140, 0, -100],
    [60, 10, -20],
    [140, 0, -100],
  ];
  expect(alignVowel(gaussian(0, 4), gaussian(10, 4), stretches)).toMatchObject([{ start: 140, end: 200 }]);
});

it("puts a lone vowel on the loud sound and not on a click, though silence fits that sound a little better", () => {
  const silence = Float64Array.of(...gaussian(0, 4), ...gaussian(11, 4));
  const stretches = [
    [20, 0, -70],
    [6, 10, -50],
    [20, 0, -70],
    [60, 11, -20],
    [40, 0, -70],
  ];
  expect(alignVowel(silence, gaussian(10, 4), stretches)).toMatchObject([{ start: 46, end: 106 }]);
});
