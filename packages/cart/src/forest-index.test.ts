import fc from "fast-check";
import { expect, it } from "vitest";
import { VALUES } from "./features.ts";
import { ForestIndex } from "./forest-index.ts";
import { addForest, LEAF } from "./tree.ts";

const FEATURES = 4;

function treeOf(leaves, next) {
  if (leaves === 1) return [LEAF, (next() % 200) - 100];
  const yesLeaves = 1 + (next() % (leaves - 1));
  const yes = treeOf(yesLeaves, next);
  return [next() % FEATURES, next(), yes.length, ...yes, ...treeOf(leaves - yesLeaves, next)];
}

it("sums a forest as walking its trees does, whatever their size", () => {
  const sizes = fc.array(fc.oneof(fc.integer({ min: 1, max: 40 }), fc.constantFrom(32, 33)), { maxLength: 10 });
  const rows = fc.array(fc.uint8Array({ minLength: FEATURES, maxLength: FEATURES, max: VALUES - 1 }));
  fc.assert(
    fc.property(sizes, fc.infiniteStream(fc.noBias(fc.nat())), rows, (sizes, numbers, rows) => {
      const forest = sizes.map((leaves) => treeOf(leaves, () => numbers.next().value));
      const index = new ForestIndex([{ trees: forest, columns: [3, 2, 1, 0] }]);
      const sums = index.sums(Uint8Array.from(rows.flatMap((row) => [...row].reverse())), FEATURES);
      const walked = new Float64Array(rows.length);
      for (const [i, row] of rows.entries()) addForest(forest, row, walked.subarray(i, i + 1));
      expect(sums).toEqual(walked);
    }),
  );
});
