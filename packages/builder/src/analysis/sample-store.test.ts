import { expect, it } from "vitest";
import { Spools } from "../audio/spool.ts";
import { SampleStore } from "./sample-store.ts";

it("holds the first takes, and reads the rest back from disk in any order", () => {
  const spools = new Spools();
  const store = new SampleStore(spools, 4);
  const takes = [Int16Array.of(1, 2, 3), Int16Array.of(-4, 5), Int16Array.of(32767, -32768, 8)];
  const sources = takes.map((samples) => store.keep(samples));
  expect([2, 0, 1, 2].map((index) => sources[index]())).toEqual([takes[2], takes[0], takes[1], takes[2]]);
  expect([sources[0]() === takes[0], sources[1]() === takes[1]]).toEqual([true, false]);
  spools.close();
});
