import { BUCKET_BITS, BUCKET_TABLE_BYTES, indexOfMax } from "../src/classifier.ts";
import { viewOf } from "../src/sections.ts";

const MAX_PACKED_WEIGHT = 127;

/** An averaged perceptron, which trains a `Classifier` of up to 255 labels. */
export class Perceptron {
  /** For each feature: the weight of each label, then each label's updates weighted by their time. */
  private readonly rows = new Map<number, Float32Array>();
  /** The averaged weights of the runs that have ended. */
  private readonly sums = new Map<number, Float32Array>();
  private readonly scores: Float32Array;
  private time = 1;

  /** The right label must win by `margin`, which spreads weight over more features and so survives pruning better. */
  constructor(
    private readonly labelCount: number,
    private readonly margin: number,
  ) {
    this.scores = new Float32Array(labelCount);
  }

  /** Learns from one example, and returns the label that it would have given. */
  learn(features: readonly number[], truth: number): number {
    const { scores, labelCount, rows } = this;
    scores.fill(0);
    for (const hash of features) {
      const row = rows.get(hash);
      if (row) for (let label = 0; label < labelCount; label++) scores[label]! += row[label]!;
    }
    const guess = indexOfMax(scores);
    scores[truth]! -= this.margin;
    const rival = indexOfMax(scores);
    if (rival !== truth) {
      for (const hash of features) {
        const row = rows.get(hash) ?? new Float32Array(2 * labelCount);
        rows.set(hash, row);
        row[truth]! += 1;
        row[rival]! -= 1;
        row[labelCount + truth]! += this.time;
        row[labelCount + rival]! -= this.time;
      }
    }
    this.time++;
    return guess;
  }

  /** Sets what was learnt aside and starts afresh. The sum of several runs depends less on the order of the examples. */
  endRun(): void {
    const { labelCount, sums } = this;
    for (const [hash, row] of this.rows) {
      const sum = sums.get(hash) ?? new Float32Array(labelCount);
      sums.set(
        hash,
        sum.map((weight, label) => weight + row[label]! - row[labelCount + label]! / this.time),
      );
    }
    this.rows.clear();
    this.time = 1;
  }

  /** The bytes of a `Classifier` that keeps the `maxWeights` largest averaged weights. */
  pack(maxWeights: number): Uint8Array {
    this.endRun();
    return packClassifier(this.sums, maxWeights);
  }
}

/** The bytes of a `Classifier` with the `maxWeights` largest weights, given each feature's weight for each label. */
export function packClassifier(rows: ReadonlyMap<number, Float32Array>, maxWeights: number): Uint8Array {
  const averaged = Array.from(rows, ([hash, weights]) => ({ hash, weights }));
  const sizes = Float32Array.from(averaged.flatMap(({ weights }) => [...weights.filter(Boolean).map(Math.abs)]));
  sizes.sort().reverse();
  const floor = sizes[maxWeights] ?? 0;
  const scale = MAX_PACKED_WEIGHT / (sizes[0] ?? 1);
  const buckets = Array.from({ length: 2 ** BUCKET_BITS }, (): number[] => []);
  for (const { hash, weights } of averaged) {
    const pairs: number[] = [];
    weights.forEach((weight, label) => {
      if (Math.abs(weight) > floor) pairs.push(label, Math.round(weight * scale));
    });
    if (pairs.length > 0) buckets[hash >>> (32 - BUCKET_BITS)]!.push(hash, hash >> 8, pairs.length / 2, ...pairs);
  }
  const bytes = new Uint8Array(buckets.reduce((sum, bucket) => sum + bucket.length, BUCKET_TABLE_BYTES));
  let end = BUCKET_TABLE_BYTES;
  [...buckets, []].forEach((bucket, index) => {
    viewOf(bytes).setUint32(4 * index, end, true);
    bytes.set(bucket, end);
    end += bucket.length;
  });
  return bytes;
}
