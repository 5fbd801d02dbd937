import { viewOf } from "@syntagm/linguistic";
import { MAX_SHARED } from "../src/blocks.ts";

/** One entry of a word list, as bytes. */
export interface BlockEntry {
  readonly letters: readonly number[];
  readonly phones: readonly number[];
  readonly rest?: readonly number[];
}

function sharedLength(field: readonly number[], previous: readonly number[] = []): number {
  let length = 0;
  while (length < Math.min(MAX_SHARED, field.length) && field[length] === previous[length]) length++;
  return length;
}

/**
 * The bytes of `Blocks`, from each key's entries. Larger blocks share more prefixes, and take longer to search. With an
 * `endMark`, that bit is set on an entry's last letter and last phone, which are then never shared.
 */
export function packBlocks(
  entries: ReadonlyMap<string, readonly BlockEntry[]>,
  keysPerBlock: number,
  endMark = 0,
): Uint8Array {
  const body: number[] = [];
  const offsets: number[] = [];
  let previous: (readonly number[])[] = [];
  for (const [index, key] of [...entries.keys()].sort().entries()) {
    if (index % keysPerBlock === 0) {
      offsets.push(body.length);
      previous = [];
    }
    for (const { letters, phones, rest = [] } of entries.get(key)!) {
      const fields = [letters, phones];
      if (fields.flat().includes(-1)) throw new Error(`"${key}" has an unknown letter or phone`);
      const shared = fields.map((field, which) => sharedLength(endMark ? field.slice(0, -1) : field, previous[which]));
      const marked = fields.map((field) => (endMark ? field.with(-1, field.at(-1)! | endMark) : field));
      body.push(
        (shared[0]! << 4) | shared[1]!,
        ...marked.flatMap((field, which) => field.slice(shared[which])),
        ...rest,
      );
      previous = fields;
    }
  }
  const start = 4 * (offsets.length + 2);
  const bytes = new Uint8Array(start + body.length);
  const header = [offsets.length, ...offsets.map((offset) => start + offset), bytes.length];
  for (const [index, value] of header.entries()) viewOf(bytes).setUint32(4 * index, value, true);
  bytes.set(body, start);
  return bytes;
}
