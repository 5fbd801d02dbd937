import fc from "fast-check";
import { expect, it } from "vitest";
import { addForest, count, describe, kind, leafOf } from "./index.ts";
import { boost, growTree, tabulate } from "./training.ts";

const FEATURES = [count((item) => item.size), kind((item) => item.colour)];
const single = (items) => ({ values: Float64Array.from(items, ({ value }) => value), outputs: 1 });
const grow = (items, options) => growTree(tabulate(items, FEATURES), single(items), { minLeaf: 1, ...options });
const predict = (tree, item) => tree[leafOf(tree, describe(item, FEATURES))];
const grid = (value) =>
  Array.from({ length: 100 }, (_, at) => ({ size: at % 10, colour: Math.floor(at / 10) })).map((item) => ({
    ...item,
    value: value(item),
  }));

/** The squared error of parting the items by a key and taking each part's mean. */
function errorOf(items, keyOf) {
  return items.reduce((sum, item) => {
    const like = items.filter((other) => keyOf(other) === keyOf(item));
    return sum + (item.value - like.reduce((total, { value }) => total + value, 0) / like.length) ** 2;
  }, 0);
}

it("asks the question that exhaustive search finds", () => {
  const item = fc.record({ size: fc.nat(5), colour: fc.nat(4), value: fc.integer({ min: -99, max: 99 }) });
  fc.assert(
    fc.property(fc.array(item, { minLength: 1, maxLength: 25 }), (items) => {
      const errors = Array.from({ length: 32 }, (_, n) => [
        errorOf(items, ({ size }) => size < n),
        errorOf(items, ({ colour }) => (n >> colour) & 1),
      ]);
      const tree = grow(items, { maxLeaves: 2, numbered: true });
      expect(errorOf(items, (each) => predict(tree, each))).toBeCloseTo(Math.min(...errors.flat()), 4);
    }),
  );
});

it("recovers a rule of a threshold and a set", () => {
  const items = grid(({ size, colour }) => (size > 3 ? ([1, 4, 9].includes(colour) ? 70 : 20) : -10));
  const tree = grow(items, { maxLeaves: 3 });
  expect(items.map((item) => predict(tree, item))).toEqual(items.map(({ value }) => value));
});

it("sends a value that it never saw with the majority", () => {
  for (const odd of [-50, 50]) {
    const tree = grow(
      grid(({ colour }) => (colour === 2 ? odd : 0)),
      { maxLeaves: 2 },
    );
    expect(predict(tree, { size: 0, colour: 500 })).toBe(0);
  }
});

it("draws a thin leaf towards its parent, and makes none under the least weight", () => {
  const items = grid(({ size }) => (size === 0 ? 100 : 0));
  // The parent's mean is 10, and ten examples are half believed.
  expect(predict(grow(items, { maxLeaves: 2, priorWeight: 10 }), items[0])).toBe(55);
  expect(predict(grow(items, { maxLeaves: 2, minLeaf: 20 }), items[0])).toBe(50);
});

it("predicts zero from no examples", () => {
  expect(predict(grow([], { maxLeaves: 4 }), { size: 1, colour: 1 })).toBe(0);
});

it("gives each table of a sum its own part", () => {
  const items = grid(({ size, colour }) => 100 * (size - 4.5) + (colour % 2 ? 300 : -300));
  const tables = FEATURES.map((feature) => tabulate(items, [feature]));
  const [bySize] = boost(tables, single(items), { rounds: 12, maxLeaves: 4, minLeaf: 1, rate: 0.7, outlier: 1000 });
  for (const item of items) {
    const sum = new Float64Array(1);
    addForest(bySize, describe(item, [FEATURES[0]]), sum);
    expect(Math.abs(sum[0] - 100 * (item.size - 4.5))).toBeLessThan(10);
  }
});
