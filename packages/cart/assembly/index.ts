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
  /** Padded to a multiple of eight. */
  trees: i32;
  features: i32;
  /** Where each feature is in a row. */
  columns: Values<i32>;
  /** For each feature and value, the leaves of each tree that it rules out. */
  ruledOut: Values<u32>;
  outputs: Values<i32>;
}

export function newForest(trees: i32, features: i32, columns: Values<i32>): Forest {
  const forest = newRecord<Forest>();
  forest.trees = (trees + 7) & ~7;
  forest.features = features;
  forest.columns = columns;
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

/** The outputs of four trees, given the leaves of each that are ruled out. */
function outputsOf(outputs: Values<i32>, out: v128): f64 {
  const left = v128.not(out);
  const leaf = MOST_LEAVES - 1;
  const first = <f64>outputs[ctz(i32x4.extract_lane(left, 0)) & leaf];
  const second = <f64>outputs[MOST_LEAVES + (ctz(i32x4.extract_lane(left, 1)) & leaf)];
  const third = <f64>outputs[2 * MOST_LEAVES + (ctz(i32x4.extract_lane(left, 2)) & leaf)];
  return first + second + (third + <f64>outputs[3 * MOST_LEAVES + (ctz(i32x4.extract_lane(left, 3)) & leaf)]);
}

/** The sum of eight trees. */
function sumOfEight(forest: Forest, first: i32, row: Values<u8>): f64 {
  const trees = forest.trees;
  const columns = forest.columns;
  let ruledOut = forest.ruledOut.from(first);
  let low = i32x4.splat(0);
  let high = low;
  for (let feature = 0, end = forest.features; feature < end; feature++, ruledOut = ruledOut.from(VALUES * trees)) {
    const at = ruledOut.at(<i32>row[columns[feature]] * trees);
    low = v128.or(low, v128.load(at));
    high = v128.or(high, v128.load(at, 16));
  }
  const outputs = forest.outputs.from(first * MOST_LEAVES);
  return outputsOf(outputs, low) + outputsOf(outputs.from(4 * MOST_LEAVES), high);
}

/** Adds a forest's outputs to the sum of each of `count` rows. */
export function addSums(forest: Forest, rows: Values<u8>, count: i32, width: i32, sums: Values<f64>): void {
  for (let first = 0; first < forest.trees; first += 8)
    for (let row = 0; row < count; row++) sums[row] += inline.always(sumOfEight(forest, first, rows.from(row * width)));
}
