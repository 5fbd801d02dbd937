import { expect, it } from "vitest";
import { Turns } from "./turns.ts";

it("serves those about to run out, then newcomers in order, then those with audio in hand, and none who left", async () => {
  const [turns, left, { signal }] = [new Turns(), new AbortController(), new AbortController()];
  const order: string[] = [];
  const take = (name: string, inHand?: number, until = signal) =>
    turns.take(inHand === undefined ? undefined : performance.now() + inHand, until, async () => order.push(name));
  const all = Promise.allSettled([
    turns.take(undefined, signal, () => Promise.reject(new Error("a failure passes the turn on"))),
    take("far ahead", 900_000),
    take("first newcomer"),
    take("gone", 0, left.signal),
    take("ahead", 600_000),
    take("second newcomer"),
    take("running out", 100),
  ]);
  left.abort();
  await all;
  expect(order).toEqual(["running out", "first newcomer", "second newcomer", "ahead", "far ahead"]);
});
