// A table's bytes, column after column. The values of one column are alike, so DEFLATE shrinks them further than rows.

/** The columns of a table whose rows have `width` bytes. */
export function columnsOf(rows: Uint8Array, width: number): Uint8Array[] {
  return Array.from({ length: width }, (_, column) =>
    new Uint8Array(rows.length / width).map((_, row) => rows[row * width + column]!),
  );
}

/** The rows of a table, in a buffer of their own, from its columns end to end. */
export function rowsOf(columns: Uint8Array, width: number): Uint8Array {
  if (width === 1) return new Uint8Array(columns);
  const rows = new Uint8Array(columns.length);
  for (let column = 0; column < width; column++) spread(columns, (column * rows.length) / width, rows, column, width);
  return rows;
}

/** A function of its own is optimised sooner than an inner loop. */
function spread(columns: Uint8Array, from: number, rows: Uint8Array, column: number, width: number): void {
  for (let at = column, end = rows.length; at < end; at += width) rows[at] = columns[from++]!;
}
