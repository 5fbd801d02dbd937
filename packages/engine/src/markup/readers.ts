// The readers of SSML and of users' lexicons. Most pages need neither, so the web worker fetches this file on demand.
export { decodeText } from "@syntagm/encoding";
export { entriesOfFile, entriesOfObject, withLexicon } from "@syntagm/lexicon";
export { readSsml } from "@syntagm/ssml";
export { checkDocumentLength, faultInSource } from "@syntagm/xml";
