// What only a user's lexicon needs.

export { entriesOfFile, entriesOfObject, withLexicon } from "@syntagm/lexicon";
export { decodeText } from "@syntagm/text-files/encoding";
