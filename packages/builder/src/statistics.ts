import { quantile } from "@syntagm/utterance";

/** The sum of some numbers. */
export function sumOf(values: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i]!;
  return sum;
}

/** The sum of a measure of some items. */
export const sumBy = <T>(items: readonly T[], measure: (item: T) => number): number => sumOf(items.map(measure));

/** A quantile of a measure of some items: by default, the median. */
export const quantileBy = <T>(items: readonly T[], measure: (item: T) => number, share = 0.5): number =>
  quantile(items.map(measure), share);

/** The mean of arrays of one length. */
export function meanOf(rows: readonly ArrayLike<number>[]): Float32Array {
  const mean = new Float32Array(rows[0]?.length ?? 0);
  for (const row of rows) for (let i = 0; i < mean.length; i++) mean[i]! += row[i]! / rows.length;
  return mean;
}

/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy<T, Key>(items: readonly T[], keyOf: (item: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const item of items) groups.get(keyOf(item))?.push(item) ?? groups.set(keyOf(item), [item]);
  return groups;
}
