/** A feature has at most this many values, so that any question about it is one 31-bit mask. */
export const VALUES = 31;

/** Something that a tree may ask about an item. Stored trees name features by their place in a list: only append. */
export interface Feature<Item> {
  /** A whole number from 0 up. Larger values than a mask holds count as the largest. */
  readonly read: (item: Item) => number | boolean;
  /** Whether questions are thresholds. Otherwise they are sets of values. */
  readonly ordered: boolean;
}

/** A feature whose values have an order. */
export function count<Item>(read: Feature<Item>["read"]): Feature<Item> {
  return { read, ordered: true };
}

/** A feature whose values are only names. */
export function kind<Item>(read: Feature<Item>["read"]): Feature<Item> {
  return { read, ordered: false };
}

/** The value of each feature for an item, written into `row` where one is given. */
export function describe<Item>(
  item: Item,
  features: readonly Feature<Item>[],
  row: Uint8Array = new Uint8Array(features.length),
): Uint8Array {
  for (let index = 0; index < features.length; index++) {
    const value = +features[index]!.read(item);
    // Most values are whole and in range, and are described before this has been optimised.
    row[index] = (value & 15) === value ? value : Math.max(0, Math.min(VALUES - 1, Math.round(value)));
  }
  return row;
}
