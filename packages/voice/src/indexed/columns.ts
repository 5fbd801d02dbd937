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
  // Of an odd number, the last but one is copied twice.
  for (let column = 0; column < width; column += 2)
    copyPair(columns, Math.min(column, width - 2), rows.length / width, new DataView(rows.buffer), width);
  return rows;
}

/** Copies a column and the next. A function of its own is optimised sooner than an inner loop. */
function copyPair(columns: Uint8Array, column: number, height: number, rows: DataView, width: number): void {
  for (let from = column * height, at = column, end = from + height; from < end; from++, at += width)
    rows.setUint16(at, columns[from]! | (columns[from + height]! << 8), true);
}
