// The readers of SSML and of users' lexicons. Most pages need neither, so the web worker fetches this file on demand.
export { readSsml } from "@syntagm/ssml";
export { checkDocumentLength, faultInSource } from "@syntagm/text-files/xml";
export * from "./lexicon-readers.ts";
