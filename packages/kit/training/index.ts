export { alignLetters } from "./align-letters.ts";
export { type BlockEntry, packBlocks } from "./pack-blocks.ts";
export { packTables, type Rows } from "./pack-tables.ts";
