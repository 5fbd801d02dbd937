import type { Tables as KitTables } from "@syntagm/kit";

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
  | "phrase"
  | "scripture"
  | "sense";

/** Finds a key's value in one of them. */
export type Tables = KitTables<TableName>;
