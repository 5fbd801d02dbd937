export { alignLetters } from "./align-letters.ts";
export { emojiRows } from "./emoji.ts";
export { type BlockEntry, packBlocks } from "./pack-blocks.ts";
export { packTables, type Rows } from "./pack-tables.ts";
export { spellingRows } from "./spellings.ts";
