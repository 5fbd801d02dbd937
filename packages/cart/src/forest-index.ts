import { type Address, Core } from "@syntagm/simd";
import { addForest, type Forest } from "./tree.ts";

/** What ../assembly exports. */
interface Stage {
  newForest(trees: number, features: number, columns: Address): Address;
  addTree(forest: Address, index: number, tree: Address, length: number): number;
  addSums(forest: Address, rows: Address, count: number, width: number, sums: Address): void;
}

/** Trees of one output, and for each of their features, its column in a row. */
export interface ForestOverRows {
  readonly trees: Forest;
  readonly columns: readonly number[];
}

/** Sums forests as `addForest` does, but many times as fast. */
export class ForestIndex {
  readonly #core = new Core();
  /** Each forest in the core, with those of its trees that are too large for that. */
  readonly #forests: readonly (ForestOverRows & { readonly at: Address })[];

  constructor(forests: readonly ForestOverRows[]) {
    const core = this.#core;
    const stage = core.stage<Stage>();
    this.#forests = forests.map(({ trees, columns }) => {
      const at = stage.newForest(trees.length, columns.length, core.put(new Int32Array(columns)));
      const walked = trees.filter((tree, i) => !stage.addTree(at, i, core.put(new Int32Array(tree)), tree.length));
      return { at, columns, trees: walked };
    });
    core.keep();
  }

  /** For each row of `width` bytes, the sum of all the forests' outputs. The sums last until the next call. */
  sums(rows: Uint8Array, width: number): Float64Array {
    const core = this.#core;
    const count = rows.length / width;
    core.release();
    const rowsAt = core.put(rows);
    const sums = core.view(Float64Array, core.allocate(8 * count), count).fill(0);
    for (const { at, trees, columns } of this.#forests) {
      core.stage<Stage>().addSums(at, rowsAt, count, width, sums.byteOffset);
      for (let row = 0; trees.length > 0 && row < count; row++)
        addForest(
          trees,
          Uint8Array.from(columns, (column) => rows[row * width + column]!),
          sums.subarray(row, row + 1),
        );
    }
    return sums;
  }
}
