export { entriesOfFile, entriesOfObject } from "./entries.ts";
export type { LexiconEntry } from "./entry.ts";
export { isInLexicon, withLexicon } from "./with-lexicon.ts";
