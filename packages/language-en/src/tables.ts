/** The lists of words in the data file. `training/tables` says what each holds. */
export type TableName =
  | "title"
  | "connective"
  | "beforeNumber"
  | "dotted"
  | "short"
  | "chat"
  | "street"
  | "state"
  | "calendar"
  | "unit"
  | "currency"
  | "symbol"
  | "key"
  | "ruled"
  | "emoji"
  | "initialism"
  | "kind"
  | "accented"
  | "part"
  | "sense";

/** Finds a key's value in a table. */
export type Tables = (table: TableName, key: string | undefined) => string | undefined;

/** Ends each table. No key or value holds it, and it is no part of another character in UTF-8. */
export const TABLE_END = 0;

/** Reads tables, each on first use. A table is a line with its name, then lines of a key, a tab and a value. */
export function readTables(bytes: Uint8Array): Tables {
  const read = new Map<TableName, ReadonlyMap<string | undefined, string>>();
  const parse = (table: TableName) => {
    const decoder = new TextDecoder();
    for (
      let start = 0, end = bytes.indexOf(TABLE_END);
      end >= 0;
      start = end + 1, end = bytes.indexOf(TABLE_END, start)
    ) {
      if (decoder.decode(bytes.subarray(start, start + table.length + 1)) !== `${table}\n`) continue;
      const lines = decoder.decode(bytes.subarray(start, end)).split("\n").slice(1);
      return new Map(lines.map((line) => line.split("\t") as [string, string]));
    }
    return new Map<string, string>();
  };
  return (table, key) => {
    const rows = read.get(table) ?? read.set(table, parse(table)).get(table)!;
    return rows.get(key);
  };
}
