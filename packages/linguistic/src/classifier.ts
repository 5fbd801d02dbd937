import { viewOf } from "./sections.ts";

/** The top bits of a feature's hash choose its bucket; the low 16 tell it from the others there. */
export const BUCKET_BITS = 11;
/** The size of the table of 32-bit offsets that opens a classifier: one for each bucket, and one for the end. */
export const BUCKET_TABLE_BYTES = 4 * (2 ** BUCKET_BITS + 1);

/** A 32-bit hash of a string (FNV-1a). */
export function hashText(text: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return hash;
}

/** The hash of a feature, from the number of its template and up to two values. */
export function feature(template: number, first = 0, second = 0): number {
  return scramble(scramble(scramble(template + 1) ^ first) + second);
}

function scramble(value: number): number {
  const mixed = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const again = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
  return again ^ (again >>> 16);
}

/**
 * A linear classifier over hashed features, read in place. After the bucket table, each feature is a row: 16 bits of
 * its hash, a count, and that many pairs of a label and a signed 8-bit weight.
 */
export class Classifier {
  private readonly view: DataView;
  private readonly scores: Int32Array;

  constructor(
    private readonly bytes: Uint8Array,
    labelCount: number,
  ) {
    this.view = viewOf(bytes);
    this.scores = new Int32Array(labelCount);
  }

  /** The label with the highest score. */
  classify(features: readonly number[]): number {
    this.scores.fill(0);
    for (const hash of features) this.addWeights(hash);
    return indexOfMax(this.scores);
  }

  private addWeights(hash: number): void {
    const { bytes, view, scores } = this;
    const bucket = 4 * (hash >>> (32 - BUCKET_BITS));
    const end = view.getUint32(bucket + 4, true);
    let row = view.getUint32(bucket, true);
    while (row < end && (bytes[row]! | (bytes[row + 1]! << 8)) !== (hash & 0xffff)) row += 3 + 2 * bytes[row + 2]!;
    if (row >= end) return;
    for (let at = row + 3, stop = at + 2 * bytes[row + 2]!; at < stop; at += 2)
      scores[bytes[at]!]! += view.getInt8(at + 1);
  }
}

/** The index of the first highest score. */
export function indexOfMax(scores: ArrayLike<number>): number {
  let best = 0;
  for (let index = 1; index < scores.length; index++) if (scores[index]! > scores[best]!) best = index;
  return best;
}
