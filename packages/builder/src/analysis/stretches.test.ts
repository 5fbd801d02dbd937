import { expect, it } from "vitest";
import { judgeTakes } from "./judge-takes.ts";
import { learnNorms } from "./outliers.ts";

const RATE = 16000;
/** A take with a phone every 100 ms, of which those from `first` up to `last` are unlike their transcript. */
function takeOf(seconds, { first = 0, last = 0, count = 10 * seconds, gop = last > first ? 9 : 1.5 } = {}) {
  const phones = Array.from({ length: count }, (_, i) => ({
    sound: 0,
    start: 20 * i,
    middle: 20 * i + 10,
    end: 20 * i + 20,
    gop: i >= first && i < last ? 9 : 1,
  }));
  const analysis = { phones, gop, worstFrame: 20 * first + 80 };
  return { offset: 0, readSamples: () => new Int16Array(seconds * RATE), analysis };
}

function judge(take) {
  const norms = learnNorms([take, ...Array.from({ length: 20 }, () => takeOf(3))].map(({ analysis }) => analysis));
  const [{ fault, take: judged }] = judgeTakes([take], norms, RATE);
  return { fault, suspects: judged.phones.flatMap(({ suspect }, i) => (suspect ? [i] : [])) };
}

it("keeps a long take with a slip, without the phones in and beside the slip", () => {
  const { fault, suspects } = judge(takeOf(30, { first: 100, last: 120 }));
  expect(fault).toBeUndefined();
  expect([suspects[0], suspects.at(-1), suspects.length]).toEqual([91, 128, 38]);
});

it("leaves out the phones beside a pause that holds words", () => {
  const { fault, suspects } = judge(takeOf(30, { first: 100, gop: 9 }));
  expect([fault, suspects[0], suspects.at(-1)]).toEqual([undefined, 96, 111]);
});

it.each([
  ["a short take with a slip", takeOf(14, { first: 100, last: 110 })],
  ["a long take with another's transcript", takeOf(30, { last: 300 })],
  ["a long take whose transcript stops early", takeOf(30, { count: 120, first: 200, gop: 9 })],
])("drops %s", (_name, take) => {
  expect(judge(take).fault).toMatch(/does not match/);
});
