// Sums a forest without walking its trees, whose branches a processor cannot predict. Each feature's value rules out some
// leaves of each tree, and the first leaf that is left is the one that a walk would reach.
import { addressOf, newRecord, newValues, newZeros, Values } from "../../simd/assembly/arrays";

/** A set of a tree's leaves is the bits of one number. */
const MOST_LEAVES = 32;
/** A feature's values are the bits of a question's mask. */
const VALUES = 32;
/** How many numbers a question takes in a tree, and a leaf. ../src/tree.ts describes them. */
const QUESTION = 3;
const LEAF = 2;

@unmanaged
class Forest {
  /** Padded to a multiple of four. */
  trees: i32;
  features: i32;
  /** For each feature and value, the leaves of each tree that it rules out. */
  ruledOut: Values<u32>;
  outputs: Values<i32>;
}

export function newForest(trees: i32, features: i32): Forest {
  const forest = newRecord<Forest>();
  forest.trees = (trees + 3) & ~3;
  forest.features = features;
  forest.ruledOut = newZeros<u32>(features * VALUES * forest.trees);
  forest.outputs = newZeros<i32>(MOST_LEAVES * forest.trees);
  return forest;
}

/** Adds a tree of one output. If it is too large or damaged, it counts for nothing, and the result is false. */
export function addTree(forest: Forest, index: i32, tree: Values<i32>, length: i32): bool {
  const outputs = forest.outputs.from(index * MOST_LEAVES);
  // The questions whose "yes" subtree has not ended yet, each with its first leaf.
  const open = newValues<i32>(length);
  for (let at = 0, depth = 0, leaves = 0; at + LEAF <= length; ) {
    if (tree[at] >= 0) {
      open[depth++] = at;
      open[depth++] = leaves;
      at += QUESTION;
      continue;
    }
    outputs[leaves++] = tree[at + 1];
    at += LEAF;
    if (depth === 0) return true;
    const yesLeaves = (-1 << open[--depth]) & ~(-1 << leaves);
    const question = open[--depth];
    if (leaves === MOST_LEAVES || tree[question] >= forest.features || question + QUESTION + tree[question + 2] !== at)
      break;
    const column = forest.ruledOut.from(tree[question] * VALUES * forest.trees + index);
    for (let value = 0; value < VALUES; value++)
      column[value * forest.trees] |= (tree[question + 1] >>> value) & 1 ? 0 : yesLeaves;
  }
  memory.fill(addressOf(outputs), 0, 4 * MOST_LEAVES);
  return false;
}

function outputOf(forest: Forest, tree: i32, leaves: i32): f64 {
  return forest.outputs[tree * MOST_LEAVES + (ctz(leaves) & (MOST_LEAVES - 1))];
}

export function sumForest(forest: Forest, row: Values<u8>): f64 {
  const trees = forest.trees;
  let sum = 0.0;
  for (let tree = 0; tree < trees; tree += 4) {
    const ruledOut = forest.ruledOut.from(tree);
    let out = i32x4.splat(0);
    for (let feature = 0; feature < forest.features; feature++)
      out = v128.or(out, v128.load(ruledOut.at((feature * VALUES + <i32>row[feature]) * trees)));
    const left = v128.not(out);
    sum +=
      outputOf(forest, tree, i32x4.extract_lane(left, 0)) + outputOf(forest, tree + 1, i32x4.extract_lane(left, 1));
    sum +=
      outputOf(forest, tree + 2, i32x4.extract_lane(left, 2)) + outputOf(forest, tree + 3, i32x4.extract_lane(left, 3));
  }
  return sum;
}
