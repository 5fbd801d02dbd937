/** Finds a key's value in one of the tables of a data file. */
export type Tables<Name extends string> = (table: Name, key: string | undefined) => string | undefined;

/** Ends each table. No key or value holds it, and it is no part of another character in UTF-8. */
export const TABLE_END = 0;

/** Reads tables, each on first use. A table is a line with its name, then lines of a key, a tab and a value. */
export function readTables<Name extends string>(bytes: Uint8Array = new Uint8Array()): Tables<Name> {
  const read = new Map<Name, ReadonlyMap<string | undefined, string>>();
  const parse = (table: Name) => {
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
