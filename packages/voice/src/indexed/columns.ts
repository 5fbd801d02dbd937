// A table's bytes, column after column. The values of one column are alike, so DEFLATE shrinks them further than rows.
import { spareCore } from "@syntagm/simd";
import type { Stage } from "../stage.ts";

/** The core writes whole pairs of registers. */
const SLACK = 32;

/** The columns of a table whose rows have `width` bytes. */
export function columnsOf(rows: Uint8Array, width: number): Uint8Array[] {
  return Array.from({ length: width }, (_, column) =>
    new Uint8Array(rows.length / width).map((_, row) => rows[row * width + column]!),
  );
}

/** The rows of a table, in a buffer of their own, from its columns end to end. */
export function rowsOf(columns: Uint8Array, width: number): Uint8Array {
  if (width === 1) return new Uint8Array(columns);
  const core = spareCore();
  const height = columns.length / width;
  const padded = 2 ** Math.ceil(Math.log2(width));
  const at = core.put(columns, core.allocate(height * padded + SLACK));
  return core.view(Uint8Array, core.stage<Stage>().turnColumns(at, height, width, padded), columns.length).slice();
}
