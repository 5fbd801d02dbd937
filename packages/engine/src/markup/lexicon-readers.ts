// What only a user's lexicon needs.

export { decodeText } from "@syntagm/encoding";
export { entriesOfFile, entriesOfObject, withLexicon } from "@syntagm/lexicon";
