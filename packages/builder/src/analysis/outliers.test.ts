import { expect, it } from "vitest";
import { learnNorms } from "./outliers.ts";

/** Takes of 30 phones whose gops run evenly from `low` to `high`. */
const takesFrom = (count, low, high) =>
  Array.from({ length: count }, (_, i) => {
    const gop = low + ((high - low) * i) / count;
    return { gop: 1.2 * gop, phones: Array(30).fill({ sound: 0, start: 0, end: 10, gop }) };
  });

it("finds the wrong transcripts when they are most of the corpus", () => {
  const [right, wrong] = [takesFrom(30, 1, 2.3), takesFrom(70, 4.5, 9)];
  const { isMismatched, fitsBadly } = learnNorms([...right, ...wrong]);
  expect([right.some(isMismatched), wrong.every(isMismatched), fitsBadly]).toEqual([false, true, false]);
});

it("doubts the whole corpus, and drops none of it, when no take fits well", () => {
  const takes = takesFrom(50, 3, 6);
  const { isMismatched, fitsBadly } = learnNorms(takes);
  expect([takes.some(isMismatched), fitsBadly]).toEqual([false, true]);
});

it("allows a sound that is said alone to fit a little worse than a sentence may, but not to be another sound", () => {
  const { isMismatched } = learnNorms(takesFrom(30, 1, 1.5));
  const take = (count, gop) => ({ gop, phones: Array(count).fill({ sound: 0, start: 0, end: 60, gop: 3 }) });
  expect([take(1, 4.5), take(30, 4.5), take(1, 6)].map(isMismatched)).toEqual([false, true, true]);
});
