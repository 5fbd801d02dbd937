export { alignLetters } from "./align-letters.ts";
export { type BlockEntry, packBlocks } from "./pack-blocks.ts";
