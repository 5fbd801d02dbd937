// The readers of SSML and lexicons, for the web worker. They can be called once `loadMarkup` has finished.
import type * as Readers from "./readers.ts";

export let checkDocumentLength: typeof Readers.checkDocumentLength;
export let decodeText: typeof Readers.decodeText;
export let entriesOfFile: typeof Readers.entriesOfFile;
export let entriesOfObject: typeof Readers.entriesOfObject;
export let faultInSource: typeof Readers.faultInSource;
export let readSsml: typeof Readers.readSsml;
export let withLexicon: typeof Readers.withLexicon;

/** Fetches them, the first time. The build gives a file of its own only to what is imported by a package's name. */
export async function loadMarkup(): Promise<void> {
  ({ checkDocumentLength, decodeText, entriesOfFile, entriesOfObject, faultInSource, readSsml, withLexicon } =
    await import("@syntagm/engine/markup"));
}
