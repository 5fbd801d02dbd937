import { bestQuestion, type Histogram, histogramOf, type Question, totalsOf } from "./question.ts";
import type { Table, Targets } from "./table.ts";
import { LEAF, type Tree } from "./tree.ts";

/** How far to grow a tree, and what its leaves hold. */
export interface GrowOptions {
  readonly maxLeaves: number;
  /** The least weight of a leaf. */
  readonly minLeaf: number;
  /** A node with this weight moves half of the way from its parent's mean to its own. The default is 0. */
  readonly priorWeight?: number;
  /** A factor of every output. The default is 1. */
  readonly rate?: number;
  /** Each leaf holds its number, from 0, in place of the outputs: the tree finds classes. */
  readonly numbered?: boolean;
  /** The rows to learn from, which get reordered. The default is all. */
  readonly rows?: Int32Array;
}

interface Node {
  readonly rows: Int32Array;
  readonly histogram: Histogram;
  readonly mean: Float64Array;
  /** The mean, drawn towards those of the nodes above. */
  readonly estimate: Float64Array;
  readonly question: Question | undefined;
  children?: readonly [yes: Node, no: Node];
}

/** Grows a tree greedily by least squares, always splitting the leaf that gains most. */
export function growTree(table: Table, targets: Targets, options: GrowOptions): Tree {
  const { maxLeaves, minLeaf, priorWeight = 0, rate = 1, numbered = false } = options;
  const nodeOf = (rows: Int32Array, histogram: Histogram, parent?: Node): Node => {
    const totals = totalsOf(histogram, targets.outputs);
    const weight = totals[0]!;
    const mean = totals.subarray(1).map((sum) => (weight > 0 ? sum / weight : 0));
    const shrinkage = weight / (weight + priorWeight);
    const estimate = parent ? mean.map((own, at) => parent.estimate[at]! + shrinkage * (own - parent.mean[at]!)) : mean;
    return { rows, histogram, mean, estimate, question: bestQuestion(histogram, table.ordered, totals, minLeaf) };
  };

  const all = options.rows ?? Int32Array.from({ length: table.length }, (_, row) => row);
  const root = nodeOf(all, histogramOf(table, targets, all));
  const leaves = [root];
  while (leaves.length < maxLeaves) {
    const node = leaves.reduce((a, b) => ((b.question?.gain ?? 0) > (a.question?.gain ?? 0) ? b : a));
    if (!node.question) break;
    const [yes, no] = partition(table, node.rows, node.question);
    // Only the smaller side is summed up: the larger is what it leaves of the parent.
    const smaller = histogramOf(table, targets, yes.length < no.length ? yes : no);
    const larger = node.histogram;
    for (let at = 0; at < larger.length; at++) larger[at]! -= smaller[at]!;
    const [ofYes, ofNo] = yes.length < no.length ? [smaller, larger] : [larger, smaller];
    node.children = [nodeOf(yes, ofYes, node), nodeOf(no, ofNo, node)];
    leaves.splice(leaves.indexOf(node), 1, ...node.children);
  }

  const write = (node: Node): number[] => {
    if (!node.children) {
      // Adding zero turns -0, which JSON cannot hold, into 0.
      const outputs = Array.from(node.estimate, (value) => Math.round(rate * value) + 0);
      return [LEAF, ...(numbered ? [leaves.indexOf(node)] : outputs)];
    }
    const yes = write(node.children[0]);
    return [node.question!.feature, node.question!.mask, yes.length, ...yes, ...write(node.children[1])];
  };
  return write(root);
}

function partition({ cells, ordered }: Table, rows: Int32Array, { feature, mask }: Question): [Int32Array, Int32Array] {
  let yes = 0;
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index]!;
    if (!((mask >>> cells[row * ordered.length + feature]!) & 1)) continue;
    rows[index] = rows[yes]!;
    rows[yes++] = row;
  }
  return [rows.subarray(0, yes), rows.subarray(yes)];
}
