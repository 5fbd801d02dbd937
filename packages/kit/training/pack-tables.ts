import { TABLE_END } from "../src/tables.ts";

/** A table's keys and values. */
export type Rows = readonly (readonly [key: string, value: string])[];

/** The bytes that `readTables` reads. */
export function packTables(tables: Readonly<Record<string, Rows>>): Uint8Array {
  const texts = Object.entries(tables).map(([name, rows]) => [name, ...rows.map((row) => row.join("\t"))].join("\n"));
  return new TextEncoder().encode(texts.map((text) => text + String.fromCharCode(TABLE_END)).join(""));
}
