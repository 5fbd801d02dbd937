import { type GrowOptions, growTree } from "./grow.ts";
import type { Table, Targets } from "./table.ts";
import { type Forest, leafOf, type Tree } from "./tree.ts";

/** How to grow forests. */
export interface BoostOptions extends Pick<GrowOptions, "maxLeaves" | "minLeaf" | "priorWeight" | "rate"> {
  /** How many trees each forest gets. */
  readonly rounds: number;
  /** An error beyond this pulls no harder for being larger. */
  readonly outlier: number;
}

/** A tree this small learns no more from more rows, so a large corpus gives each tree a different share of them. */
const MOST_ROWS = 25_000;

/**
 * Grows a forest for each table, all about the same rows. They take turns to add a tree that is fitted to what all
 * earlier trees leave, so that each table explains its own part. `targets.values` is left holding the errors.
 */
export function boost(tables: readonly Table[], targets: Targets, options: BoostOptions): Forest[] {
  const { values, outputs } = targets;
  const { rounds, outlier } = options;
  const length = values.length / outputs;
  const step = Math.max(1, Math.ceil(length / MOST_ROWS));
  const limited = new Float64Array(values.length);
  const forests = tables.map((): Tree[] => []);
  for (let round = 0; round < rounds; round++) {
    tables.forEach((table, level) => {
      for (let at = 0; at < values.length; at++) limited[at] = Math.max(-outlier, Math.min(outlier, values[at]!));
      const first = (round + level) % step;
      const rows = new Int32Array(Math.ceil((length - first) / step)).map((_, index) => first + index * step);
      const tree = growTree(table, { ...targets, values: limited }, { ...options, rows });
      forests[level]!.push(tree);
      for (let row = 0; row < length; row++) {
        const leaf = leafOf(tree, table.cells, row * table.ordered.length);
        for (let output = 0; output < outputs; output++) values[row * outputs + output]! -= tree[leaf + output]!;
      }
    });
  }
  return forests;
}
