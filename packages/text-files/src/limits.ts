import { SyntagmError } from "@syntagm/utterance";

/** A document is parsed whole. This is several long novels, and its tree still fits in memory. */
const MAX_DOCUMENT_LENGTH = 10_000_000;
/** Real documents nest less than ten deep. */
export const MAX_DEPTH = 100;

/** Refuses a document of this many characters, if it is too long to parse. */
export function checkDocumentLength(length: number, name: string): void {
  if (length > MAX_DOCUMENT_LENGTH)
    throw new SyntagmError(`${name} is longer than ${MAX_DOCUMENT_LENGTH} characters: split it into several`);
}
