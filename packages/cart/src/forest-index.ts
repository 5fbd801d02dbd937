import { type Address, Core } from "@syntagm/simd";
import { addForest, type Forest } from "./tree.ts";

/** What ../assembly exports. */
interface Stage {
  newForest(trees: number, features: number): Address;
  addTree(forest: Address, index: number, tree: Address, length: number): number;
  sumForest(forest: Address, row: Address): number;
}

/** Sums forests of one output as `addForest` does, but many times as fast. */
export class ForestIndex {
  /** Where `describe` is to write the features before each `sum`. */
  readonly row: Uint8Array;
  readonly #stage: Stage;
  /** Each forest in the core, and those of its trees that are too large for that. */
  readonly #forests: readonly { readonly at: Address; readonly walked: Forest }[];

  constructor(forests: readonly { readonly trees: Forest; readonly features: number }[]) {
    const core = new Core();
    const stage = core.stage<Stage>();
    this.#stage = stage;
    this.#forests = forests.map(({ trees, features }) => {
      const at = stage.newForest(trees.length, features);
      return {
        at,
        walked: trees.filter((tree, i) => !stage.addTree(at, i, core.put(new Int32Array(tree)), tree.length)),
      };
    });
    const width = Math.max(...forests.map(({ features }) => features));
    this.row = core.view(Uint8Array, core.allocate(width), width);
  }

  /** The sum of one forest's outputs for the features in `row`. */
  sum(forest: number): number {
    const { at, walked } = this.#forests[forest]!;
    const sum = this.#stage.sumForest(at, this.row.byteOffset);
    if (walked.length === 0) return sum;
    const sums = Float64Array.of(sum);
    addForest(walked, this.row, sums);
    return sums[0]!;
  }
}
