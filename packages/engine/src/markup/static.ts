// The readers of SSML and lexicons, for builds in which `plan` is synchronous. The web worker gets ./on-demand.ts.
import type * as Lexicons from "./lexicon-readers.ts";

export { readSsml } from "@syntagm/ssml";
export { checkDocumentLength, faultInSource } from "@syntagm/text-files/xml";

export let decodeText: typeof Lexicons.decodeText;
export let entriesOfFile: typeof Lexicons.entriesOfFile;
export let entriesOfObject: typeof Lexicons.entriesOfObject;
export let withLexicon: typeof Lexicons.withLexicon;

/** Loads the readers of lexicons. That of SSML is here already. */
export async function loadMarkup(): Promise<void> {
  ({ decodeText, entriesOfFile, entriesOfObject, withLexicon } = await import("./lexicon-readers.ts"));
}
