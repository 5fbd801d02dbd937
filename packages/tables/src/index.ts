export { cellsOf, type Row, rowsOf } from "./rows.ts";
export { findTable, headingOf, SEPARATORS, type Table } from "./table.ts";
